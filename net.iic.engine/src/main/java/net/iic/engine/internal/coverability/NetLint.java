package net.iic.engine.internal.coverability;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

import net.iic.engine.Findings;
import net.iic.engine.Options;
import net.iic.engine.internal.analysis.Facts;
import net.iic.engine.internal.analysis.KeptBounds;
import net.iic.engine.internal.analysis.LinearBounds;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Tokens;

/**
 * Finds transitions that never fire and places that are never marked, with the analyses that need no search. It runs
 * after each check, so the costly analyses see only the transitions that a quick sweep has not found enabled.
 */
public final class NetLint {
    private static final long WORK_FOR_PAIRS = 50_000_000;
    private static final long WORK_FOR_BOUNDS = 5_000_000;

    private final NetAnalyses analyses;
    private final Set<Integer> dead = new HashSet<>();
    private final Set<Integer> unmarked = new HashSet<>();

    private NetLint(NetAnalyses analyses) {
        this.analyses = analyses;
    }

    /** Returns what is found before a limit of the options is reached. */
    public static Findings find(NetAnalyses analyses, Options options) {
        NetLint lint = new NetLint(analyses);
        try (Budget budget = Budget.start(options)) {
            lint.search(budget);
        } catch (Stopped | OutOfMemoryError | ArithmeticException limit) {
            return new Findings(lint.dead, lint.unmarked);
        }
        return new Findings(lint.dead, lint.unmarked);
    }

    private void search(Budget budget) {
        CompiledNet net = analyses.compiled(budget);
        note(net, analyses.facts(budget), budget);
        List<Rule> suspects = EnablingSweep.unseen(net, net.rules(analyses.facts(budget).liveTransitions()), budget);
        if (suspects.isEmpty()) {
            return;
        }
        analyses.advancePairs(WORK_FOR_PAIRS, budget);
        Facts facts = analyses.facts(budget);
        note(net, facts, budget);
        long end = budget.work() + WORK_FOR_BOUNDS;
        KeptBounds kept = new KeptBounds(net.places(), budget);
        LinearBounds bounds = new LinearBounds(net, net.rules(facts.liveTransitions()), kept, analyses::share, budget);
        for (Rule rule : suspects) {
            if (budget.work() < end && !dead.contains(rule.index()) && net.entryAboveInitial(rule.guard()) >= 0
                    && bounds.refute(rule.guard(), end - budget.work()) == LinearBounds.Attempt.FOUND) {
                dead.add(rule.index());
            }
        }
    }

    private void note(CompiledNet net, Facts facts, Budget budget) {
        for (Rule rule : net.rules()) {
            budget.tick();
            if (facts.blocker(rule.guard()) != null || !rule.passesCeilings(rule.guard())) {
                dead.add(rule.index());
            }
        }
        for (int place = 0; place < net.places(); place++) {
            if (facts.blocker(Tokens.of(place, 1)) != null) {
                unmarked.add(place);
            }
        }
    }
}
