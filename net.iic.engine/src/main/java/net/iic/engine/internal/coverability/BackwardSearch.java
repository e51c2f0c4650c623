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
import net.iic.engine.internal.ic3.InductiveBackwardSearch;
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
    /** After this much work IC3 seldom ends first, and leaves half its share to the provers without frames. */
    private static final long LONG_RUN = 100_000_000;

    private final Question question;
    private final boolean isFramed;
    private final Engine engine;
    /** Null for the provers as they were published. */
    private final TunedHints tuned;
    private final List<Rule> rules;
    private final Prover<NetState> prover;
    private final Budget budget;

    private BackwardSearch(Question question, Engine engine, TunedHints tuned, boolean framed, Budget budget) {
        this.question = question;
        this.engine = engine;
        this.tuned = tuned;
        isFramed = framed;
        this.budget = budget;
        CompiledNet net = question.net();
        rules = tuned == null ? net.rules() : net.rules(tuned.facts().liveTransitions());
        NetSystem system = new NetSystem(net, rules, budget);
        prover = framed
                ? Provers.create(engine, system, question.targets(), tuned == null ? new NetHints(net) : tuned, budget)
                : new InductiveBackwardSearch<>(system, question.targets(), tuned, budget);
    }

    static BackwardSearch asPublished(Question question, Engine engine, Budget budget) {
        return new BackwardSearch(question, engine, null, true, budget);
    }

    static BackwardSearch tuned(Question question, TunedHints hints, Budget budget) {
        return new BackwardSearch(question, Engine.IC3, hints, true, budget);
    }

    static BackwardSearch inductive(Question question, TunedHints hints, Budget budget) {
        hints.spareBounds();
        return new BackwardSearch(question, Engine.IC3, hints, false, budget);
    }

    @Override
    public Optional<Solution> advance(long units) {
        return prover.advance(units).map(this::solution);
    }

    @Override
    public double promise() {
        return prover.promise() * (isFramed && budget.work() > LONG_RUN ? 0.5 : 1);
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
        List<NetState> excluded = ((Outcome.CoveringSet<NetState>) outcome).excluded();
        Invariant invariant = tuned != null ? tuned.invariant(excluded) : new InvariantBuilder(question, excluded,
                Facts.NONE, new KeptBounds(question.net().places(), budget), budget).build(0, pair -> { });
        return new Solution.Unreachable(question, invariant, engine.id(), statistics);
    }
}
