package net.iic.engine.internal.safety.cases;

import static net.iic.engine.internal.logic.Literals.not;
import static net.iic.engine.internal.logic.Literals.variable;

import java.util.BitSet;
import net.iic.engine.internal.logic.Circuit;
import net.iic.engine.internal.logic.Literals;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;

/** A few atoms of a full assignment that are enough to make some of its literals and clauses true. */
final class Implicant {
    final IntList atoms = new IntList();
    private final Circuit circuit;
    private final Assignment assignment;
    private final Budget budget;
    private final BitSet covered = new BitSet();

    Implicant(Circuit circuit, Assignment assignment, Budget budget) {
        this.circuit = circuit;
        this.assignment = assignment;
        this.budget = budget;
    }

    void cover(int literal) {
        budget.spend(8);
        if (covered.get(variable(literal))) {
            return;
        }
        covered.set(variable(literal));
        int[] inputs = circuit.node(variable(literal)).inputs();
        if (inputs == null) {
            atoms.add(literal);
        } else if (Literals.isPositive(literal)) {
            for (int input : inputs) {
                cover(input);
            }
        } else {
            coverOne(inputs, false);
        }
    }

    /** Covers one of some literals that has a value: one that is covered already, or else the earliest. */
    void coverOne(int[] literals, boolean value) {
        int best = -1;
        budget.spend(2L * literals.length);
        for (int candidate : literals) {
            int literal = value ? candidate : not(candidate);
            if (!assignment.isTrue[literal]) {
                continue;
            }
            if (covered.get(variable(literal))) {
                return;
            }
            if (best < 0 || assignment.position[variable(literal)] < assignment.position[variable(best)]) {
                best = literal;
            }
        }
        cover(best);
    }
}
