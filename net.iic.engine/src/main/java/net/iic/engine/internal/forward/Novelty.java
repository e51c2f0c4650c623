package net.iic.engine.internal.forward;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.model.Tokens;

/**
 * Rates a marking by the smallest thing about it that was never seen before (Lipovetzky and Geffner's width-based
 * search): so many tokens on one place, or tokens on two places together. Pairs are hashed into a table of bits, and a
 * collision merely makes a marking wait longer.
 */
final class Novelty {
    /** The number of ratings; 0 is the most novel. */
    static final int RATINGS = 3;
    private static final int MOST_BITS = 25;

    private final Budget budget;
    private final long[] record;
    /** Counts above what any guard or goal asks for are nothing new. */
    private final long[] useful;
    private final long[] pairs;
    private final int shift;

    Novelty(ForwardNet net, Budget budget) {
        this.budget = budget;
        record = net.initial.clone();
        useful = new long[net.places];
        for (int move = 0; move < net.effects.length; move++) {
            raise(net.effects[move].guard());
        }
        for (Tokens goal : net.goals) {
            raise(goal);
        }
        int bits = Math.min(MOST_BITS, 10 + 2 * (Integer.SIZE - Integer.numberOfLeadingZeros(net.places)) - 4);
        pairs = new long[1 << bits - 6];
        shift = Long.SIZE - bits;
    }

    private void raise(Tokens asked) {
        budget.spend(2 + asked.size());
        for (int entry = 0; entry < asked.size(); entry++) {
            useful[asked.place(entry)] = Math.max(useful[asked.place(entry)], asked.count(entry));
        }
    }

    /** Rates a marking that a move has just reached by raising some places, and remembers what it shows. */
    int rate(long[] tokens, IntSet marked, Tokens raised) {
        int rating = RATINGS - 1;
        for (int entry = 0; entry < raised.size(); entry++) {
            int place = raised.place(entry);
            long count = Math.min(tokens[place], useful[place]);
            if (count > record[place]) {
                record[place] = count;
                rating = 0;
            }
            budget.spend(2L * marked.size());
            for (int slot = 0; slot < marked.size(); slot++) {
                int other = marked.get(slot);
                if ((other != place || tokens[place] > 1) && isNew(place, other)) {
                    rating = Math.min(rating, 1);
                }
            }
        }
        return rating;
    }

    private boolean isNew(int first, int second) {
        long key = (long) Math.min(first, second) << Integer.SIZE | Math.max(first, second);
        int bit = (int) (key * 0x9E3779B97F4A7C15L >>> shift);
        long old = pairs[bit >>> 6];
        pairs[bit >>> 6] |= 1L << bit;
        return old != pairs[bit >>> 6];
    }
}
