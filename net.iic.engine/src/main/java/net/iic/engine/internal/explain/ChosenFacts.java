package net.iic.engine.internal.explain;

import java.util.HashSet;
import java.util.Set;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;

/** Markings of one or two tokens. An invariant can have millions, so they are hashed and not searched. */
final class ChosenFacts {
    private static final int BYTES_PER_FACT = 200;
    private static final int NO_PLACE = -1;

    private final Set<Long> keys = new HashSet<>();

    void add(Tokens fact, Budget budget) {
        budget.retain(BYTES_PER_FACT);
        keys.add(key(fact.place(0), fact.total() == 1 ? NO_PLACE : fact.place(fact.size() - 1)));
    }

    /** Tells whether one of them is below some tokens. */
    boolean isBelow(Tokens tokens, Budget budget) {
        for (int first = 0; first < tokens.size() && !keys.isEmpty(); first++) {
            budget.spend(8L * (tokens.size() - first));
            if (keys.contains(key(tokens.place(first), NO_PLACE))) {
                return true;
            }
            for (int second = tokens.count(first) > 1 ? first : first + 1; second < tokens.size(); second++) {
                if (keys.contains(key(tokens.place(first), tokens.place(second)))) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Multiplying by an odd number loses nothing, and spreads what {@link Long#hashCode} would fold together. */
    private static long key(int first, int second) {
        return ((long) first << Integer.SIZE | Integer.toUnsignedLong(second)) * 0x9E3779B97F4A7C15L;
    }
}
