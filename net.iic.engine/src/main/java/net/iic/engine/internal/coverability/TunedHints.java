package net.iic.engine.internal.coverability;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.internal.analysis.Facts;
import net.iic.engine.internal.analysis.KeptBounds;
import net.iic.engine.internal.analysis.LinearBounds;
import net.iic.engine.internal.analysis.LinearBounds.Attempt;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.explain.InvariantBuilder;
import net.iic.engine.internal.explain.RunSlicer;
import net.iic.engine.internal.forward.ReachedStates;
import net.iic.engine.internal.ic3.UpwardClosedSet;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.NetHints;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.NetSystem;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/** All that tuned IC3 knows beyond the paper: facts, linear bounds on demand, and the markings found forwards. */
final class TunedHints extends NetHints {
    /** The simplex method gets no smaller amount of work, since it would mostly be wasted. */
    private static final long LEAST_ATTEMPT = 500_000;
    private static final long FIRST_CREDIT = 10_000_000;
    private static final long WORK_PER_GUESSED_RULE = 400;
    /** For each rule; about what the try itself costs. */
    private static final long WORK_BEFORE_SYMMETRY = 200;
    private static final int FAILURES_PER_CUT = 32;
    private static final int MOST_CUT = 7;
    /** An invariant with more pairs than this, and than lemmas, is too long to read. */
    private static final long MANY_PAIRS = 100;

    private final Question question;
    private final NetAnalyses analyses;
    private final ReachedStates reached;
    private final Budget budget;
    private final KeptBounds kept;
    private Facts facts;
    private LinearBounds bounds;
    private List<NetState> assumed = List.of();
    private UpwardClosedSet<NetState> assumedIndex;
    /** The work that failed attempts at a bound may still take; it grows with all other work. */
    private long credit = FIRST_CREDIT;
    private long workAtLastAttempt;
    private int failuresInARow;
    private int greedyMisses;
    private int leastCut = 1;
    private boolean targetsHaveBounds = true;
    private NetState guessedAt;
    private boolean symmetryTried;
    /** Symmetry is tried once the simplex method has taken long on the targets, and then for as long as it works. */
    private long simplexWork;
    private long symmetryDue = LEAST_ATTEMPT;

    TunedHints(Question question, NetAnalyses analyses, ReachedStates reached, Budget budget) {
        super(question.net());
        this.question = question;
        this.analyses = analyses;
        this.reached = reached;
        this.budget = budget;
        kept = new KeptBounds(question.net().places(), budget);
        // The bounds are taken first, since they may rest on any facts that were known by then.
        analyses.bounds().forEach(kept::add);
        facts = analyses.facts(budget);
    }

    Facts facts() {
        return facts;
    }

    KeptBounds bounds() {
        return kept;
    }

    /**
     * Looks for a fact or a bound that excludes a target. After {@link Attempt#UNFINISHED}, the next call goes on.
     *
     * @param thoroughly whether the facts are final, and so may be relied on
     */
    Attempt attempt(NetState target, boolean thoroughly, long units) {
        Attempt attempt = attemptTarget(target, thoroughly, units);
        workAtLastAttempt = budget.work();
        return attempt;
    }

    private Attempt attemptTarget(NetState target, boolean thoroughly, long units) {
        budget.tick();
        // An earlier check may have left pairs that block the target, but a bound still gets its first try.
        Tokens fact = facts.blocker(target.tokens());
        if (fact != null && (thoroughly || fact.total() == 1) || kept.brokenBy(target.tokens()) != null
                || assumedIndex != null && assumedIndex.witness(target) != null) {
            return Attempt.FOUND;
        }
        if (question.net().entryAboveInitial(target.tokens()) < 0) {
            return Attempt.NONE;
        }
        if (target != guessedAt) {
            guessedAt = target;
            symmetryTried = false;
            // After a few misses on the targets of a family, the quick guesses are tried ever more seldom.
            boolean due = Integer.bitCount(++greedyMisses) == 1;
            if (due && (linearBounds().refuteByStateMachine(target.tokens(), workPerGuess() / 8)
                    || linearBounds().refuteGreedily(target.tokens(), workPerGuess()))) {
                greedyMisses = 0;
                return Attempt.FOUND;
            }
        }
        if (!symmetryTried && simplexWork > symmetryDue + WORK_BEFORE_SYMMETRY * facts.liveTransitions().length) {
            symmetryTried = true;
            if (linearBounds().refuteBySymmetry(target.tokens(), LEAST_ATTEMPT)) {
                return Attempt.FOUND;
            }
            symmetryDue = 2 * simplexWork;
        }
        long start = budget.work();
        Attempt attempt = thoroughly
                ? linearBounds().refuteThoroughly(target.tokens(), units, Math.min(FIRST_CREDIT, LEAST_ATTEMPT + start))
                : linearBounds().refute(target.tokens(), units);
        simplexWork += budget.work() - start;
        return attempt;
    }

    private long workPerGuess() {
        return WORK_PER_GUESSED_RULE * (100 + facts.liveTransitions().length);
    }

    /** Gives failed attempts at a bound little work, for a prover that is not the first to try them. */
    void spareBounds() {
        credit = LEAST_ATTEMPT;
        leastCut = MOST_CUT;
    }

