package net.iic.engine.internal.coverability;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

import net.iic.engine.Engine;
import net.iic.engine.Options;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.forward.ForwardSearches;
import net.iic.engine.internal.forward.ReachedStates;
import net.iic.engine.internal.forward.Strategy;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Scheduler;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Condition;

/**
 * The techniques for one coverability question, and the share of the time that each gets. The forward searches use what
 * the prover's analyses rule out, and the prover uses the states that they reach.
 */
public final class Portfolio {
    /** Half the time goes to proofs and half to counterexamples, which on two cores gives each side one. */
    private static final double PROVER = 0.5;
    private static final double FORWARD = 0.5;
    /** Most proofs on small nets take less work than setting up the forward searches, which so wait this long. */
    private static final long PROVER_HEAD_START = 40_000;
    /** What the forward searches still get once the prover has given up: a fraction of a second. */
    private static final long LAST_CHANCE = 30_000_000;

    private final NetAnalyses analyses;
    private final Question question;
    private final Options options;

    /** Prepares the question. Of the options it uses the engine, the threads and the hint; limits are the budget's. */
    public Portfolio(NetAnalyses analyses, Condition target, Options options, Budget budget) {
        this.analyses = analyses;
        this.options = options;
        question = Question.of(analyses.compiled(budget), target, budget);
    }

    /**
     * Runs the techniques until one answers.
     *
     * @throws Stopped at a limit, or if non-monotone guards keep the techniques from an answer
     */
    public Solution solve(Budget budget) {
        int threads = options.engine() == Engine.AUTO ? options.threads() : 1;
        Scheduler<Solution> scheduler = new Scheduler<>(budget, threads);
        addTo(scheduler, 1, solution -> solution);
        return scheduler.run().orElseThrow();
    }

    /** Adds the techniques to a scheduler that may have others too, with about {@code share} between them. */
    public <R> void addTo(Scheduler<R> scheduler, double share, Function<Solution, R> answer) {
        Engine engine = options.engine();
        if (engine == Engine.PAPER || engine == Engine.BACKWARD) {
            scheduler.add(share, budget -> BackwardSearch.asPublished(question, engine, budget).map(answer));
            return;
        }
        ReachedStates reached = new ReachedStates();
        ForwardSearches forward = new ForwardSearches(question, analyses, reached);
        Progress progress = new Progress();
        scheduler.add(share * PROVER, budget -> new BoundSearch(question,
                new TunedHints(question, analyses, reached, budget), progress, budget).map(answer));
        scheduler.onLimit(() -> {
            progress.boundsEnded = true;
            forward.stopAfter(LAST_CHANCE);
        });
        scheduler.add(share * PROVER, budget -> new PairSearch(analyses, progress, budget).map(answer));
        if (engine == Engine.AUTO) {
            List<Strategy> strategies = new ArrayList<>(List.of(Strategy.values()));
            strategies.removeIf(strategy -> strategy.isExact() && question.net().isPlain());
            for (Strategy strategy : strategies) {
                scheduler.add(share * FORWARD / strategies.size(), (long) (PROVER_HEAD_START / (share * PROVER)),
                        budget -> forward.start(strategy, budget)
                                .map(run -> answer.apply(new Solution.Reachable(question, run, "forward", Map.of()))));
            }
        }
    }
}
