/** Writes nets, claims and the facts of proofs as {@code .pn} text, and lays such text out. */
package net.iic.dsl.internal.printing;
