package net.iic.engine.internal.exact;

import java.util.List;
import java.util.SplittableRandom;
import net.iic.engine.internal.logic.Circuit;
import net.iic.engine.internal.logic.Encoder;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.logic.Literals;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;

/** A formula and its net, indexed for searches that evaluate it after every step. Immutable. */
public final class Target {
    final Net net;
    final List<Rule> rules;
    /** The transitions that may fire; the others are known to be dead. */
    final int[] live;
    final Circuit circuit;
    final int root;
    /** For each place, the forms other than the place itself that have it, and its weight in each; or null. */
    final IntList[] formsOfPlace;
    final long[][] weightsOfPlace;
    /** For each variable, a literal of each gate that it enters: negative if it enters negated. Or null. */
    final IntList[] outputs;
    final IntList opaque = new IntList();
    /** The places that may start with different numbers of tokens. */
    final IntList ranged = new IntList();
    final long[] hashOfPlace;
    private final boolean profitsFromLosses;

    /** Takes time linear in the sizes of the formula and of the list of places. */
    public Target(CompiledNet compiled, int[] live, Formula formula, Budget budget) {
        net = compiled.net();
        rules = compiled.rules();
        this.live = live;
        int places = net.places().size();
        circuit = new Circuit(places);
        root = new Encoder(net, circuit, false, budget).encode(formula);
        formsOfPlace = new IntList[places];
        weightsOfPlace = new long[places][];
        outputs = new IntList[circuit.size()];
        hashOfPlace = new long[places];
        indexForms();
        indexGates();
        profitsFromLosses = !opaque.isEmpty() && !net.channels().isEmpty() && formula.asCondition(net).isEmpty();
        SplittableRandom random = new SplittableRandom(0);
        for (int place = 0; place < places; place++) {
            hashOfPlace[place] = random.nextLong() | 1;
            if (net.places().get(place).least() < net.places().get(place).most()) {
                ranged.add(place);
            }
        }
        budget.spend(8L * places);
    }

    /** Tells whether losing a message can make the formula true; otherwise one is lost only if it is in the way. */
    boolean profitsFromLosses() {
        return profitsFromLosses;
    }

    /** Returns the largest number that the formula compares with. */
    long largestConstant() {
        long largest = 0;
        for (int variable = 1; variable < circuit.size(); variable++) {
            largest = Math.max(largest, circuit.node(variable).form() < 0 ? 0 : circuit.node(variable).threshold());
        }
        return largest;
    }

    private void indexForms() {
        for (int form = circuit.places(); form < circuit.forms(); form++) {
            LinearForm sum = circuit.form(form);
            for (int entry = 0; entry < sum.size(); entry++) {
                append(formsOfPlace, sum.place(entry), form);
            }
        }
        for (int place = 0; place < formsOfPlace.length; place++) {
            IntList forms = formsOfPlace[place];
            if (forms != null) {
                weightsOfPlace[place] = new long[forms.size()];
                for (int index = 0; index < forms.size(); index++) {
                    weightsOfPlace[place][index] = circuit.form(forms.get(index)).get(place);
                }
            }
        }
    }

    private void indexGates() {
        for (int variable = 1; variable < circuit.size(); variable++) {
            Circuit.Node node = circuit.node(variable);
            if (node.atom() != null) {
                opaque.add(variable);
            } else if (node.inputs() != null) {
                for (int input : node.inputs()) {
                    append(outputs, Literals.variable(input), Literals.of(variable, Literals.isPositive(input)));
                }
            }
        }
    }

    private static void append(IntList[] lists, int index, int value) {
        if (lists[index] == null) {
            lists[index] = new IntList();
        }
        lists[index].add(value);
    }
}
