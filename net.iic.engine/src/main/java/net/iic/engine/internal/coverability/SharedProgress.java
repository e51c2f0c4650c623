package net.iic.engine.internal.coverability;

/** What the techniques of one question know of each other. */
final class SharedProgress {
    /** The bounds have had their first try, and have not settled the question. */
    volatile boolean pairsWanted;
    volatile boolean pairsEnded;
    /** The bounds have had a turn with the facts of the pair analysis. */
    volatile boolean pairsUsed;
    volatile boolean boundsEnded;
    /** Bounds and facts exclude every target, so that IC3 only has to write the proof. */
    volatile boolean settled;
    /** IC3 has reached a limit, or a path that the exact net cannot follow. */
    volatile boolean gaveUp;
}
