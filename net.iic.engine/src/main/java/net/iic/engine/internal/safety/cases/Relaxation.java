package net.iic.engine.internal.safety.cases;

import static net.iic.engine.internal.logic.Literals.not;
import static net.iic.engine.internal.logic.Literals.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.internal.logic.Circuit;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.logic.Literals;
import net.iic.engine.internal.proof.Case;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;

/** Puts the comparisons of one case to the marking equation, and turns a refutation into a clause. */
final class Relaxation {
    /** The rows for the sums of a target are made all at once if they are no more than this, and else as needed. */
    private static final int FEW_SUMS = 32;

    private final CaseBase base;
    private final Circuit circuit;
    private final Incidence incidence;
    private final Budget budget;
    private final Map<Integer, Integer> rowOfSum = new HashMap<>();
    private final List<LinearForm> sums = new ArrayList<>();
    private MarkingProgram program;
    /** For each row: the literal behind its lower end, and just after it that behind its upper end; or -1. */
    private int[] limits = new int[0];
    private IntList confined = new IntList();

    Relaxation(CaseBase base, Incidence incidence, Budget budget) {
        this.base = base;
        this.incidence = incidence;
        this.budget = budget;
        circuit = base.circuit;
        for (int form = circuit.places(); form < base.formsOfTarget && sums.size() < FEW_SUMS; form++) {
            rowOf(form);
        }
    }

    MarkingProgram program() {
        return program;
    }

    /** Confines the program to some literals; those that are no comparisons are passed over. */
    void assume(IntList atoms) {
        for (int index = 0; index < atoms.size(); index++) {
            rowOf(circuit.node(variable(atoms.get(index))).form());
        }
        if (program == null || limits.length < 2 * (circuit.places() + sums.size())) {
            if (program != null) {
                program.release();
            }
            program = new MarkingProgram(incidence, sums, budget);
            limits = new int[2 * (circuit.places() + sums.size())];
            Arrays.fill(limits, -1);
        }
        IntList before = confined;
        for (int index = 0; index < before.size(); index++) {
            limits[2 * before.get(index)] = -1;
            limits[2 * before.get(index) + 1] = -1;
        }
        confined = new IntList();
        for (int index = 0; index < atoms.size(); index++) {
            limit(atoms.get(index));
        }
        update(before);
        update(confined);
    }

    private int rowOf(int form) {
        if (form < circuit.places()) {
            return form;
        }
        Integer row = rowOfSum.putIfAbsent(form, circuit.places() + sums.size());
        if (row == null) {
            sums.add(circuit.form(form));
        }
        return rowOfSum.get(form);
    }

    private void limit(int literal) {
        int row = rowOf(circuit.node(variable(literal)).form());
        if (row >= 0) {
            boolean isLower = Literals.isPositive(literal);
            int end = 2 * row + (isLower ? 0 : 1);
            if (limits[end] < 0 || threshold(literal) > threshold(limits[end]) == isLower) {
                limits[end] = literal;
            }
            confined.add(row);
        }
    }

    private long threshold(int literal) {
        return circuit.node(variable(literal)).threshold();
    }

    private void update(IntList rows) {
        budget.spend(20L * rows.size());
        for (int index = 0; index < rows.size(); index++) {
            int row = rows.get(index);
            long floor = row < circuit.places() ? 0 : MarkingProgram.NO_LEAST;
            program.confine(row, limits[2 * row] < 0 ? floor : threshold(limits[2 * row]),
                    limits[2 * row + 1] < 0 ? MarkingProgram.NO_MOST : threshold(limits[2 * row + 1]) - 1);
        }
    }

    /** Adds the fact that the refutation has found, and the clause that it contradicts the literals. */
    void learn(MarkingProgram.Refutation refutation) {
        IntList literals = new IntList();
        long[] factors = new long[refutation.rows().length + 1];
        for (int entry = 0; entry < refutation.rows().length; entry++) {
            long factor = refutation.factors()[entry];
            int literal = factor == 0 ? -1 : limits[2 * refutation.rows()[entry] + (factor > 0 ? 0 : 1)];
            if (literal >= 0) {
                factors[literals.size()] = Math.abs(factor);
                literals.add(not(literal));
            }
        }
        int excess = circuit.atLeast(refutation.sum(), Math.addExact(refutation.most(), 1));
        if (excess != Literals.FALSE) {
            factors[literals.size()] = refutation.sum().divisor();
            literals.add(excess);
            base.add(incidence.limit(refutation.sum(), budget));
        }
        base.add(new Clause(literals.toArray(), Case.Reason.SUM, Arrays.copyOf(factors, literals.size())));
    }
}
