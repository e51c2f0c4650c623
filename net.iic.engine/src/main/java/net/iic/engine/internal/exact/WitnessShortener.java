package net.iic.engine.internal.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.logic.Circuit;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.logic.Literals;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** Makes a run easy to follow: as few processes and steps as a short search can manage. */
public final class WitnessShortener {
    /** Enough to see all of a model that a person has written, with the few processes that a bug takes. */
    private static final long WORK_PER_SEARCH = 400_000;
    /** Makes any number of steps preferable to one more process. */
    private static final long COST_OF_PROCESS = 1 << 20;

    private final Target target;
    private final Budget budget;

    /** Prepares to shorten runs to a target. */
    public WitnessShortener(Target target, Budget budget) {
        this.target = target;
        this.budget = budget;
    }

    /** Searches briefly for the shortest run with the fewest processes. */
    public Optional<Witness> shortest() {
        Optional<Witness> shortest = search(COST_OF_PROCESS);
        return shortest.isEmpty() && !target.ranged.isEmpty() ? search(1) : shortest;
    }

    private Optional<Witness> search(long costOfToken) {
        try (Budget own = budget.fork()) {
            return BestFirstSearch.shortest(target, costOfToken, own).advance(WORK_PER_SEARCH);
        }
    }

    /** Returns a run without its cycles, and without the steps that the target does not depend on. */
    public Witness trim(Witness witness) {
        Explorer explorer = new Explorer(target, budget);
        Witness acyclic = withoutCycles(witness, explorer);
        explorer.evaluator.holds();
        boolean[] decisive = new boolean[explorer.state.tokens.length];
        Witness sliced = markDecisive(target.root, explorer, decisive) ? slice(acyclic, decisive) : null;
        return sliced != null && arrives(sliced, explorer) ? withoutCycles(sliced, explorer) : acyclic;
    }

    /** Cuts out the steps between two visits of one state, and leaves the explorer at the end. */
    private Witness withoutCycles(Witness witness, Explorer explorer) {
        explorer.state.reset(witness.initial());
        List<Step> steps = witness.steps();
        long[] hashes = new long[steps.size() + 1];
        Map<Long, Integer> lastVisit = new HashMap<>();
        for (int position = 0; position <= steps.size(); position++) {
            hashes[position] = explorer.state.hash();
            lastVisit.put(hashes[position], position);
            if (position < steps.size()) {
                explorer.firing.take(steps.get(position));
            }
        }
        List<Step> kept = new ArrayList<>();
        for (int position = lastVisit.get(hashes[0]); position < steps.size();) {
            kept.add(steps.get(position));
            position = lastVisit.get(hashes[position + 1]);
        }
        return new Witness(witness.initial(), kept);
    }

    /** Marks places whose tokens are enough to make a true literal true; tells whether places alone are. */
    private boolean markDecisive(int literal, Explorer explorer, boolean[] decisive) {
        Circuit.Node node = target.circuit.node(Literals.variable(literal));
        if (node.form() >= 0) {
            LinearForm sum = target.circuit.form(node.form());
            for (int entry = 0; entry < sum.size(); entry++) {
                decisive[sum.place(entry)] = true;
            }
            return true;
        }
        boolean positive = Literals.isPositive(literal);
        for (int index = 0; node.inputs() != null && index < node.inputs().length; index++) {
            int input = node.inputs()[index];
            if (positive && !markDecisive(input, explorer, decisive)) {
                return false;
            }
            if (!positive && !explorer.evaluator.isTrue(input)) {
                return markDecisive(Literals.not(input), explorer, decisive);
            }
        }
        return node.inputs() != null;
    }

    /** Keeps the steps that change a decisive place, or supply a step that is kept. Returns null for other runs. */
    private Witness slice(Witness witness, boolean[] decisive) {
        long[] needed = new long[decisive.length];
        List<Step> kept = new ArrayList<>();
        for (int position = witness.steps().size() - 1; position >= 0; position--) {
            budget.tick();
            if (!(witness.steps().get(position) instanceof Step.Fire step) || step.transition() < 0
                    || !ExactStep.hasFixedEffect(target.rules.get(step.transition()))) {
                return null;
            }
            Rule rule = target.rules.get(step.transition());
            Tokens raised = rule.effect().raised();
            Tokens lowered = rule.effect().lowered();
            boolean matters = false;
            for (int entry = 0; entry < raised.size(); entry++) {
                int place = raised.place(entry);
                matters |= decisive[place] || needed[place] > witness.initial()[place];
            }
            for (int entry = 0; entry < lowered.size(); entry++) {
                matters |= decisive[lowered.place(entry)];
            }
            if (matters) {
                kept.add(step);
                needBefore(rule, needed);
            }
        }
        Collections.reverse(kept);
        return new Witness(witness.initial(), kept);
    }

    private static void needBefore(Rule rule, long[] needed) {
        Tokens raised = rule.effect().raised();
        for (int entry = 0; entry < raised.size(); entry++) {
            needed[raised.place(entry)] = Math.max(0, needed[raised.place(entry)] - raised.count(entry));
        }
        Tokens guard = rule.guard();
        for (int entry = 0; entry < guard.size(); entry++) {
            int place = guard.place(entry);
            needed[place] = Math.max(guard.count(entry), needed[place] + rule.effect().lowered().get(place));
        }
    }

    /** A slice ignores ceilings, so it is tried before it is trusted. */
    private static boolean arrives(Witness witness, Explorer explorer) {
        explorer.state.reset(witness.initial());
        for (Step step : witness.steps()) {
            if (explorer.firing.obstacle(((Step.Fire) step).transition()) >= 0) {
                return false;
            }
            explorer.firing.take(step);
        }
        return explorer.evaluator.holds();
    }

    /** Returns a run as evidence. A loss of its own is put off until the next firing, or the end. */
    public Justification justify(Witness witness) {
        List<Step> steps = new ArrayList<>();
        List<Step.Loss> pending = new ArrayList<>();
        for (Step step : witness.steps()) {
            if (step instanceof Step.Fire firing && (firing.transition() < 0 || !pending.isEmpty())) {
                pending.addAll(firing.lost());
                if (firing.transition() >= 0) {
                    steps.add(new Step.Fire(firing.transition(), firing.moves(), pending));
                    pending.clear();
                }
            } else {
                steps.add(step);
            }
        }
        Trace trace = new Trace(Tokens.ofDense(witness.initial()), steps);
        return Justification.of(trace).withLostAtEnd(pending);
    }
}
