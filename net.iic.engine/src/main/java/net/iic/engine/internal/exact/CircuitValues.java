package net.iic.engine.internal.exact;

import net.iic.engine.internal.logic.Circuit;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.logic.Literals;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Formula;

/** The value of the target in a changing state. A change costs only as much as the parts that it affects. */
final class CircuitValues implements Configuration.Listener {
    private static final long FAR = 1L << 40;

    private final Target target;
    private final Circuit circuit;
    private final Configuration state;
    private final ExactStep firing;
    private final EnabledSet enabled;
    private final Budget budget;
    private final long[] sums;
    private final boolean[] truth;
    private final int[] falseInputs;

    CircuitValues(Target target, Configuration state, ExactStep firing, EnabledSet enabled, Budget budget) {
        this.target = target;
        this.state = state;
        this.firing = firing;
        this.enabled = enabled;
        this.budget = budget;
        circuit = target.circuit;
        sums = new long[circuit.forms() - circuit.places()];
        truth = new boolean[circuit.size()];
        falseInputs = new int[circuit.size()];
        for (int index = 0; index < sums.length; index++) {
            LinearForm sum = circuit.form(circuit.places() + index);
            for (int entry = 0; entry < sum.size(); entry++) {
                long part = Math.multiplyExact(sum.weight(entry), state.tokens[sum.place(entry)]);
                sums[index] = Math.addExact(sums[index], part);
            }
        }
        for (int variable = 0; variable < truth.length; variable++) {
            Circuit.Node node = circuit.node(variable);
            if (node.inputs() != null) {
                for (int input : node.inputs()) {
                    falseInputs[variable] += isTrue(input) ? 0 : 1;
                }
                truth[variable] = falseInputs[variable] == 0;
            } else if (node.form() >= 0) {
                truth[variable] = value(node.form()) >= node.threshold();
            }
        }
        budget.spend(10L * truth.length);
        state.addListener(this);
    }

    @Override
    public void changed(int slot, long before, long after) {
        if (slot >= circuit.places()) {
            return;
        }
        compare(slot, after);
        IntList forms = target.formsOfPlace[slot];
        for (int index = 0; forms != null && index < forms.size(); index++) {
            int sum = forms.get(index) - circuit.places();
            long change = Math.multiplyExact(after - before, target.weightsOfPlace[slot][index]);
            sums[sum] = Math.addExact(sums[sum], change);
            compare(forms.get(index), sums[sum]);
        }
    }

    private void compare(int form, long value) {
        for (int variable : circuit.comparisons(form)) {
            budget.note(3);
            assign(variable, value >= circuit.node(variable).threshold());
        }
    }

    private void assign(int variable, boolean value) {
        if (truth[variable] == value) {
            return;
        }
        truth[variable] = value;
        IntList outputs = target.outputs[variable];
        for (int index = 0; outputs != null && index < outputs.size(); index++) {
            int gate = Literals.variable(outputs.get(index));
            falseInputs[gate] += Literals.isPositive(outputs.get(index)) == value ? -1 : 1;
            budget.note(2);
            assign(gate, falseInputs[gate] == 0);
        }
    }

    /** Tells whether the state is a target. */
    boolean holds() {
        for (int index = 0; index < target.opaque.size(); index++) {
            int variable = target.opaque.get(index);
            Formula atom = circuit.node(variable).atom();
            if (atom instanceof Formula.Contains contains) {
                assign(variable, contains.word().occursIn(state.queue(contains.word().channel())));
            } else if (atom instanceof Formula.Enabled transition) {
                assign(variable, firing.obstacle(transition.transition()) < 0);
            } else {
                assign(variable, enabled.isEmpty());
            }
        }
        return isTrue(target.root);
    }

    /** Returns the value of a literal as of the last {@link #holds()}. */
    boolean isTrue(int literal) {
        return truth[Literals.variable(literal)] == Literals.isPositive(literal);
    }

    /** Estimates how many tokens must move to make the target true; call {@link #holds()} first. */
    long distance() {
        return distance(target.root);
    }

    private long distance(int literal) {
        budget.note(4);
        if (isTrue(literal)) {
            return 0;
        }
        Circuit.Node node = circuit.node(Literals.variable(literal));
        boolean positive = Literals.isPositive(literal);
        if (node.form() >= 0) {
            double gap = (double) node.threshold() - value(node.form());
            return (long) Math.max(1, Math.min(FAR, positive ? gap : 1 - gap));
        }
        if (node.inputs() == null) {
            return positive && !(node.atom() instanceof Formula.Contains) ? Math.max(1, enabled.count()) : 1;
        }
        long distance = positive ? 0 : FAR;
        for (int input : node.inputs()) {
            distance = positive ? distance + distance(input) : Math.min(distance, distance(Literals.not(input)));
        }
        return Math.min(FAR, distance);
    }

    private long value(int form) {
        return form < circuit.places() ? state.tokens[form] : sums[form - circuit.places()];
    }
}
