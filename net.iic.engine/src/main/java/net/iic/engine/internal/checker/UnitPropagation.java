package net.iic.engine.internal.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Clauses over the variables 1, 2, ..., and what follows from them without a guess. The literal -v denies v. */
final class UnitPropagation {
    private final Runnable pulse;
    /** Under each literal, the clauses that have it among their first two. */
    private final List<List<int[]>> watches = new ArrayList<>();
    private boolean[] isTrue = new boolean[2];
    private int[] trail = new int[2];
    private int assigned;
    private int propagated;
    private boolean isContradictory;

    UnitPropagation(Runnable pulse) {
        this.pulse = pulse;
        watches.add(null);
        watches.add(null);
    }

    int newVariable() {
        watches.add(new ArrayList<>());
        watches.add(new ArrayList<>());
        if (watches.size() > isTrue.length) {
            isTrue = Arrays.copyOf(isTrue, 2 * watches.size());
            trail = Arrays.copyOf(trail, 2 * watches.size());
        }
        return watches.size() / 2 - 1;
    }

    /** Adds a disjunction. */
    void add(int... literals) {
        int[] open = literals.clone();
        Arrays.sort(open);
        int size = 0;
        for (int literal : open) {
            if (isTrue[slot(literal)]) {
                return;
            }
            if (!isTrue[slot(-literal)] && (size == 0 || open[size - 1] != literal)) {
                open[size++] = literal;
            }
        }
        if (size < 2) {
            isContradictory |= size == 0 || !assume(open[0]) || !propagate();
            return;
        }
        int[] clause = Arrays.copyOf(open, size);
        watches.get(slot(clause[0])).add(clause);
        watches.get(slot(clause[1])).add(clause);
    }

    /** Tells whether assuming all the literals makes a clause false. */
    boolean refutes(int... literals) {
        if (isContradictory) {
            return true;
        }
        int before = assigned;
        boolean consistent = true;
        for (int literal : literals) {
            consistent &= assume(literal);
        }
        consistent = consistent && propagate();
        while (assigned > before) {
            isTrue[slot(trail[--assigned])] = false;
        }
        propagated = before;
        return !consistent;
    }

    private boolean assume(int literal) {
        if (!isTrue[slot(literal)] && !isTrue[slot(-literal)]) {
            isTrue[slot(literal)] = true;
            trail[assigned++] = literal;
        }
        return isTrue[slot(literal)];
    }

    private boolean propagate() {
        while (propagated < assigned) {
            pulse.run();
            int falsified = -trail[propagated++];
            List<int[]> watching = watches.get(slot(falsified));
            for (int index = watching.size() - 1; index >= 0; index--) {
                int[] clause = watching.get(index);
                clause[0] = clause[0] == falsified ? clause[1] : clause[0];
                clause[1] = falsified;
                if (isTrue[slot(clause[0])]) {
                    continue;
                }
                if (watchAnother(clause)) {
                    watching.set(index, watching.get(watching.size() - 1));
                    watching.remove(watching.size() - 1);
                } else if (!assume(clause[0])) {
                    return false;
                }
            }
        }
        return true;
    }

    private boolean watchAnother(int[] clause) {
        for (int position = 2; position < clause.length; position++) {
            int literal = clause[position];
            if (!isTrue[slot(-literal)]) {
                clause[position] = clause[1];
                clause[1] = literal;
                watches.get(slot(literal)).add(clause);
                return true;
            }
        }
        return false;
    }

    private static int slot(int literal) {
        return literal > 0 ? 2 * literal : 1 - 2 * literal;
    }
}
