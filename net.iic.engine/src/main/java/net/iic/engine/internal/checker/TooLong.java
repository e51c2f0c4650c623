package net.iic.engine.internal.checker;

/** Unwinds the checker at one of its own limits. The evidence may be right or wrong. */
public final class TooLong extends RuntimeException {
    private static final long serialVersionUID = 1L;

    TooLong(String sentence) {
        super(sentence, null, false, false);
    }
}
