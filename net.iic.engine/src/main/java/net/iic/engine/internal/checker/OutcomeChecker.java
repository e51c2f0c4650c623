package net.iic.engine.internal.checker;

import java.util.List;
import java.util.Optional;

import net.iic.engine.wsts.Outcome;
import net.iic.engine.wsts.WellStructuredSystem;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * Checks the outcome for a user's own system against its order, its initial test and its predecessor basis.
 *
 * @param <S> the states
 */
public final class OutcomeChecker<S> {
    private final WellStructuredSystem<S> system;
    private final Runnable pulse;

    /** Makes a checker that calls {@code pulse} in every loop. */
    public OutcomeChecker(WellStructuredSystem<S> system, Runnable pulse) {
        this.system = system;
        this.pulse = pulse;
    }

    /** Returns the first condition that a path or a covering set fails, if any. */
    public Optional<String> findFlaw(List<S> targets, Outcome<S> outcome) {
        try {
            if (outcome instanceof Outcome.Path<S> path) {
                check(path, targets);
            } else if (outcome instanceof Outcome.CoveringSet<S> cover) {
                check(cover.excluded(), targets);
            }
            return Optional.empty();
        } catch (Flaw flaw) {
            return Optional.of(flaw.getMessage());
        }
    }

    private void check(Outcome.Path<S> path, List<S> targets) {
        if (!system.isBelowInitial(path.stateAt(0)) || !isAboveAny(path.target(), targets)) {
            throw new Flaw("the path does not lead from an initial state to a target");
        }
        for (int position = 0; position < path.steps().size(); position++) {
            Predecessor<S> step = path.steps().get(position);
            boolean possible = false;
            for (Predecessor<S> predecessor : system.predecessors(path.stateAt(position + 1))) {
                pulse.run();
                possible |= predecessor.action() == step.action() && system.isBelow(predecessor.state(), step.state());
            }
            if (!possible) {
                throw new Flaw("step " + (position + 1) + " of the path is not possible");
            }
        }
    }

    private void check(List<S> excluded, List<S> targets) {
        for (S target : targets) {
            if (!isAboveAny(target, excluded)) {
                throw new Flaw("the target " + target + " is not excluded");
            }
        }
        for (S state : excluded) {
            if (system.isBelowInitial(state)) {
                throw new Flaw("the excluded state " + state + " is below an initial state");
            }
            for (Predecessor<S> predecessor : system.predecessors(state)) {
                if (!isAboveAny(predecessor.state(), excluded)) {
                    throw new Flaw(predecessor.state() + " leads to the excluded state " + state);
                }
            }
        }
    }

    private boolean isAboveAny(S state, List<S> basis) {
        for (S element : basis) {
            pulse.run();
            if (system.isBelow(element, state)) {
                return true;
            }
        }
        return false;
    }
}
