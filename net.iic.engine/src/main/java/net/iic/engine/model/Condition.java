package net.iic.engine.model;

import java.util.ArrayList;
import java.util.List;

/** An upward-closed set of states: more tokens and more messages never make a condition false. */
public sealed interface Condition {
    /** Returns the operands of a conjunction or disjunction; an atom has none. */
    default List<Condition> parts() {
        return List.of();
    }

    /** Returns {@code place >= count}. */
    static Condition atLeast(int place, long count) {
        return new AtLeast(Tokens.of(place, 1), count);
    }

    /** Returns the condition that the marking covers {@code tokens}. */
    static Condition covers(Tokens tokens) {
        List<Condition> atoms = new ArrayList<>();
        for (int entry = 0; entry < tokens.size(); entry++) {
            atoms.add(atLeast(tokens.place(entry), tokens.count(entry)));
        }
        return atoms.size() == 1 ? atoms.get(0) : new All(atoms);
    }

    /**
     * Returns the condition that a transition can fire, perhaps after messages are lost.
     *
     * @throws IllegalArgumentException if the transition has a non-monotone guard or withdraws tokens
     */
    static Condition enabled(Transition transition) {
        if (!transition.atMost().isEmpty() || !transition.withdraw().isEmpty()) {
            throw new IllegalArgumentException("being enabled is no coverability question for " + transition.name());
        }
        List<Condition> parts = new ArrayList<>(List.of(covers(transition.guard())));
        for (Word word : transition.receives()) {
            parts.add(new Contains(word));
        }
        return parts.size() == 1 ? parts.get(0) : new All(parts);
    }

    /**
     * A weighted sum of places is large enough.
     *
     * @param weights the factor of each place
     * @param least the smallest sum that satisfies the condition; zero or less makes it true everywhere
     */
    record AtLeast(Tokens weights, long least) implements Condition {
    }

    /**
     * A channel has some messages in order, not necessarily adjacent.
     *
     * @param word the channel and the messages
     */
    record Contains(Word word) implements Condition {
    }

    /**
     * A conjunction; without parts it is true.
     *
     * @param parts all must hold
     */
    record All(List<Condition> parts) implements Condition {
        /** Copies the list. */
        public All {
            parts = List.copyOf(parts);
        }
    }

    /**
     * A disjunction; without parts it is false.
     *
     * @param parts one must hold
     */
    record Any(List<Condition> parts) implements Condition {
        /** Copies the list. */
        public Any {
            parts = List.copyOf(parts);
        }
    }
}
