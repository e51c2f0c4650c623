package net.iic.engine.internal.ic3;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.wsts.Outcome.Path;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * A state that leads to a target, with the way there.
 *
 * @param <S> the states
 */
final class Obligation<S> {
    final S state;
    /** The next state on the way, or null if this is the target. */
    private final Obligation<S> successor;
    private final int action;
    /** How far the search for a predecessor has come at the present level; null before it starts. */
    InductionQuery<S> query;

    /** Makes the obligation of a target. */
    Obligation(S target) {
        state = target;
        successor = null;
        action = -1;
    }

    Obligation(Predecessor<S> predecessor, Obligation<S> successor) {
        this.state = predecessor.state();
        this.successor = successor;
        this.action = predecessor.action();
    }

    /** Returns the obligation at the start of some steps that lead to this one. */
    Obligation<S> after(List<Predecessor<S>> steps) {
        Obligation<S> first = this;
        for (int position = steps.size() - 1; position >= 0; position--) {
            first = new Obligation<>(steps.get(position), first);
        }
        return first;
    }

    Path<S> pathToTarget() {
        List<Predecessor<S>> steps = new ArrayList<>();
        Obligation<S> at = this;
        while (at.successor != null) {
            steps.add(new Predecessor<>(at.action, at.state));
            at = at.successor;
        }
        return new Path<>(steps, at.state);
    }
}
