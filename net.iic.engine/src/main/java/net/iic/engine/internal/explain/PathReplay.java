package net.iic.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.net.Segment;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.wsts.Outcome.Path;

/** Turns a path, which goes through least states, into a run of the exact net. */
public final class PathReplay {
    private PathReplay() {
    }

    /**
     * Returns the run.
     *
     * @throws Stopped if the path exists only because a non-monotone guard was over-approximated
     */
    public static Run of(Path<NetState> path, CompiledNet net, Budget budget) {
        List<Segment> segments = new ArrayList<>();
        for (int position = 0; position < path.steps().size(); position++) {
            Rule rule = net.rules().get(path.steps().get(position).action());
            if (!rule.transition().isPlain()) {
                Replay replay = exactly(path, net, budget);
                if (replay instanceof Inhibited inhibited) {
                    throw Stopped.approximation("non-monotone guards are over-approximated, and the trace found that "
                            + "way does not replay on the exact net: " + inhibited.where());
                }
                return ((Success) replay).run();
            }
            segments.add(Segment.of(rule, 1));
        }
        return new Run.Plain(segments, path.target().tokens());
    }

    static Replay exactly(Path<NetState> path, CompiledNet net, Budget budget) {
        Tokens initial = net.initialCovering(path.stateAt(0).tokens());
        Simulator state = new Simulator(net.net(), initial);
        List<Step.Fire> steps = new ArrayList<>();
        for (int position = 0; position < path.steps().size(); position++) {
            budget.spend(500);
            Rule rule = net.rules().get(path.steps().get(position).action());
            for (Ceiling ceiling : rule.transition().atMost()) {
                if (state.tokens(ceiling.place()) > ceiling.most()) {
                    return new Inhibited("at step " + (position + 1) + ", " + rule.transition().name() + " needs "
                            + net.net().places().get(ceiling.place()).name() + " <= " + ceiling.most() + " but finds "
                            + state.tokens(ceiling.place()));
                }
            }
            List<Step.Move> moves = !rule.transfers() ? List.of() : rule.movesTowards(
                    net.sums().extend(state.marking()), path.stateAt(position + 1).tokens(), budget);
            steps.add(new Step.Fire(rule.index(), moves, state.lossesBefore(rule.index())));
            state.fire(steps.get(position));
        }
        return new Success(new Run.Exact(initial, steps));
    }

    /** How the replay of a path ended. */
    sealed interface Replay {
    }

    record Success(Run.Exact run) implements Replay {
    }

    record Inhibited(String where) implements Replay {
    }
}
