package net.iic.engine.model;

import java.util.Objects;

/**
 * A claim about the reachable states of a net.
 *
 * @param name what reports call it
 * @param kind whether reaching the target is good or bad
 * @param target the states asked about; for {@code always D} these are the states that break {@code D}
 */
public record Property(String name, Kind kind, Condition target) {
    /** Rejects missing parts. */
    public Property {
        Objects.requireNonNull(name);
        Objects.requireNonNull(kind);
        Objects.requireNonNull(target);
    }

    /** Returns the claim that no reachable state satisfies {@code target}. */
    public static Property never(String name, Condition target) {
        return new Property(name, Kind.NEVER, target);
    }

    /** How the property was written. */
    public enum Kind {
        /** Holds if the target cannot be reached. */
        NEVER,
        /** Holds if the target, the negation of what was written, cannot be reached. */
        ALWAYS,
        /** Holds if the target can be reached from some initial state. */
        POSSIBLE
    }
}
