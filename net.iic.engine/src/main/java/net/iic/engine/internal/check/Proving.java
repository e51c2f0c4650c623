package net.iic.engine.internal.check;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import net.iic.engine.Engine;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.internal.analysis.Facts;
import net.iic.engine.internal.analysis.KeptBounds;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.explain.InvariantBuilder;
import net.iic.engine.internal.explain.PathReplay;
import net.iic.engine.internal.forward.ReachedStates;
import net.iic.engine.internal.ic3.Prover;
import net.iic.engine.internal.ic3.Provers;
import net.iic.engine.internal.net.NetHints;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.NetSystem;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.wsts.Outcome;

/** Runs a prover on a net: the paper's IC3 or backward search as they are, or IC3 with all additions. */
final class Proving {
    private static final long MANY_PAIRS = 100;
    private static final long WORK_FOR_BOUNDS = 10_000_000;

    private final Question question;
    private final Budget budget;

    Proving(Question question, Budget budget) {
        this.question = question;
        this.budget = budget;
    }

    Finding asPublished(Engine engine) {
        return prove(engine, question.net().rules(), new NetHints(question.net()), Facts.NONE,
                new KeptBounds(question.net().places(), budget));
    }

    Finding tuned(NetAnalyses analyses, ReachedStates reached) {
        TunedHints hints = new TunedHints(question, analyses, reached, budget);
        hints.prepare();
        List<Rule> live = question.net().rules(hints.facts().liveTransitions());
        return prove(Engine.IC3, live, hints, hints.facts(), hints.bounds());
    }

    private Finding prove(Engine engine, List<Rule> rules, NetHints hints, Facts facts, KeptBounds bounds) {
        NetSystem system = new NetSystem(question.net(), rules, budget);
        Prover<NetState> prover = Provers.create(engine, system, question.targets(), hints, budget);
        Outcome<NetState> outcome = prover.run();
        Map<String, Long> statistics = new LinkedHashMap<>(prover.statistics());
        if (engine == Engine.IC3) {
            statistics.put("bounds", (long) bounds.all().size());
            statistics.put("dead transitions", (long) question.net().rules().size() - rules.size());
        }
        if (outcome instanceof Outcome.Path<NetState> path) {
            return new Finding.Witness(PathReplay.of(path, question.net(), budget), engine.id(), statistics);
        }
        List<NetState> excluded = ((Outcome.CoveringSet<NetState>) outcome).excluded();
        Invariant invariant = new InvariantBuilder(question, excluded, facts, bounds, budget)
                .build(MANY_PAIRS, pair -> { });
        // One bound can stand for a quadratic number of pairs, so now it pays to look harder for some.
        for (int round = 1; invariant == null; round++) {
            hints.grant(WORK_FOR_BOUNDS << round);
            invariant = new InvariantBuilder(question, excluded, facts, bounds, budget)
                    .build(MANY_PAIRS << 3 * round, hints::refute);
        }
        return new Finding.Proof(invariant, engine.id(), statistics);
    }
}
