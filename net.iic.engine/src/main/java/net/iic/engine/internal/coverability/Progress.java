package net.iic.engine.internal.coverability;

/** What the techniques that prepare IC3 know of each other. */
final class Progress {
    /** The bounds have had their first try, and have not settled the question. */
    volatile boolean pairsWanted;
    volatile boolean pairsEnded;
    volatile boolean boundsEnded;
}
