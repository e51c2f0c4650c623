/** Turns what the searches found into evidence for people: short traces and small invariants. */
package net.iic.engine.internal.explain;
