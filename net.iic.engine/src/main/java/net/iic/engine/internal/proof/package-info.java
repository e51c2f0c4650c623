/** The proofs for claims about a whole net, as plain values. {@code docs/claims.md} says what each one shows. */
package net.iic.engine.internal.proof;