    /** Takes the trouble of {@link #attempt} for as long as that succeeds: the targets of a family are alike. */
    @Override
    public boolean refuteTarget(NetState target) {
        if (targetsHaveBounds) {
            long end = budget.work() + FIRST_CREDIT;
            Attempt attempt = Attempt.UNFINISHED;
            while (attempt == Attempt.UNFINISHED && budget.work() < end) {
                attempt = attempt(target, false, LEAST_ATTEMPT);
            }
            targetsHaveBounds = attempt == Attempt.FOUND;
        }
        return targetsHaveBounds;
    }

    /** Takes over states and bounds that are inductive together with the facts. */
    void assume(List<NetState> lemmas, List<Bound> limits) {
        limits.forEach(kept::add);
        if (!lemmas.isEmpty()) {
            assumed = lemmas;
            assumedIndex = new UpwardClosedSet<>(new NetSystem(question.net(), List.of(), budget), this, budget);
            lemmas.forEach(assumedIndex::add);
        }
    }

    /** Returns the invariant of a covering set that was found with these hints. */
    Invariant invariant(List<NetState> coveringSet) {
        List<NetState> excluded = new ArrayList<>(coveringSet);
        excluded.addAll(assumed);
        long manyPairs = MANY_PAIRS + excluded.size();
        Invariant invariant = new InvariantBuilder(question, excluded, facts, kept, budget)
                .build(manyPairs, pair -> { });
        if (invariant == null && boundTargetsOnWholeNet()) {
            invariant = new InvariantBuilder(question, excluded, facts, kept, budget).build(manyPairs, pair -> { });
        }
        // One bound can stand for a quadratic number of pairs, so now it pays to look harder for some.
        for (int round = 1; invariant == null; round++) {
            credit = Math.max(credit, FIRST_CREDIT << round);
            failuresInARow = 0;
            invariant = new InvariantBuilder(question, excluded, facts, kept, budget)
                    .build(manyPairs << 3 * round, this::refuteWhileBoundsAreFew);
        }
        return invariant;
    }

    /**
     * A bound that no transition raises, dead or not, needs no pair to support it. Tells whether all targets have one,
     * which is not worth trying where most transitions are dead.
     */
    private boolean boundTargetsOnWholeNet() {
        CompiledNet net = question.net();
        if (2 * facts.liveTransitions().length < net.rules().size()) {
            return false;
        }
        LinearBounds whole = new LinearBounds(net, net.rules(), kept, bound -> { }, budget);
        long end = budget.work() + 2 * FIRST_CREDIT;
        for (NetState target : question.targets()) {
            if (kept.brokenBy(target.tokens()) == null && (budget.work() > end
                    || whole.refute(target.tokens(), end - budget.work()) != Attempt.FOUND)) {
                return false;
            }
        }
        return true;
    }

    /** More bounds than places are no easier to read than the pairs that they replace. */
    private void refuteWhileBoundsAreFew(NetState state) {
        if (kept.all().size() < question.net().places()) {
            refute(state);
        }
    }

    /** Takes over what the analyses have found since the last call. */
    void updateFacts() {
        Facts stronger = analyses.facts(budget);
        if (stronger.liveTransitions().length < facts.liveTransitions().length) {
            bounds = null;
            guessedAt = null;
        }
        facts = stronger;
    }

    private LinearBounds linearBounds() {
        if (bounds == null) {
            CompiledNet net = question.net();
            bounds = new LinearBounds(net, net.rules(facts.liveTransitions()), kept, bound -> {
                if (net.sums().weights().isEmpty()) {
                    analyses.share(bound);
                }
            }, budget);
        }
        return bounds;
    }

    @Override
    public NetState knownBlocker(NetState state) {
        budget.spend(4L * state.tokens().size());
        Tokens blocker = facts.blocker(state.tokens());
        blocker = blocker != null ? blocker : kept.blocker(state.tokens());
        if (blocker != null) {
            return new NetState(blocker);
        }
        return assumedIndex == null ? null : assumedIndex.witness(state);
    }

    /** Attempts that succeed are free. Those that fail may take half of all work, less if they keep failing. */
    @Override
    public boolean refute(NetState state) {
        long start = budget.work();
        credit += (start - workAtLastAttempt) / Math.min(MOST_CUT, leastCut + failuresInARow / FAILURES_PER_CUT);
        boolean found = credit > 0 && (linearBounds().refuteGreedily(state.tokens(), Math.min(credit, workPerGuess()))
                || linearBounds().refute(state.tokens(), Math.max(credit, LEAST_ATTEMPT)) == Attempt.FOUND);
        workAtLastAttempt = budget.work();
        credit -= found ? 0 : workAtLastAttempt - start;
        failuresInARow = found ? 0 : failuresInARow + 1;
        return found;
    }

    @Override
    public boolean knowsReachableStates() {
        return !reached.isEmpty();
    }

    @Override
    public boolean isKnownReachable(NetState state) {
        return reached.covers(state, budget);
    }

    @Override
    public List<Predecessor<NetState>> knownPath(NetState state) {
        Optional<Run> run = reached.runAbove(state, budget);
        return run.isEmpty() ? List.of() : RunSlicer.stepsTo(state, run.get(), question.net(), budget);
    }
}
