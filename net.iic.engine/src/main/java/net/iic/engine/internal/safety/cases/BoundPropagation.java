package net.iic.engine.internal.safety.cases;

import static net.iic.engine.internal.logic.Literals.not;
import static net.iic.engine.internal.logic.Literals.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.iic.engine.internal.logic.Circuit;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.logic.Literals;
import net.iic.engine.internal.proof.Case;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;

/**
 * Keeps the range of each form that the assigned comparisons allow, and decides further comparisons from linear facts:
 * from {@code a + b <= 1} and {@code a >= 1} follows {@code not b >= 1}. A step is put into words, as a Farkas sum,
 * only if a conflict needs it.
 */
final class BoundPropagation {
    private static final long NO_LEAST = Long.MIN_VALUE;
    private static final long NO_MOST = Long.MAX_VALUE;

    private final Circuit circuit;
    private final Assignment assignment;
    private final Budget budget;
    /** Each form has two ends: its least value at twice its number, and its greatest just after. */
    private long[] ends = new long[0];
    /** Under each end: the inequalities whose smallest left side depends on it, or null. */
    private final List<List<Use>> uses = new ArrayList<>();
    private long[] endBefore = new long[16];
    private Inequality[] implying = new Inequality[16];

    BoundPropagation(Circuit circuit, Assignment assignment, Budget budget) {
        this.circuit = circuit;
        this.assignment = assignment;
        this.budget = budget;
    }

    /** Takes note of the forms and variables that the circuit has gained. */
    void grow() {
        if (ends.length < 2 * circuit.forms()) {
            ends = Arrays.copyOf(ends, 3 * circuit.forms());
        }
        for (int form = uses.size() / 2; form < circuit.forms(); form++) {
            ends[2 * form] = form < circuit.places() || circuit.form(form).isPositive() ? 0 : NO_LEAST;
            ends[2 * form + 1] = NO_MOST;
            uses.add(null);
            uses.add(null);
        }
        if (endBefore.length < circuit.size()) {
            endBefore = Arrays.copyOf(endBefore, 2 * circuit.size());
            implying = Arrays.copyOf(implying, 2 * circuit.size());
        }
    }

    /** Ties the range of a sum to the ranges of its places. Returns a conflict, or null; there must be no decisions. */
    Clause define(int form) {
        Clause conflict = add(circuit.form(form), 1, form, 0, -1);
        return conflict != null ? conflict : add(circuit.form(form), -1, form, 0, -1);
    }

    /** Uses a comparison of a sum that is true without any decision. Returns a conflict, or null. */
    Clause addFact(int literal) {
        Circuit.Node node = circuit.node(variable(literal));
        return Literals.isPositive(literal) ? add(circuit.form(node.form()), -1, -1, -node.threshold(), literal)
                : add(circuit.form(node.form()), 1, -1, node.threshold() - 1, literal);
    }

    /** Adds {@code sign * (sum - form) <= most}, without the form if that is -1. */
    private Clause add(LinearForm sum, int sign, int form, long most, int fact) {
        Inequality inequality = new Inequality(sum.size() + (form < 0 ? 0 : 1), most, fact);
        budget.spend(40L * inequality.forms.length);
        budget.retain(48L * inequality.forms.length);
        for (int entry = 0; entry < inequality.forms.length; entry++) {
            int term = entry < sum.size() ? sum.place(entry) : form;
            long weight = entry < sum.size() ? Math.multiplyExact(sign, sum.weight(entry)) : -sign;
            inequality.forms[entry] = term;
            inequality.weights[entry] = weight;
            int end = inequality.end(entry);
            if (uses.get(end) == null) {
                uses.set(end, new ArrayList<>(2));
            }
            uses.get(end).add(new Use(inequality, entry));
            inequality.count(entry, ends[end], 1);
            int[] comparisons = circuit.comparisons(term);
            if (comparisons.length > 0) {
                double span = circuit.node(comparisons[comparisons.length - 1]).threshold()
                        - (double) Math.min(0, circuit.node(comparisons[0]).threshold() - 1);
                inequality.reach = Math.max(inequality.reach, Math.abs(weight) * span);
            }
        }
        return tighten(inequality);
    }

    /** Takes the next literal of the trail, and returns a conflict or null. */
    Clause propagate(int literal) {
        Circuit.Node node = circuit.node(variable(literal));
        if (node.form() < 0) {
            return null;
        }
        boolean positive = Literals.isPositive(literal);
        int end = 2 * node.form() + (positive ? 0 : 1);
        endBefore[variable(literal)] = ends[end];
        long value = positive ? Math.max(ends[end], node.threshold()) : Math.min(ends[end], node.threshold() - 1);
        if (!move(end, value)) {
            return null;
        }
        for (Use use : uses.get(end)) {
            Clause conflict = tighten(use.inequality);
            if (conflict != null) {
                return conflict;
            }
        }
        return null;
    }

