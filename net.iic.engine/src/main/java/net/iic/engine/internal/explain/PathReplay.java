package net.iic.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Leg;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.wsts.Outcome.Path;

/** Turns a prover's path, which goes through least states, into a run of the exact net. */
public final class PathReplay {
    private PathReplay() {
    }

    /**
     * Returns the run.
     *
     * @throws Stopped if the path exists only because a non-monotone guard was over-approximated
     */
    public static Run of(Path<NetState> path, CompiledNet net, Budget budget) {
        List<Rule> rules = new ArrayList<>();
        boolean plain = true;
        for (int position = 0; position < path.steps().size(); position++) {
            rules.add(net.rules().get(path.steps().get(position).action()));
            plain &= rules.get(position).transition().isPlain();
        }
        if (plain) {
            List<Leg> legs = new ArrayList<>();
            for (Rule rule : rules) {
                legs.add(Leg.of(rule, 1));
            }
            return new Run.Plain(legs, path.target().tokens());
        }
        Tokens initial = net.initialCovering(path.stateAt(0).tokens());
        Simulator state = new Simulator(net.net(), initial);
        List<Step.Fire> steps = new ArrayList<>();
        for (Rule rule : rules) {
            budget.spend(500);
            requireCeilings(rule, state, steps.size(), net);
            List<Step.Move> moves = !rule.transfers() ? List.of() : rule.movesTowards(
                    net.sums().extend(state.marking()), path.stateAt(steps.size() + 1).tokens(), budget);
            Step.Fire step = new Step.Fire(rule.index(), moves, state.lossesBefore(rule.index()));
            state.fire(step);
            steps.add(step);
        }
        return new Run.Exact(initial, steps);
    }

    private static void requireCeilings(Rule rule, Simulator state, int position, CompiledNet net) {
        for (Ceiling ceiling : rule.transition().atMost()) {
            long tokens = state.tokens(ceiling.place());
            if (tokens > ceiling.most()) {
                String place = net.net().places().get(ceiling.place()).name();
                throw Stopped.approximation("non-monotone guards are over-approximated, and the trace found that way "
                        + "does not replay on the exact net: at step " + (position + 1) + ", "
                        + rule.transition().name() + " needs " + place + " <= " + ceiling.most() + " but finds "
                        + tokens);
            }
        }
    }
}
