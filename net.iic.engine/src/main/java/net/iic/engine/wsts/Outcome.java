package net.iic.engine.wsts;

import java.util.List;

import net.iic.engine.Answer;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * Whether a well-structured system can reach a state above one of its targets.
 *
 * @param <S> the states
 */
public sealed interface Outcome<S> {
    /**
     * It can. The first state of the path is below an initial state. From any state above the state of a step, its
     * action can lead above the state of the next step, and the last action above {@code target}.
     *
     * @param <S> the states
     * @param steps in the order in which they are taken; empty if the target is below an initial state
     * @param target the target that is reached
     */
    record Path<S>(List<Predecessor<S>> steps, S target) implements Outcome<S> {
        /** Copies the list. */
        public Path {
            steps = List.copyOf(steps);
        }

        /** Returns the least state from which the steps at {@code position} and after reach the target. */
        public S stateAt(int position) {
            return position == steps.size() ? target : steps.get(position).state();
        }
    }

    /**
     * It cannot. The states above none of {@code excluded} include the initial states and no target, and no step
     * leaves them.
     *
     * @param <S> the states
     * @param excluded a basis of the complement of the covering set
     */
    record CoveringSet<S>(List<S> excluded) implements Outcome<S> {
        /** Copies the list. */
        public CoveringSet {
            excluded = List.copyOf(excluded);
        }
    }

    /**
     * The search ended without an answer.
     *
     * @param <S> the states
     * @param why the limit that was reached
     */
    record Unknown<S>(Answer.Unknown why) implements Outcome<S> {
    }
}
