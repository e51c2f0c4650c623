package net.iic.engine.internal.forward;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * The exact steps that lead to a state, last first. Immutable, so searches share the beginnings of their paths, and
 * other threads may read them.
 *
 * @param initial the marking at which the path starts
 * @param last the last step, or null if there is none
 * @param earlier the path up to that step
 * @param length the number of steps
 */
record ExactPath(Tokens initial, Step.Fire last, ExactPath earlier, int length) {
    ExactPath(Tokens initial) {
        this(initial, null, null, 0);
    }

    ExactPath then(Step.Fire step) {
        return new ExactPath(initial, step, this, length + 1);
    }

    Run.Exact toRun() {
        List<Step.Fire> steps = new ArrayList<>(length);
        for (ExactPath path = this; path.last != null; path = path.earlier) {
            steps.add(path.last);
        }
        Collections.reverse(steps);
        return new Run.Exact(initial, steps);
    }

    /** Offers the state at the end of this path to the prover. */
    void publish(Simulator state, Question question, ReachedStates shared, Budget budget) {
        if (shared != null && shared.hasRoom()) {
            budget.spend(100 + 2L * question.net().places());
            shared.publish(question.net().stateOf(state), this::toRun, budget);
        }
    }
}
