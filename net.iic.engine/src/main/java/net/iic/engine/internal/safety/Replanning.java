package net.iic.engine.internal.safety;

import java.util.List;
import java.util.Optional;
import net.iic.engine.internal.exact.PlanWalks;
import net.iic.engine.internal.exact.Target;
import net.iic.engine.internal.exact.Witness;
import net.iic.engine.internal.lp.DualSimplex;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.safety.cases.Incidence;
import net.iic.engine.internal.safety.cases.MarkingProgram;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.model.Step;

/**
 * Takes the detours out of a random run. One process may go round in circles while the others move on, so no state
 * repeats; but the marking equation finds the fewest of the run's firings that end in the same marking.
 */
final class Replanning {
    /** The effort is in proportion to what there is to gain. */
    private static final long WORK_PER_STEP = 4_000;
    private static final long MOST_WORK = 40_000_000;
    private static final long LEAST_WORK = 1_000_000;
    private static final int TRIES = 4;

    private Replanning() {
    }

    /** Returns a shorter run, or the same. */
    static Witness shorten(Witness run, CompiledNet net, Target target, Budget budget) {
        IntSet fired = new IntSet(net.rules().size());
        long[] marking = run.initial().clone();
        for (Step step : run.steps()) {
            Rule rule = step instanceof Step.Fire firing && firing.transition() >= 0
                    ? net.rules().get(firing.transition()) : null;
            if (rule == null || rule.transfers()) {
                return run;
            }
            budget.spend(10);
            fired.add(rule.index());
            Markings.apply(marking, rule.effect(), 1);
        }
        if (fired.size() == run.steps().size()) {
            return run;
        }
        int[] transitions = new int[fired.size()];
        for (int index = 0; index < transitions.length; index++) {
            transitions[index] = fired.get(index);
        }
        try (Budget own = budget.fork()) {
            MarkingProgram program = new MarkingProgram(new Incidence(net, transitions, own), List.of(), own);
            for (int place = 0; place < marking.length; place++) {
                program.confine(place, marking[place], marking[place]);
            }
            long work = Math.min(MOST_WORK, LEAST_WORK + WORK_PER_STEP * run.steps().size());
            boolean isSolved = program.solve(work) == DualSimplex.Status.SOLVED;
            Witness shorter = isSolved ? fire(program, target, work, own) : null;
            return shorter != null && shorter.steps().size() < run.steps().size() ? shorter : run;
        }
    }

    private static Witness fire(MarkingProgram program, Target target, long work, Budget budget) {
        long end = budget.work() + work;
        PlanWalks walks = new PlanWalks(target, budget);
        walks.follow(program.plan());
        Optional<Witness> found = Optional.empty();
        while (found.isEmpty() && walks.failures() < TRIES && budget.work() < end) {
            found = walks.advance(end - budget.work());
        }
        return found.orElse(null);
    }
}
