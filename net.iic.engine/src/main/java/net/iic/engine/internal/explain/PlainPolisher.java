package net.iic.engine.internal.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.forward.Arena;
import net.iic.engine.internal.forward.EquationWalk;
import net.iic.engine.internal.forward.TreeSearch;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Leg;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** Polishes a run of plain steps. In a large net its searches keep to the transitions of the run. */
final class PlainPolisher extends Polisher<Run.Plain> {
    private static final int SMALL = 500;
    private static final long WORK_TO_PLAN = 5 * WORK_PER_SEARCH;
    /** A search that takes one step at a time cannot improve on a run much longer than this. */
    private static final int LONGEST_TO_SEARCH = 400;
    private static final int LONG_ENOUGH_TO_PLAN = 8;

    private final Question question;
    private final CompiledNet net;

    PlainPolisher(Question question, Budget budget) {
        super(question.net().net(), budget);
        this.question = question;
        net = question.net();
    }

    Trace traceOf(Run.Plain raw) {
        Run.Plain run = polish(raw);
        return new Trace(initial(run), LoopFolder.fold(steps(run.legs()), budget));
    }

    private List<Step> steps(List<Leg> legs) {
        List<Step> steps = new ArrayList<>();
        for (Leg leg : legs) {
            budget.tick();
            List<Step> round = leg.transition() < 0 ? steps(leg.body()) : List.of(new Step.Fire(leg.transition()));
            if (leg.times() >= LoopFolder.FEWEST_ROUNDS) {
                steps.add(new Step.Repeat(leg.times(), round));
            }
            for (int time = 0; time < leg.times() && leg.times() < LoopFolder.FEWEST_ROUNDS; time++) {
                steps.addAll(round);
            }
        }
        return steps;
    }

    @Override
    Run.Plain trim(Run.Plain run) {
        return LegTrimmer.trim(net, run, budget);
    }

    @Override
    Tokens initial(Run.Plain run) {
        return LegTrimmer.initial(net, run, budget);
    }

    @Override
    Run.Plain anyRunFrom(Tokens initial, Run.Plain known) {
        return isLong(known) ? null
                : TreeSearch.novelFirst(arena(initial, known), null, budget).advance(WORK_PER_SEARCH);
    }

    @Override
    Run.Plain shortestRunFrom(Tokens initial, Run.Plain known) {
        Arena arena = arena(initial, known);
        Run.Plain shortest = isLong(known) ? null : TreeSearch.breadthFirst(arena, budget).advance(WORK_PER_SEARCH);
        if (shortest != null || firings(known.legs()) < LONG_ENOUGH_TO_PLAN) {
            return shortest;
        }
        Run.Plain planned = new EquationWalk(arena, 0, budget).advance(WORK_TO_PLAN);
        planned = planned == null ? known : trim(planned);
        boolean simpler = firings(planned.legs()) < firings(known.legs())
                || firings(planned.legs()) == firings(known.legs()) && planned.legs().size() < known.legs().size();
        return simpler ? planned : null;
    }

    private boolean isLong(Run.Plain run) {
        return firings(run.legs()) > LONGEST_TO_SEARCH;
    }

    private double firings(List<Leg> legs) {
        budget.spend(legs.size());
        double firings = 0;
        for (Leg leg : legs) {
            firings += leg.times() * (leg.transition() < 0 ? firings(leg.body()) : 1);
        }
        return firings;
    }

    private Arena arena(Tokens initial, Run.Plain known) {
        List<Rule> rules = net.rules();
        if (rules.size() > SMALL) {
            BitSet used = new BitSet();
            collect(known.legs(), used);
            rules = question.net().rules(used.stream().toArray());
        }
        List<NetState> targets = question.targets().size() > SMALL ? List.of(new NetState(known.target()))
                : question.targets();
        budget.spend(20L * net.places());
        return new Arena(Markings.dense(net.sums().extend(initial), net.places()), rules, targets, budget);
    }

    private static void collect(List<Leg> legs, BitSet transitions) {
        for (Leg leg : legs) {
            if (leg.transition() >= 0) {
                transitions.set(leg.transition());
            }
            collect(leg.body(), transitions);
        }
    }
}
