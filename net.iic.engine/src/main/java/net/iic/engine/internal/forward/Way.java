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
 * The exact steps that lead to a state, last first. Immutable, so searches share the beginnings of their ways, and
 * other threads may read them.
 *
 * @param initial the marking at which the way starts
 * @param last the last step, or null if there is none
 * @param earlier the way up to that step
 * @param length the number of steps
 */
record Way(Tokens initial, Step.Fire last, Way earlier, int length) {
    Way(Tokens initial) {
        this(initial, null, null, 0);
    }

    Way then(Step.Fire step) {
        return new Way(initial, step, this, length + 1);
    }

    Run.Exact toRun() {
        List<Step.Fire> steps = new ArrayList<>(length);
        for (Way way = this; way.last != null; way = way.earlier) {
            steps.add(way.last);
        }
        Collections.reverse(steps);
        return new Run.Exact(initial, steps);
    }

    /** Offers the state at the end of this way to the prover. */
    void publish(Simulator state, Question question, ReachedStates shared, Budget budget) {
        if (shared != null && shared.hasRoom()) {
            budget.spend(100 + 2L * question.net().places());
            shared.publish(question.net().stateOf(state), this::toRun, budget);
        }
    }
}
