/** The compiler's syntax tree. All classes but {@code Node} are generated from the grammar. */
package net.iic.dsl.internal.ast;
