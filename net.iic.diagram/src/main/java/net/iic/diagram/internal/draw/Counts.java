package net.iic.diagram.internal.draw;

/** Writes numbers in the little room that a place has. */
final class Counts {
    private static final String SUFFIXES = "kMGTPE";

    private Counts() {
    }

    /** Returns the digits of a number below 100,000, and otherwise a form like "250k", or "~1M" if digits are lost. */
    static String brief(long count) {
        if (count < 100_000) {
            return Long.toString(count);
        }
        long rest = count;
        boolean exact = true;
        int suffix = -1;
        while (rest >= 1000) {
            exact &= rest % 1000 == 0;
            rest /= 1000;
            suffix++;
        }
        return (exact ? "" : "~") + rest + SUFFIXES.charAt(suffix);
    }
}
