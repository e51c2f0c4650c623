package net.iic.engine.internal.format.graph;

/** What an arc between a place and a transition does. */
public enum ArcKind {
    /** Takes tokens. */
    INPUT,
    /** Adds tokens. */
    OUTPUT,
    /** Asks for at least its weight in the old marking, and takes nothing. */
    READ,
    /** Asks for fewer tokens than its weight in the old marking. */
    INHIBITOR,
    /** Empties the place, after the input is taken and before the output is added. */
    RESET
}
