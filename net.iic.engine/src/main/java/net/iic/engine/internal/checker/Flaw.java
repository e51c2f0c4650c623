package net.iic.engine.internal.checker;

/** Unwinds the checker at the first condition that fails. */
final class Flaw extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Flaw(String sentence) {
        super(sentence, null, false, false);
    }

    static void unless(boolean condition, String sentence) {
        if (!condition) {
            throw new Flaw(sentence);
        }
    }
}
