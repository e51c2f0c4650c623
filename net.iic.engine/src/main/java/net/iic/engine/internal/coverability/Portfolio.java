package net.iic.engine.internal.coverability;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

import net.iic.engine.Engine;
import net.iic.engine.Options;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.analysis.CounterSums;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.forward.ForwardSearches;
import net.iic.engine.internal.forward.ReachedStates;
import net.iic.engine.internal.forward.Strategy;
import net.iic.engine.internal.listing.StateSpace;
import net.iic.engine.internal.net.Encodings;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Scheduler;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;

/**
 * The techniques for one coverability question, and the share of the time that each gets. The forward searches use what
 * the provers' analyses rule out, and the provers use the states that they reach.
 */
public final class Portfolio {
    /** As much goes to IC3 as to counterexamples, which on two cores gives each side one at first. */
    private static final double PROVER = 0.5;
    private static final double FORWARD = 0.5;
    /** For each search without frames, at first; they join in only where the others have not answered at once. */
    private static final double INDUCTIVE = 0.06;
    private static final double OTHER_ENCODING = 0.03;
    /** Most proofs on small nets take less work than setting up the forward searches, which so wait this long. */
    private static final long FORWARD_DELAY = 40_000;
    private static final long INDUCTIVE_DELAY = 1_000_000;
    /** The listing starts when nearly all questions have long been answered. */
    private static final double LISTING = 0.3;
    private static final long LISTING_DELAY = 100_000_000;
    /** An encoding with many targets waits for those with few, whose proofs are shorter. */
    private static final long DELAY_PER_TARGET = 8_000;
    /** Preparing an encoding takes some passes over the net, in one turn. */
    private static final long DELAY_PER_RULE = 2_000;
    /** What the forward searches still get once IC3 has given up: a fraction of a second. */
    private static final long LAST_CHANCE = 30_000_000;

    private final NetAnalyses analyses;
    private final Options options;
    private final Encodings encodings;
    private final Question question;
    /** Null if the options have no invariant as a hint. */
    private final EarlierProof earlier;
    private final ReachedStates reached = new ReachedStates();
    private final SharedProgress progress = new SharedProgress();
    private long lastChance = LAST_CHANCE;

    /** Prepares the question. Of the options it uses the engine, the threads and the hint; limits are the budget's. */
    public Portfolio(NetAnalyses analyses, Condition target, Options options, Budget budget) {
        this.analyses = analyses;
        this.options = options;
        encodings = new Encodings(analyses.net(), target, budget);
        Invariant hint = isTuned() ? options.hint().invariant().orElse(null) : null;
        Sums sums = hint == null ? encodings.main()
                : encodings.startingWith(EarlierProof.usableSums(hint, analyses.net(), budget));
        question = Question.of(analyses.compiled(budget), target, sums, budget);
        earlier = hint == null ? null : new EarlierProof(hint, question.net(), analyses.facts(budget), budget);
    }

    /**
     * Runs the techniques until one answers. A portfolio serves one run.
     *
     * @throws Stopped at a limit, or if non-monotone guards keep the techniques from an answer
     */
    public Solution solve(Budget budget) {
        Scheduler<Solution> scheduler = scheduler(budget);
        addTo(scheduler, 1, solution -> solution);
        return scheduler.run().orElseThrow();
    }

    /** Adds the techniques to a scheduler that may have others too, with about {@code share} between them. */
    public <R> void addTo(Scheduler<R> scheduler, double share, Function<Solution, R> answer) {
        Roster<R> roster = new Roster<>(scheduler, share, answer);
        if (!isTuned()) {
            roster.add(1, 0, budget -> BackwardSearch.asPublished(question, options.engine(), budget));
            return;
        }
        ForwardSearches forward = new ForwardSearches(question, analyses, reached);
        roster.add(PROVER, 0, budget -> new BoundSearch(question, hints(budget), progress, false, budget));
        scheduler.onLimit(() -> {
            progress.boundsEnded = true;
            progress.gaveUp = true;
            forward.stopAfter(lastChance);
        });
        roster.add(PROVER, 0, budget -> new PairSearch(analyses, progress, budget));
        if (earlier != null) {
            roster.add(PROVER, 0, budget -> new ProofRepair(question, hints(budget), earlier.doubtful(), budget));
        }
        if (options.engine() == Engine.AUTO) {
            addForward(roster, forward);
            addInductive(roster);
        }
    }

