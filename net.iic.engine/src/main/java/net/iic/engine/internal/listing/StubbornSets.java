package net.iic.engine.internal.listing;

import java.util.Arrays;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.IntSet;

/**
 * Partial-order reduction for plain nets (Valmari, "Stubborn sets for reduced state space generation"). No transition
 * outside a stubborn set can enable or disable one inside, or be disabled by an enabled one, so firing only its members
 * keeps every deadlock within reach of every state. The checker chooses by the same rule, which
 * {@code docs/claims.md} states; a change to it would void stored certificates.
 */
final class StubbornSets {
    private final TransitionTable table;
    private final IntSet members;
    private final IntList candidate = new IntList();
    private final int[] enabledIn;
    private int round;

    StubbornSets(TransitionTable table) {
        this.table = table;
        members = new IntSet(table.size());
        enabledIn = new int[table.size()];
    }

    /** Replaces the enabled transitions of a marking by those of its smallest stubborn set. */
    void reduce(IntList enabled, long[] marking, Budget budget) {
        int[] seeds = enabled.toArray();
        Arrays.sort(seeds);
        round++;
        for (int seed : seeds) {
            enabledIn[seed] = round;
        }
        for (int index = 0; index < seeds.length && enabled.size() > 1; index++) {
            if (growsBelow(enabled.size(), seeds[index], marking, budget)) {
                enabled.clear();
                for (int each = 0; each < candidate.size(); each++) {
                    enabled.add(candidate.get(each));
                }
            }
        }
    }

    /** A set that holds an earlier seed holds that seed's set too, and so cannot be smaller. */
    private boolean growsBelow(int limit, int seed, long[] marking, Budget budget) {
        members.clear();
        candidate.clear();
        members.add(seed);
        candidate.add(seed);
        boolean mayWin = true;
        for (int next = 0; next < members.size() && mayWin; next++) {
            int member = members.get(next);
            if (enabledIn[member] != round) {
                mayWin = include(table.raising(table.lacking(member, marking)), limit, budget);
                continue;
            }
            for (int entry = 0; entry < table.guard(member).size() && mayWin; entry++) {
                mayWin = include(table.lowering(table.guard(member).place(entry)), limit, budget);
            }
            for (int entry = 0; entry < table.lowered(member).size() && mayWin; entry++) {
                mayWin = include(table.needing(table.lowered(member).place(entry)), limit, budget);
            }
        }
        return mayWin;
    }

    private boolean include(int[] transitions, int limit, Budget budget) {
        budget.spend(6 + 3L * transitions.length);
        for (int transition : transitions) {
            if (members.add(transition) && enabledIn[transition] == round) {
                candidate.add(transition);
                if (transition < candidate.get(0) || candidate.size() == limit) {
                    return false;
                }
            }
        }
        return true;
    }
}
