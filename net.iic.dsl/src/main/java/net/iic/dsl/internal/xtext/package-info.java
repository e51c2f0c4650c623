/**
 * The {@code XtextResource} of a {@code .pn} file, with its linker, validator and serializer, on the compiler's
 * results.
 */
package net.iic.dsl.internal.xtext;
