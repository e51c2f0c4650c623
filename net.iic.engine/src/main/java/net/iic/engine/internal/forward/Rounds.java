package net.iic.engine.internal.forward;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;

/**
 * The rounds that an {@link EquationWalk} has fired since it last solved the equation, watched for a repetition. A
 * token may need many rounds to go once through a cycle, so any sequence of rounds may repeat. A loop that has been
 * found counts as one round from then on, and so can be part of an outer loop.
 */
final class Rounds {
    private static final int MOST_ROUNDS = 1 << 16;

    private final List<Round> rounds = new ArrayList<>();
    /** The last position of each signature. It may be out of date, and is only a guess at the period. */
    private final Map<Long, Integer> positions = new HashMap<>();
    private final Budget budget;

    Rounds(Budget budget) {
        this.budget = budget;
    }

    void clear() {
        rounds.clear();
        positions.clear();
    }

    /**
     * Notes a round, and returns the number of last rounds that repeat those before them, or 0.
     *
     * @param start the length of the execution before it
     * @param firings how often it fired each column
     */
    int add(int start, Tokens firings) {
        if (rounds.size() == MOST_ROUNDS) {
            clear();
        }
        long signature = firings.hashCode();
        rounds.add(new Round(start, firings, signature));
        Integer earlier = positions.put(signature, rounds.size() - 1);
        int period = earlier == null ? 0 : rounds.size() - 1 - earlier;
        if (period <= 0 || 2 * period > rounds.size()) {
            return 0;
        }
        int same = 0;
        for (int last = rounds.size() - 1; same < period; same++) {
            if (rounds.get(last - same).signature() != rounds.get(last - same - period).signature()) {
                break;
            }
        }
        budget.spend(40 + 2L * same);
        return same == period ? period : 0;
    }

    /** Returns the length of the execution before the last so many rounds. */
    int start(int period) {
        return rounds.get(rounds.size() - period).start();
    }

    /** Returns how often the last so many rounds fired each column. */
    Tokens firings(int period) {
        Tokens.Builder total = Tokens.builder();
        for (Round round : rounds.subList(rounds.size() - period, rounds.size())) {
            budget.spend(8L * round.firings().size());
            for (int entry = 0; entry < round.firings().size(); entry++) {
                total.add(round.firings().place(entry), round.firings().count(entry));
            }
        }
        return total.build();
    }

    /** Forgets the last so many rounds. */
    void drop(int period) {
        rounds.subList(rounds.size() - period, rounds.size()).clear();
    }

    private record Round(int start, Tokens firings, long signature) {
    }
}
