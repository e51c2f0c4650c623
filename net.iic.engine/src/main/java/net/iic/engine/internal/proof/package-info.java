/** The proofs that are no invariants, as plain values. {@code docs/safety.md} and {@code claims.md} describe them. */
package net.iic.engine.internal.proof;