    /** Adds only the linear bounds and the pairs, for a target so large that no search would get there. */
    public <R> void addBoundsTo(Scheduler<R> scheduler, Function<Solution, R> answer) {
        Roster<R> roster = new Roster<>(scheduler, 1, answer);
        roster.add(PROVER, 0, budget -> new BoundSearch(question, hints(budget), progress, true, budget));
        roster.add(PROVER, 0, budget -> new PairSearch(analyses, progress, budget));
    }

    /**
     * Runs the techniques until one answers, and late beside them a listing of the states, whose proof is taken only
     * when the time is about to run out. Where IC3 gives up, so do the others: the caller has exact techniques too.
     *
     * @param solved makes the answer from a solution of the coverability techniques
     * @param listed makes it from the trace or the proof of the listing
     * @throws Stopped at a limit, or if non-monotone guards keep the techniques from an answer
     */
    public <R> R solveOrList(StateSpace states, Formula target, Budget budget, Function<Solution, R> solved,
            Function<Justification, R> listed) {
        lastChance = analyses.net().features().contains(Net.Feature.NON_MONOTONE_GUARDS) ? 0 : LAST_CHANCE;
        Scheduler<Supplier<R>> scheduler = scheduler(budget);
        addTo(scheduler, 1, solution -> () -> solved.apply(solution));
        if (options.engine() == Engine.AUTO) {
            scheduler.add(LISTING, (long) (LISTING_DELAY / PROVER), own ->
                    new LastResort(states.search(target, own), progress, own).map(found -> () -> listed.apply(found)));
        }
        return scheduler.run().orElseThrow().get();
    }

    private <R> Scheduler<R> scheduler(Budget budget) {
        return new Scheduler<>(budget, options.engine() == Engine.AUTO ? options.threads() : 1);
    }

    private boolean isTuned() {
        return options.engine() == Engine.AUTO || options.engine() == Engine.IC3;
    }

    private void addForward(Roster<?> roster, ForwardSearches forward) {
        List<Strategy> strategies = new ArrayList<>(List.of(Strategy.values()));
        strategies.removeIf(strategy -> strategy.isExact() && question.net().isPlain());
        for (Strategy strategy : strategies) {
            roster.add(FORWARD / strategies.size(), FORWARD_DELAY, budget -> forward.start(strategy, budget)
                    .map(run -> new Solution.Reachable(question, run, "forward", Map.of())));
        }
    }

    private void addInductive(Roster<?> roster) {
        roster.add(INDUCTIVE, INDUCTIVE_DELAY, budget -> new SecondProver(progress,
                () -> Optional.of(BackwardSearch.inductive(question, hints(budget), budget)), budget));
        List<Sums> all = new ArrayList<>(List.of(encodings.main()));
        all.addAll(encodings.alternatives());
        for (Sums sums : all) {
            double delay = DELAY_PER_RULE * question.net().rules().size() + DELAY_PER_TARGET * encodings.targets(sums);
            roster.add(OTHER_ENCODING, INDUCTIVE_DELAY + (long) delay,
                    budget -> new SecondProver(progress, () -> inEncoding(sums, budget), budget));
        }
    }

    /** Returns a prover with the sums of the counters added, unless that is the main question once more. */
    private Optional<Technique<Solution>> inEncoding(Sums ofTarget, Budget budget) {
        CounterSums counters = analyses.counterSums(budget);
        Sums sums = counters.addedTo(ofTarget);
        if (sums.weights().equals(question.net().sums().weights())) {
            return Optional.empty();
        }
        Question other = Question.of(analyses.compiled(budget), question.condition(), sums, budget);
        // The reached states have the sums of the main question, and so are of no use here.
        TunedHints hints = new TunedHints(other, analyses, new ReachedStates(), budget);
        hints.assume(List.of(), counters.bounds(sums));
        return Optional.of(BackwardSearch.inductive(other, hints, budget));
    }

    private TunedHints hints(Budget budget) {
        TunedHints hints = new TunedHints(question, analyses, reached, budget);
        if (earlier != null) {
            hints.assume(earlier.lemmas(), earlier.bounds());
        }
        return hints;
    }

    /** Enters techniques into a scheduler; a delay is the work that IC3 has had by then. */
    private record Roster<R>(Scheduler<R> scheduler, double share, Function<Solution, R> answer) {
        void add(double part, long delay, Function<Budget, Technique<Solution>> start) {
            scheduler.add(share * part, (long) (delay / (share * PROVER)), budget -> start.apply(budget).map(answer));
        }
    }
}
