package net.iic.engine.internal.safety.cases;

import java.util.Arrays;

/** The order of decisions: a variable moves to the front whenever it takes part in a conflict (Ryan's VMTF). */
final class DecisionQueue {
    private static final int NONE = -1;

    private int[] behind = new int[16];
    private int[] ahead = new int[16];
    private long[] stamp = new long[16];
    private long clock;
    private int front = NONE;
    /** All variables ahead of this one have a value. */
    private int cursor = NONE;

    /** Puts the next variable, which has no value, at the front. */
    void add(int variable) {
        if (variable == behind.length) {
            behind = Arrays.copyOf(behind, 2 * variable);
            ahead = Arrays.copyOf(ahead, 2 * variable);
            stamp = Arrays.copyOf(stamp, 2 * variable);
        }
        link(variable);
        cursor = variable;
    }

    void moveToFront(int variable) {
        if (variable != front) {
            behind[ahead[variable]] = behind[variable];
            if (behind[variable] != NONE) {
                ahead[behind[variable]] = ahead[variable];
            }
            link(variable);
        }
        cursor = variable;
    }

    private void link(int variable) {
        behind[variable] = front;
        ahead[variable] = NONE;
        if (front != NONE) {
            ahead[front] = variable;
        }
        front = variable;
        stamp[variable] = ++clock;
    }

    void unassigned(int variable) {
        if (cursor == NONE || stamp[variable] > stamp[cursor]) {
            cursor = variable;
        }
    }

    /** Returns the foremost variable neither of whose literals is true, or -1. */
    int next(boolean[] isTrue) {
        while (cursor != NONE && (isTrue[2 * cursor] || isTrue[2 * cursor + 1])) {
            cursor = behind[cursor];
        }
        return cursor;
    }
}
