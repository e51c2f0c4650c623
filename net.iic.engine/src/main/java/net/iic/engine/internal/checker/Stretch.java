package net.iic.engine.internal.checker;

/**
 * What a sequence of steps with fixed effects does to one place: it can be taken from {@code least} to {@code most}
 * tokens, and adds {@code effect}.
 */
record Stretch(long least, long most, long effect) {
    static final long NO_CEILING = Long.MAX_VALUE;

    Stretch then(Stretch next) {
        return new Stretch(Math.max(least, Math.subtractExact(next.least, effect)),
                Math.min(most, lowered(next.most, effect)), Math.addExact(effect, next.effect));
    }

    /** The rounds that start with the fewest and the most tokens are the first and the last. */
    Stretch repeated(long times) {
        long beforeLast = Math.multiplyExact(times - 1, effect);
        return new Stretch(Math.subtractExact(least, Math.min(0, beforeLast)), lowered(most, Math.max(0, beforeLast)),
                Math.addExact(beforeLast, effect));
    }

    private static long lowered(long ceiling, long by) {
        boolean outOfRange = ceiling == NO_CEILING || by < 0 && ceiling > NO_CEILING + by;
        return outOfRange ? NO_CEILING : Math.subtractExact(ceiling, by);
    }
}
