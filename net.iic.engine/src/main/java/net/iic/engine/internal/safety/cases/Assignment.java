package net.iic.engine.internal.safety.cases;

import static net.iic.engine.internal.logic.Literals.not;
import static net.iic.engine.internal.logic.Literals.variable;

import java.util.Arrays;
import net.iic.engine.internal.util.IntList;

/** The literals that are assumed or implied so far, in order, each with its decision level and its reason. */
final class Assignment {
    final IntList trail = new IntList();
    /** Where on the trail each decision is. */
    final IntList decisions = new IntList();
    boolean[] isTrue = new boolean[32];
    int[] level = new int[16];
    int[] position = new int[16];
    /** Null for a decision, and for a literal that {@link BoundPropagation} has implied but not yet explained. */
    Clause[] reason = new Clause[16];

    void makeRoomFor(int variable) {
        if (variable == level.length) {
            isTrue = Arrays.copyOf(isTrue, 4 * variable);
            level = Arrays.copyOf(level, 2 * variable);
            position = Arrays.copyOf(position, 2 * variable);
            reason = Arrays.copyOf(reason, 2 * variable);
        }
    }

    boolean isOpen(int literal) {
        return !isTrue[literal] && !isTrue[not(literal)];
    }

    boolean isFalse(int literal) {
        return isTrue[not(literal)];
    }

    void assign(int literal, Clause cause) {
        int variable = variable(literal);
        isTrue[literal] = true;
        level[variable] = decisions.size();
        position[variable] = trail.size();
        reason[variable] = cause;
        trail.add(literal);
    }
}
