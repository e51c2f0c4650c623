package net.iic.engine.internal.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.forward.EquationWalk;
import net.iic.engine.internal.forward.ForwardNet;
import net.iic.engine.internal.forward.TreeSearch;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.net.Segment;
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
        return new Trace(initial(run), LoopFolder.fold(steps(run.segments()), budget));
    }

    private List<Step> steps(List<Segment> segments) {
        List<Step> steps = new ArrayList<>();
        for (Segment segment : segments) {
            budget.tick();
            List<Step> round = segment.transition() < 0 ? steps(segment.body())
                    : List.of(new Step.Fire(segment.transition()));
            if (segment.times() >= LoopFolder.FEWEST_ROUNDS) {
                steps.add(new Step.Repeat(segment.times(), round));
            }
            for (int time = 0; time < segment.times() && segment.times() < LoopFolder.FEWEST_ROUNDS; time++) {
                steps.addAll(round);
            }
        }
        return steps;
    }

    @Override
    Run.Plain trim(Run.Plain run) {
        return RunTrimmer.trim(net, run, budget);
    }

    @Override
    Tokens initial(Run.Plain run) {
        return RunTrimmer.initial(net, run, budget);
    }

    @Override
    Run.Plain anyRunFrom(Tokens initial, Run.Plain known) {
        return isLong(known) ? null
                : TreeSearch.novelFirst(forwardNet(initial, known), null, budget).advance(WORK_PER_SEARCH);
    }

    @Override
    Run.Plain shortestRunFrom(Tokens initial, Run.Plain known) {
        ForwardNet forwardNet = forwardNet(initial, known);
        Run.Plain shortest = isLong(known) ? null
                : TreeSearch.breadthFirst(forwardNet, budget).advance(WORK_PER_SEARCH);
        if (shortest != null || firings(known.segments()) < LONG_ENOUGH_TO_PLAN) {
            return shortest;
        }
        Run.Plain planned = new EquationWalk(forwardNet, 0, budget).advance(WORK_TO_PLAN);
        planned = planned == null ? known : trim(planned);
        boolean simpler = firings(planned.segments()) < firings(known.segments())
                || firings(planned.segments()) == firings(known.segments())
                        && planned.segments().size() < known.segments().size();
        return simpler ? planned : null;
    }

    private boolean isLong(Run.Plain run) {
        return firings(run.segments()) > LONGEST_TO_SEARCH;
    }

    private double firings(List<Segment> segments) {
        budget.spend(segments.size());
        double firings = 0;
        for (Segment segment : segments) {
            firings += segment.times() * (segment.transition() < 0 ? firings(segment.body()) : 1);
        }
        return firings;
    }

    private ForwardNet forwardNet(Tokens initial, Run.Plain known) {
        List<Rule> rules = net.rules();
        if (rules.size() > SMALL) {
            BitSet used = new BitSet();
            collect(known.segments(), used);
            rules = question.net().rules(used.stream().toArray());
        }
        List<NetState> targets = question.targets().size() > SMALL ? List.of(new NetState(known.target()))
                : question.targets();
        budget.spend(20L * net.places());
        return new ForwardNet(Markings.dense(net.sums().extend(initial), net.places()), rules, targets, budget);
    }

    private static void collect(List<Segment> segments, BitSet transitions) {
        for (Segment segment : segments) {
            if (segment.transition() >= 0) {
                transitions.set(segment.transition());
            }
            collect(segment.body(), transitions);
        }
    }
}
