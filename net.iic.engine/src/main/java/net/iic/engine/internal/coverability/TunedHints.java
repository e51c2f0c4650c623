package net.iic.engine.internal.coverability;

import java.util.List;
import java.util.Optional;

import net.iic.engine.internal.analysis.Facts;
import net.iic.engine.internal.analysis.KeptBounds;
import net.iic.engine.internal.analysis.LinearBounds;
import net.iic.engine.internal.analysis.LinearBounds.Attempt;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.explain.RunSlicer;
import net.iic.engine.internal.forward.ReachedStates;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.NetHints;
import net.iic.engine.internal.net.NetState;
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
    private static final int FAILURES_PER_CUT = 32;

    private final Question question;
    private final NetAnalyses analyses;
    private final ReachedStates reached;
    private final Budget budget;
    private final KeptBounds kept;
    private Facts facts;
    private LinearBounds bounds;
    /** The work that failed attempts at a bound may still take; it grows with all other work. */
    private long credit = FIRST_CREDIT;
    private long workAtLastAttempt;
    private int failuresInARow;
    private NetState guessedAt;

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
    Attempt refuteTarget(NetState target, boolean thoroughly, long units) {
        Attempt attempt = attemptTarget(target, thoroughly, units);
        workAtLastAttempt = budget.work();
        return attempt;
    }

    private Attempt attemptTarget(NetState target, boolean thoroughly, long units) {
        budget.tick();
        // An earlier check may have left pairs that block the target, but a bound still gets its first try.
        Tokens fact = facts.blocker(target.tokens());
        if (fact != null && (thoroughly || fact.total() == 1) || kept.brokenBy(target.tokens()) != null) {
            return Attempt.FOUND;
        }
        if (question.net().entryAboveInitial(target.tokens()) < 0) {
            return Attempt.NONE;
        }
        if (target != guessedAt) {
            guessedAt = target;
            if (linearBounds().refuteGreedily(target.tokens(), workPerGuess())) {
                return Attempt.FOUND;
            }
        }
        return thoroughly ? linearBounds().refuteThoroughly(target.tokens(), units,
                Math.min(FIRST_CREDIT, LEAST_ATTEMPT + budget.work()))
                : linearBounds().refute(target.tokens(), units);
    }

    private long workPerGuess() {
        return WORK_PER_GUESSED_RULE * (100 + facts.liveTransitions().length);
    }

    /** Lets {@link #refute} take so much more work, whatever became of its earlier attempts. */
    void addCredit(long units) {
        credit = Math.max(credit, units);
        failuresInARow = 0;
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
        return blocker == null ? null : new NetState(blocker);
    }

    /** Attempts that succeed are free. Those that fail may take half of all work, less if they keep failing. */
    @Override
    public boolean refute(NetState state) {
        long start = budget.work();
        credit += (start - workAtLastAttempt) / Math.min(7, 1 + failuresInARow / FAILURES_PER_CUT);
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
