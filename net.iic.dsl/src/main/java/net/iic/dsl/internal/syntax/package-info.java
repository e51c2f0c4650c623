/** From text to tokens, sections and syntax trees. {@code Kind} and {@code Rules} are generated from the grammar. */
package net.iic.dsl.internal.syntax;
