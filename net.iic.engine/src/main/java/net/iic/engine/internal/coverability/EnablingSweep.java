package net.iic.engine.internal.coverability;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.PlaceIndex;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Tokens;

/**
 * Shows plain transitions to be enabled somewhere, in about linear time. It fires each one when it first finds it
 * enabled, looks depth first at those that take what it adds, and takes the step back. In most models that people
 * write this reaches every transition.
 */
final class EnablingSweep {
    private static final long WORK_PER_RULE = 200;
    private static final long LEAST_WORK = 100_000;

    private final List<Rule> rules;
    private final Budget budget;
    private final long[] marking;
    private final int[][] consumers;
    private final BitSet enabled = new BitSet();
    /** Positions of rules to try, and the complements of those to take back. */
    private final IntList agenda = new IntList();

    private EnablingSweep(CompiledNet net, List<Rule> rules, Budget budget) {
        this.rules = rules;
        this.budget = budget;
        marking = net.mostInitially();
        for (int place = 0; place < marking.length; place++) {
            marking[place] = net.isOpen(place) ? Integer.MAX_VALUE : marking[place];
        }
        consumers = PlaceIndex.of(net.places(), rules, Rule::guard, budget);
    }

    /** Returns those of some rules that it has not seen enabled. */
    static List<Rule> unseen(CompiledNet net, List<Rule> rules, Budget budget) {
        EnablingSweep sweep = new EnablingSweep(net, rules, budget);
        long end = budget.work() + LEAST_WORK + WORK_PER_RULE * rules.size();
        for (int position = 0; position < rules.size() && budget.work() < end; position++) {
            sweep.agenda.add(position);
            while (!sweep.agenda.isEmpty() && budget.work() < end) {
                sweep.step(sweep.agenda.pop());
            }
        }
        List<Rule> unseen = new ArrayList<>();
        for (int position = 0; position < rules.size(); position++) {
            if (!sweep.enabled.get(position)) {
                unseen.add(rules.get(position));
            }
        }
        return unseen;
    }

    private void step(int position) {
        Rule rule = rules.get(position < 0 ? ~position : position);
        budget.spend(8);
        if (position < 0) {
            Markings.apply(marking, rule.effect(), -1);
        } else if (!enabled.get(position) && rule.transition().isPlain() && Markings.covers(marking, rule.guard())) {
            enabled.set(position);
            Markings.apply(marking, rule.effect(), 1);
            agenda.add(~position);
            Tokens raised = rule.effect().raised();
            for (int entry = 0; entry < raised.size(); entry++) {
                budget.spend(consumers[raised.place(entry)].length);
                for (int consumer : consumers[raised.place(entry)]) {
                    if (!enabled.get(consumer)) {
                        agenda.add(consumer);
                    }
                }
            }
        }
    }
}
