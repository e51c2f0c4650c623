package net.iic.engine.evidence;

/** What shows that a target can be reached, or that it cannot. */
public sealed interface Evidence permits Trace, Invariant {
}
