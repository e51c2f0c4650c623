package net.iic.engine.internal.explain;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.net.Segment;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.wsts.Outcome.Path;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * Shortens a run of any class of net by going backwards from the target: it keeps the least state that the rest needs,
 * and always goes on from the earliest moment of the run at which that was there.
 */
public final class RunSlicer {
    /** The time is quadratic in the steps, and all their states are kept. */
    private static final int MOST_STEPS = 1 << 12;
    private static final long MOST_COUNTS = 1 << 20;

    private RunSlicer() {
    }

    static Run.Exact slice(Run.Exact run, Question question, Budget budget) {
        CompiledNet net = question.net();
        if (run.steps().size() > MOST_STEPS || (long) run.steps().size() * net.places() > MOST_COUNTS) {
            return run;
        }
        List<NetState> states = states(run, net, budget);
        NetState target = firstBelow(question.targets(), states.get(states.size() - 1));
        Path<NetState> path = new Path<>(steps(run, states, target, net, budget), target);
        // With fewer steps there may be more tokens in the way of a non-monotone guard.
        return PathReplay.exactly(path, net, budget) instanceof PathReplay.Success success ? success.run() : run;
    }

    /** Returns the steps of a path to a state, given a run that ends above it. */
    public static List<Predecessor<NetState>> stepsTo(NetState state, Run run, CompiledNet net, Budget budget) {
        if (run instanceof Run.Exact exact) {
            return steps(exact, states(exact, net, budget), state, net, budget);
        }
        List<Segment> firings = ((Run.Plain) run).segments();
        List<Predecessor<NetState>> steps = new ArrayList<>();
        Tokens needed = state.tokens();
        for (int position = firings.size() - 1; position >= 0; position--) {
            budget.spend(20L * needed.size());
            needed = firings.get(position).effect().before(needed);
            steps.add(new Predecessor<>(firings.get(position).transition(), new NetState(needed)));
        }
        Collections.reverse(steps);
        return steps;
    }

    private static List<Predecessor<NetState>> steps(Run.Exact run, List<NetState> states, NetState target,
            CompiledNet net, Budget budget) {
        List<Predecessor<NetState>> steps = new ArrayList<>();
        NetState needed = target;
        for (int moment = earliest(needed, states, budget); moment > 0; moment = earliest(needed, states, budget)) {
            Rule rule = net.rules().get(run.steps().get(moment - 1).transition());
            needed = firstBelow(rule.before(needed, budget), states.get(moment - 1));
            steps.add(new Predecessor<>(rule.index(), needed));
        }
        Collections.reverse(steps);
        return steps;
    }

    private static List<NetState> states(Run.Exact run, CompiledNet net, Budget budget) {
        Simulator simulator = new Simulator(net.net(), run.initial());
        List<NetState> states = new ArrayList<>(List.of(net.stateOf(simulator)));
        for (Step.Fire step : run.steps()) {
            budget.spend(500 + 2L * net.places());
            simulator.fire(step);
            states.add(net.stateOf(simulator));
        }
        return states;
    }

    private static int earliest(NetState needed, List<NetState> states, Budget budget) {
        int moment = 0;
        while (!needed.isBelow(states.get(moment))) {
            budget.spend(10);
            moment++;
        }
        return moment;
    }

    private static NetState firstBelow(List<NetState> basis, NetState state) {
        return basis.stream().filter(element -> element.isBelow(state)).findFirst()
                .orElseThrow(() -> new IllegalStateException("a run leaves the predecessor basis at " + state));
    }
}
