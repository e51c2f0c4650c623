/** Traces and invariants, and the checker that verifies them without any search. */
package net.iic.engine.evidence;
