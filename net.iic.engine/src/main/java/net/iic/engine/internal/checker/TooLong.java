package net.iic.engine.internal.checker;

/** Unwinds the checker at one of its own limits. The evidence may be right or wrong. */
public final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLong(String sentence) {
        super(sentence, null, false, false);
    }

    /** Refuses an array that would take more than a fifth of the heap, since a listing has a few of that size. */
    static void requireRoom(long length, int bytesEach) {
        if (length > Integer.MAX_VALUE / 2 || length * bytesEach > Runtime.getRuntime().maxMemory() / 5) {
            throw new TooLong("the listing needs more memory than the Java heap (-Xmx) can spare");
        }
    }
}
