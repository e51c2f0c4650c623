package net.iic.engine.internal.ic3;

/**
 * A state whose upward closure is blocked up to a level.
 *
 * @param <S> the states
 */
final class Lemma<S> {
    /** The level of F-infinity. */
    static final int FOREVER = Integer.MAX_VALUE;
    /** The level of a lemma that a stronger one has replaced. */
    static final int REMOVED = -1;

    final S state;
    final int[] features;
    /** One bit for each feature, modulo 64: most comparisons of states end here. */
    final long signature;
    int level;
    /** The predecessor that last kept this lemma from being pushed; while it is not blocked, trying is in vain. */
    S obstacle;

    Lemma(S state, int[] features, int level) {
        this.state = state;
        this.features = features;
        this.signature = signature(features);
        this.level = level;
    }

    static long signature(int[] features) {
        long bits = 0;
        for (int feature : features) {
            bits |= 1L << feature;
        }
        return bits;
    }

    /** Estimates the bytes that a state with so many features keeps alive, with its entries in a search's tables. */
    static long footprint(int features) {
        return 200 + 32L * features;
    }
}