    /** Takes back the last literal that was propagated. */
    void undo(int literal) {
        Circuit.Node node = circuit.node(variable(literal));
        if (node.form() >= 0) {
            move(2 * node.form() + (Literals.isPositive(literal) ? 0 : 1), endBefore[variable(literal)]);
        }
    }

    /** Tells whether any inequality is affected. */
    private boolean move(int end, long value) {
        long old = ends[end];
        ends[end] = value;
        if (old == value || uses.get(end) == null) {
            return false;
        }
        budget.note(8L * uses.get(end).size());
        for (Use use : uses.get(end)) {
            use.inequality.count(use.entry, old, -1);
            use.inequality.count(use.entry, value, 1);
        }
        return true;
    }

    private Clause tighten(Inequality inequality) {
        long slack = Math.subtractExact(inequality.most, inequality.smallest);
        if (inequality.unlimited == 1) {
            limit(inequality, inequality.unlimitedEntries, slack);
        } else if (inequality.unlimited == 0 && slack < 0) {
            return explain(inequality, -1, Integer.MAX_VALUE);
        } else if (inequality.unlimited == 0 && slack < inequality.reach) {
            budget.note(6L * inequality.forms.length);
            for (int entry = 0; entry < inequality.forms.length; entry++) {
                long own = inequality.weights[entry] * ends[inequality.end(entry)];
                limit(inequality, entry, Math.addExact(slack, own));
            }
        }
        return null;
    }

    /** Assigns the strongest comparison that follows from an entry, with its weight, being at most {@code room}. */
    private void limit(Inequality inequality, int entry, long room) {
        int form = inequality.forms[entry];
        long weight = inequality.weights[entry];
        int[] comparisons = circuit.comparisons(form);
        long value = weight > 0 ? Math.floorDiv(room, weight) : -Math.floorDiv(room, -weight);
        int rank = circuit.rank(form, Math.addExact(value, 1)) - (weight > 0 ? 0 : 1);
        if (rank >= 0 && rank < comparisons.length && assignment.isOpen(2 * comparisons[rank])) {
            implying[comparisons[rank]] = inequality;
            assignment.assign(Literals.of(comparisons[rank], weight < 0), null);
        }
    }

    /** Returns the clause behind a literal that this class has assigned. */
    Clause explain(int literal) {
        return explain(implying[variable(literal)], literal, assignment.position[variable(literal)]);
    }

    private Clause explain(Inequality inequality, int implied, int position) {
        IntList literals = new IntList();
        long[] factors = new long[inequality.forms.length + 1];
        budget.spend(20 + 6L * factors.length);
        if (inequality.fact >= 0) {
            factors[0] = 1;
            literals.add(not(inequality.fact));
        }
        int impliedForm = implied < 0 ? -1 : circuit.node(variable(implied)).form();
        for (int entry = 0; entry < inequality.forms.length; entry++) {
            int form = inequality.forms[entry];
            int bound = form == impliedForm ? not(implied) : strongest(form, inequality.weights[entry] > 0, position);
            if (bound >= 0) {
                factors[literals.size()] = Math.abs(inequality.weights[entry]);
                literals.add(not(bound));
            }
        }
        return new Clause(literals.toArray(), Case.Reason.SUM, Arrays.copyOf(factors, literals.size()));
    }

    /** Returns the strongest lower or upper limit of a form that is on the trail before a position, or -1. */
    private int strongest(int form, boolean lower, int position) {
        int[] comparisons = circuit.comparisons(form);
        for (int index = 0; index < comparisons.length; index++) {
            int variable = comparisons[lower ? comparisons.length - 1 - index : index];
            if (assignment.isTrue[Literals.of(variable, lower)] && assignment.position[variable] < position) {
                return Literals.of(variable, lower);
            }
        }
        return -1;
    }

    private record Use(Inequality inequality, int entry) {
    }

    /** A weighted sum of forms is at most a number. */
    private static final class Inequality {
        private final int[] forms;
        private final long[] weights;
        private final long most;
        /** The literal that says so, or -1 if it is so by the definition of a form. */
        private final int fact;
        /** The smallest left side within the present ranges, without the entries that have no smallest value. */
        private long smallest;
        private int unlimited;
        /** The exclusive or of those entries, which names the last one left. */
        private int unlimitedEntries;
        /** A slack of this much or more decides no comparison. */
        private double reach;

        Inequality(int size, long most, int fact) {
            forms = new int[size];
            weights = new long[size];
            this.most = most;
            this.fact = fact;
        }

        int end(int entry) {
            return 2 * forms[entry] + (weights[entry] > 0 ? 0 : 1);
        }

        void count(int entry, long value, int sign) {
            if (value == NO_LEAST || value == NO_MOST) {
                unlimited += sign;
                unlimitedEntries ^= entry;
            } else {
                smallest = Math.addExact(smallest, Math.multiplyExact(sign * weights[entry], value));
            }
        }
    }
}
