/**
 * The {@code .pn} language, with text going in and plain values coming out. Start at {@link net.iic.dsl.Pn}. Offsets
 * and lengths count the {@code char}s of the text as it was passed in.
 */
package net.iic.dsl;
