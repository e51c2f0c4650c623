/** Joins the facts of a proof that differ only in their indices into one {@code forall}. */
package net.iic.dsl.internal.folding;
