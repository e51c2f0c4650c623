package net.iic.engine.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Step;

/** Turns the transitions that a backward search has found into a run of the exact net. */
public final class ExactReplay {
    private ExactReplay() {
    }

    /** Returns the run, if the net can follow the path to a target, perhaps by losing the messages that are left. */
    public static Optional<Witness> follow(Target target, long[] initial, List<Waypoint> path, Budget budget) {
        Explorer explorer = new Explorer(target, budget);
        explorer.state.reset(initial);
        List<Step> steps = new ArrayList<>();
        for (Waypoint waypoint : path) {
            Step.Fire step = explorer.firing.obstacle(waypoint.transition()) < 0 ? take(waypoint, explorer) : null;
            if (step == null) {
                return Optional.empty();
            }
            steps.add(step);
        }
        for (int channel = 0; channel < explorer.state.channels(); channel++) {
            while (!explorer.state.queue(channel).isEmpty() && !explorer.evaluator.holds()) {
                steps.add(explorer.firing.loss(channel, 0));
                explorer.firing.take(steps.get(steps.size() - 1));
            }
        }
        return explorer.evaluator.holds() ? Optional.of(new Witness(initial, steps)) : Optional.empty();
    }

    private static Step.Fire take(Waypoint waypoint, Explorer explorer) {
        int mark = explorer.state.mark();
        for (Step.Fire way : explorer.firing.ways(waypoint.transition())) {
            explorer.firing.take(way);
            if (waypoint.accepts().test(explorer.state.tokens)) {
                return way;
            }
            explorer.state.undoTo(mark);
        }
        return null;
    }

    /**
     * One step of a path.
     *
     * @param transition what fires
     * @param accepts tells whether the path can go on from a marking after it
     */
    public record Waypoint(int transition, Predicate<long[]> accepts) {
    }
}
