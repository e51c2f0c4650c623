package net.iic.engine;

import java.util.Set;

import net.iic.engine.model.Condition;
import net.iic.engine.model.Tokens;

/**
 * Signs of a mistake in a model. Each is certain, but a quick analysis does not find all that there are.
 *
 * @param deadTransitions transitions that can never fire
 * @param unmarkedPlaces places that never hold a token
 */
public record Findings(Set<Integer> deadTransitions, Set<Integer> unmarkedPlaces) {
    /** Copies the sets. */
    public Findings {
        deadTransitions = Set.copyOf(deadTransitions);
        unmarkedPlaces = Set.copyOf(unmarkedPlaces);
    }

    /** Tells whether a target is out of reach for the plain reason that places it needs are never marked. */
    public boolean isVacuous(Condition target) {
        if (target instanceof Condition.AtLeast atom) {
            Tokens weights = atom.weights();
            for (int entry = 0; entry < weights.size(); entry++) {
                if (!unmarkedPlaces.contains(weights.place(entry))) {
                    return false;
                }
            }
            return atom.least() > 0 && !weights.isEmpty();
        }
        if (target instanceof Condition.Any) {
            return !target.parts().isEmpty() && target.parts().stream().allMatch(this::isVacuous);
        }
        return target.parts().stream().anyMatch(this::isVacuous);
    }
}
