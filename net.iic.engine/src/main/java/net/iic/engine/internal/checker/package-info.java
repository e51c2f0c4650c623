/**
 * The judge of all evidence. It uses the public model and nothing of the searches: its index, its predecessors and
 * its semantics are its own, so that a mistake would have to be made twice to become a verdict. It calls a
 * {@code pulse} in every loop, through which the caller can stop it.
 */
package net.iic.engine.internal.checker;
