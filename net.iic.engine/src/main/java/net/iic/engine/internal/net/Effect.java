package net.iic.engine.internal.net;

import net.iic.engine.model.Tokens;

/**
 * The paper's (g, d), for a plain transition or a sequence of them. The effect d is split into its two signs.
 *
 * @param guard the least marking from which it can happen; it covers {@code lowered}
 * @param lowered what it takes for good
 * @param raised what it adds, on other places than {@code lowered}
 */
public record Effect(Tokens guard, Tokens lowered, Tokens raised) {
    /** The effect of doing nothing. */
    public static final Effect NONE = new Effect(Tokens.NONE, Tokens.NONE, Tokens.NONE);
    /** Beyond this, three copies in bulk are quicker than one pass over the places. */
    private static final int MANY_PLACES = 64;

    /** Cancels what is both consumed and produced. */
    public static Effect of(Tokens guard, Tokens consume, Tokens produce) {
        Tokens lowered = consume.minus(produce);
        return lowered.equals(consume) ? new Effect(guard, consume, produce)
                : new Effect(guard, lowered, produce.minus(consume));
    }

    /** The paper's first lemma: the least marking from which the effect ends above {@code a} is max(a - d, g). */
    public Tokens before(Tokens a) {
        if (a.size() + guard.size() > MANY_PLACES) {
            return a.minus(raised).plus(lowered).max(guard);
        }
        Tokens.Builder before = Tokens.builder();
        int inGuard = 0;
        for (int entry = 0; entry < a.size(); entry++) {
            int place = a.place(entry);
            for (; inGuard < guard.size() && guard.place(inGuard) < place; inGuard++) {
                before.add(guard.place(inGuard), guard.count(inGuard));
            }
            long count = Math.max(0, a.count(entry) - raised.get(place));
            if (inGuard < guard.size() && guard.place(inGuard) == place) {
                count = Math.max(Math.addExact(count, lowered.get(place)), guard.count(inGuard++));
            }
            before.add(place, count);
        }
        for (; inGuard < guard.size(); inGuard++) {
            before.add(guard.place(inGuard), guard.count(inGuard));
        }
        return before.build();
    }

    /**
     * The paper's second lemma: the least marking whose predecessor is still above the blocker {@code c}. It has
     * c + d where the guard alone does not cover c, and nothing elsewhere.
     */
    Tokens keepingBlocked(Tokens c) {
        Tokens.Builder needed = Tokens.builder();
        for (int entry = 0; entry < c.size(); entry++) {
            int place = c.place(entry);
            if (guard.get(place) < c.count(entry)) {
                needed.add(place, Math.addExact(c.count(entry) - lowered.get(place), raised.get(place)));
            }
        }
        return needed.build();
    }

    /** Returns this effect followed by another. */
    public Effect then(Effect next) {
        return of(before(next.guard), lowered.plus(next.lowered), raised.plus(next.raised));
    }

    /** Returns this effect so many times in a row, at least once. */
    public Effect times(long count) {
        return count == 1 ? this
                : new Effect(guard.plus(scale(lowered, count - 1)), scale(lowered, count), scale(raised, count));
    }

    /** Returns what the effect adds to a hash of markings that is linear in their tokens, modulo 2 to the 64. */
    public long hash(long[] hashOfPlace) {
        long hash = 0;
        for (int entry = 0; entry < raised.size(); entry++) {
            hash += raised.count(entry) * hashOfPlace[raised.place(entry)];
        }
        for (int entry = 0; entry < lowered.size(); entry++) {
            hash -= lowered.count(entry) * hashOfPlace[lowered.place(entry)];
        }
        return hash;
    }

    static Tokens scale(Tokens tokens, long factor) {
        Tokens.Builder scaled = Tokens.builder();
        for (int entry = 0; entry < tokens.size(); entry++) {
            scaled.add(tokens.place(entry), Math.multiplyExact(tokens.count(entry), factor));
        }
        return scaled.build();
    }
}
