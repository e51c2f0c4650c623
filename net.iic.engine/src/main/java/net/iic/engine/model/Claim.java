package net.iic.engine.model;

import java.util.Objects;
import java.util.Optional;

/**
 * Anything that can be asked of a net. A {@link Property} is the special case of a coverability question.
 *
 * <p>The records here are all the kinds that this release knows. A later one may add kinds, so the type is not sealed;
 * the engine refuses other implementations.
 */
public interface Claim {
    /** Returns what reports call the claim. */
    String name();

    /** Returns the same claim as a property, if it is a coverability question. */
    default Optional<Property> asProperty(Net net) {
        return Optional.empty();
    }

    /** Returns the same question as a claim. */
    static Claim of(Property property) {
        return new Reachability(property.name(), property.kind(), Formula.of(property.target()));
    }

    /** Returns the claim that no reachable state satisfies {@code target}. */
    static Claim never(String name, Formula target) {
        return new Reachability(name, Property.Kind.NEVER, target);
    }

    /** Returns the claim that every reachable state satisfies {@code invariant}. */
    static Claim always(String name, Formula invariant) {
        return new Reachability(name, Property.Kind.ALWAYS, Formula.not(invariant));
    }

    /** Returns the claim that some reachable state satisfies {@code target}. */
    static Claim possible(String name, Formula target) {
        return new Reachability(name, Property.Kind.POSSIBLE, target);
    }

    /**
     * {@code never}, {@code always} or {@code possible}.
     *
     * @param name what reports call it
     * @param kind whether reaching the target is good or bad
     * @param target the states asked about; for {@code always D} these are the states that break {@code D}
     */
    record Reachability(String name, Property.Kind kind, Formula target) implements Claim {
        /** Rejects missing parts. */
        public Reachability {
            Objects.requireNonNull(name);
            Objects.requireNonNull(kind);
            Objects.requireNonNull(target);
        }

        @Override
        public Optional<Property> asProperty(Net net) {
            Optional<Condition> condition = target.asCondition(net);
            return condition.isEmpty() ? Optional.empty() : Optional.of(new Property(name, kind, condition.get()));
        }
    }

    /**
     * {@code bounded a + 2 * b}: some number limits the sum in all reachable states.
     *
     * @param name what reports call it
     * @param sum the factor of each place
     */
    record BoundedSum(String name, Tokens sum) implements Claim {
    }

    /**
     * {@code bounded}: some number limits every place.
     *
     * @param name what reports call it
     */
    record Bounded(String name) implements Claim {
    }

    /**
     * {@code safe}: no place ever has two tokens.
     *
     * @param name what reports call it
     */
    record Safe(String name) implements Claim {
    }

    /**
     * {@code quasilive}: each transition fires in some run.
     *
     * @param name what reports call it
     */
    record QuasiLive(String name) implements Claim {
    }

    /**
     * {@code always possible}: from each reachable state, some run reaches the goal.
     *
     * @param name what reports call it
     * @param goal the states that must stay within reach
     */
    record AlwaysPossible(String name, Formula goal) implements Claim {
    }

    /**
     * {@code live}: each transition can always become enabled again.
     *
     * @param name what reports call it
     */
    record Live(String name) implements Claim {
    }

    /**
     * {@code sound}: a workflow net can always end with one token on its sink and no other, and has no dead transition.
     *
     * @param name what reports call it
     */
    record Sound(String name) implements Claim {
    }
}
