/** The names that a text or a net declares, before anything is evaluated. */
package net.iic.dsl.internal.symbols;
