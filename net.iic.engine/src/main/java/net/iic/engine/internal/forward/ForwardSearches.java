package net.iic.engine.internal.forward;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicLong;

import net.iic.engine.internal.analysis.Facts;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.internal.run.Technique;

/**
 * The forward searches of one question, as techniques. They leave out the transitions that the analyses have shown
 * dead, and start again when those have become many more. Safe for use by several threads.
 */
public final class ForwardSearches {
    private static final double RESTART_BELOW = 0.8;

    private final Question question;
    private final NetAnalyses analyses;
    private final ReachedStates reached;
    private final AtomicLong workLeft = new AtomicLong(Long.MAX_VALUE);
    private Strategy.Setting setting;

    /** Prepares searches that publish their states in {@code reached}. */
    public ForwardSearches(Question question, NetAnalyses analyses, ReachedStates reached) {
        this.question = question;
        this.analyses = analyses;
        this.reached = reached;
    }

    /** Returns one of the searches. */
    public Technique<Run> start(Strategy strategy, Budget budget) {
        return new Search(strategy, budget);
    }

    /** Ends all searches once they have had so much more work between them. */
    public void stopAfter(long units) {
        workLeft.set(units);
    }

    private synchronized Strategy.Setting setting(Budget budget) {
        Facts facts = analyses.facts(budget);
        if (setting == null || facts.liveTransitions().length < setting.rules().size() * RESTART_BELOW) {
            List<Rule> rules = question.net().rules(facts.liveTransitions());
            List<NetState> targets = new ArrayList<>(question.targets());
            targets.removeIf(target -> facts.blocker(target.tokens()) != null);
            ForwardNet net = new ForwardNet(question.net().mostInitially(), rules, targets, budget);
            setting = new Strategy.Setting(question, rules, net, reached);
        }
        return setting;
    }

    /** One strategy, on the latest setting. */
    private final class Search implements Technique<Run> {
        private final Strategy strategy;
        private final Budget budget;
        private Strategy.Setting startedFrom;
        private ForwardSearch search;
        private boolean exhausted;

        Search(Strategy strategy, Budget budget) {
            this.strategy = strategy;
            this.budget = budget;
        }

        @Override
        public Optional<Run> advance(long units) {
            long before = budget.work();
            try {
                Strategy.Setting latest = setting(budget);
                if (!strategy.isExact() && latest.net().goals.length == 0) {
                    exhausted = true;
                    return Optional.empty();
                }
                if (latest != startedFrom) {
                    startedFrom = latest;
                    search = strategy.start(latest, budget);
                }
                Run run = search.advance(units);
                exhausted = search.isExhausted() || workLeft.addAndGet(before - budget.work()) < 0;
                return Optional.ofNullable(run);
            } catch (Stopped | OutOfMemoryError | ArithmeticException limit) {
                // One search that outgrows a limit says nothing about the question, so this is no reason to report.
                search = null;
                exhausted = true;
                return Optional.empty();
            }
        }

        @Override
        public boolean isExhausted() {
            return exhausted;
        }
    }
}
