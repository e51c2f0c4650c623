package net.iic.engine.internal.coverability;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import net.iic.engine.Engine;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.internal.analysis.Facts;
import net.iic.engine.internal.analysis.KeptBounds;
import net.iic.engine.internal.explain.InvariantBuilder;
import net.iic.engine.internal.explain.PathReplay;
import net.iic.engine.internal.ic3.Prover;
import net.iic.engine.internal.ic3.Provers;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.NetHints;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.NetSystem;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.wsts.Outcome;

/** Runs a prover on a net: the paper's IC3 or backward search as they are, or IC3 with all additions. */
final class BackwardSearch implements Technique<Solution> {
    private static final long MANY_PAIRS = 100;
    private static final long WORK_FOR_BOUNDS = 10_000_000;

    private final Question question;
    private final Engine engine;
    /** Null for the provers as they were published. */
    private final TunedHints tuned;
    private final List<Rule> rules;
    private final Prover<NetState> prover;
    private final Budget budget;

    private BackwardSearch(Question question, Engine engine, TunedHints tuned, Budget budget) {
        this.question = question;
        this.engine = engine;
        this.tuned = tuned;
        this.budget = budget;
        CompiledNet net = question.net();
        rules = tuned == null ? net.rules() : net.rules(tuned.facts().liveTransitions());
        prover = Provers.create(engine, new NetSystem(net, rules, budget), question.targets(),
                tuned == null ? new NetHints(net) : tuned, budget);
    }

    static BackwardSearch asPublished(Question question, Engine engine, Budget budget) {
        return new BackwardSearch(question, engine, null, budget);
    }

    static BackwardSearch tuned(Question question, TunedHints hints, Budget budget) {
        return new BackwardSearch(question, Engine.IC3, hints, budget);
    }

    @Override
    public Optional<Solution> advance(long units) {
        return prover.advance(units).map(this::solution);
    }

    private Solution solution(Outcome<NetState> outcome) {
        Map<String, Long> statistics = new LinkedHashMap<>(prover.statistics());
        if (tuned != null) {
            statistics.put("bounds", (long) tuned.bounds().all().size());
            statistics.put("dead transitions", (long) question.net().rules().size() - rules.size());
        }
        if (outcome instanceof Outcome.Path<NetState> path) {
            Run run = PathReplay.of(path, question.net(), budget);
            return new Solution.Reachable(question, run, engine.id(), statistics);
        }
        Invariant invariant = invariant(((Outcome.CoveringSet<NetState>) outcome).excluded());
        return new Solution.Unreachable(question, invariant, engine.id(), statistics);
    }

    private Invariant invariant(List<NetState> excluded) {
        Facts facts = tuned == null ? Facts.NONE : tuned.facts();
        KeptBounds bounds = tuned == null ? new KeptBounds(question.net().places(), budget) : tuned.bounds();
        Invariant invariant = new InvariantBuilder(question, excluded, facts, bounds, budget)
                .build(MANY_PAIRS, pair -> { });
        // One bound can stand for a quadratic number of pairs, so now it pays to look harder for some.
        for (int round = 1; invariant == null; round++) {
            tuned.addCredit(WORK_FOR_BOUNDS << round);
            invariant = new InvariantBuilder(question, excluded, facts, bounds, budget)
                    .build(MANY_PAIRS << 3 * round, tuned::refute);
        }
        return invariant;
    }
}
