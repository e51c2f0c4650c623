package net.iic.engine.internal.explain;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.exact.BestFirstSearch;
import net.iic.engine.internal.exact.Target;
import net.iic.engine.internal.exact.Witness;
import net.iic.engine.internal.exact.WitnessShortener;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** Polishes a run with transfers, channels or non-monotone guards, where only replaying tells what is needless. */
final class ExactPolisher extends Polisher<Run.Exact> {
    /** A state costs more here than in a plain net. */
    private static final long WORK = 4 * WORK_PER_SEARCH;

    private final Question question;
    private final Target target;

    ExactPolisher(Question question, Budget budget) {
        super(question.net().net(), budget);
        this.question = question;
        int[] all = new int[question.net().rules().size()];
        Arrays.setAll(all, transition -> transition);
        target = new Target(question.net().withoutSums(budget), all, Formula.of(question.condition()), budget);
    }

    /** A walk may repeat a step far more often than it needs to, so a short run is looked for afresh. */
    Trace traceOf(Run.Looping raw) {
        Optional<Witness> shortest = new WitnessShortener(target, budget).shortest();
        return shortest.isPresent() ? traceOf((Run.Exact) shortest.get().toRun())
                : new Trace(raw.trace().initial(), LoopFolder.fold(raw.trace().steps(), budget));
    }

    Trace traceOf(Run.Exact raw) {
        Run.Exact run = polish(raw);
        return new Trace(run.initial(), LoopFolder.fold(List.copyOf(run.steps()), budget));
    }

    @Override
    Run.Exact trim(Run.Exact raw) {
        long end = budget.work() + WORK;
        Run.Exact run = RunSlicer.slice(raw, question, budget);
        for (int position = 0; position < run.steps().size() && budget.work() < end;) {
            List<Step.Fire> others = new ArrayList<>(run.steps());
            others.remove(position);
            Run.Exact shorter = replay(run.initial(), others);
            position += shorter == null ? 1 : 0;
            run = shorter == null ? run : shorter;
        }
        return run;
    }

    /** Takes those steps that can be taken, with other choices if need be; returns null if they miss the target. */
    private Run.Exact replay(Tokens initial, List<Step.Fire> steps) {
        Simulator state = new Simulator(question.net().net(), initial);
        budget.spend(question.net().places() + 20L * question.targets().size());
        List<Step.Fire> taken = new ArrayList<>();
        for (Step.Fire step : steps) {
            budget.spend(300);
            Step.Fire same = new Step.Fire(step.transition(), step.moves(), state.lossesBefore(step.transition()));
            Optional<Step.Fire> possible = state.canFire(same) ? Optional.of(same) : state.propose(step.transition());
            if (possible.isPresent()) {
                state.fire(possible.get());
                taken.add(possible.get());
            }
        }
        return state.satisfies(question.condition()) ? new Run.Exact(initial, taken) : null;
    }

    @Override
    Tokens initial(Run.Exact run) {
        return run.initial();
    }

    @Override
    Run.Exact anyRunFrom(Tokens initial, Run.Exact known) {
        Run.Exact same = replay(initial, known.steps());
        return same != null ? same
                : search(initial, WORK_PER_SEARCH);
    }

    @Override
    Run.Exact shortestRunFrom(Tokens initial, Run.Exact known) {
        return search(initial, WORK);
    }

    private Run.Exact search(Tokens initial, long units) {
        try (Budget own = budget.fork()) {
            long[] marking = Markings.dense(initial, question.net().net().places().size());
            Optional<Witness> found = BestFirstSearch.shortestFrom(target, marking, own).advance(units);
            budget.spend(own.work());
            return found.isEmpty() ? null : (Run.Exact) found.get().toRun();
        }
    }
}
