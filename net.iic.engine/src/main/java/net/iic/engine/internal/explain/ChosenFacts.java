package net.iic.engine.internal.explain;

import java.util.HashSet;
import java.util.Set;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Tokens;

/** Markings of one or two tokens. An invariant can have millions, so they are hashed and not searched. */
final class ChosenFacts {
    private static final int BYTES_PER_FACT = 200;

    private final Set<Long> keys = new HashSet<>();

    /** For each place, the second places of the pairs that start with it. */
    private final IntList[] partners;
    private final boolean[] dead;

    ChosenFacts(int places) {
        partners = new IntList[places];
        dead = new boolean[places];
    }

    void add(Tokens fact, Budget budget) {
        budget.retain(BYTES_PER_FACT);
        int first = fact.place(0);
        if (fact.total() == 1) {
            dead[first] = true;
            return;
        }
        partners[first] = partners[first] == null ? new IntList() : partners[first];
        partners[first].add(fact.place(fact.size() - 1));
        keys.add(key(first, fact.place(fact.size() - 1)));
    }

    /** Tells whether one of them is below some tokens. */
    boolean isBelow(Tokens tokens, Budget budget) {
        budget.spend(2L * tokens.size());
        for (int entry = 0; entry < tokens.size(); entry++) {
            int place = tokens.place(entry);
            if (dead[place] || partners[place] != null && startsPair(tokens, entry, budget)) {
                return true;
            }
        }
        return false;
    }

    /** Walks the shorter of the two lists, the place's partners or the later tokens. */
    private boolean startsPair(Tokens tokens, int entry, Budget budget) {
        int first = tokens.place(entry);
        IntList seconds = partners[first];
        budget.spend(8L * Math.min(seconds.size(), tokens.size() - entry));
        if (seconds.size() < tokens.size() - entry) {
            for (int slot = 0; slot < seconds.size(); slot++) {
                if (tokens.get(seconds.get(slot)) > (seconds.get(slot) == first ? 1 : 0)) {
                    return true;
                }
            }
            return false;
        }
        for (int second = tokens.count(entry) > 1 ? entry : entry + 1; second < tokens.size(); second++) {
            if (keys.contains(key(first, tokens.place(second)))) {
                return true;
            }
        }
        return false;
    }

    /** Multiplying by an odd number loses nothing, and spreads what {@link Long#hashCode} would fold together. */
    private static long key(int first, int second) {
        return ((long) first << Integer.SIZE | Integer.toUnsignedLong(second)) * 0x9E3779B97F4A7C15L;
    }
}
