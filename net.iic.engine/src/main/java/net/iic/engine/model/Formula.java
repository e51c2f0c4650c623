package net.iic.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Any set of states: a Boolean combination of comparisons, enabled transitions and messages. A {@link Condition} is the
 * special case that more tokens never make false.
 *
 * <p>The records here are all the kinds that this release knows. A later one may add kinds, so the type is not sealed;
 * the engine refuses other implementations.
 */
public interface Formula {
    /** True in every state. */
    Formula TRUE = new All(List.of());
    /** True in no state. */
    Formula FALSE = new Any(List.of());

    /** Returns the operands of a connective; an atom has none. */
    default List<Formula> parts() {
        return List.of();
    }

    /** Returns the same set of states as a condition, if its form shows that it is upward-closed. */
    default Optional<Condition> asCondition(Net net) {
        return Optional.ofNullable(UpwardForm.of(this, true, net));
    }

    /** Returns the same set of states as a formula. */
    static Formula of(Condition condition) {
        if (condition instanceof Condition.AtLeast atom) {
            return new Comparison(atom.weights(), Relation.AT_LEAST, Tokens.NONE, atom.least());
        }
        if (condition instanceof Condition.Contains atom) {
            return new Contains(atom.word());
        }
        List<Formula> parts = new ArrayList<>();
        for (Condition part : condition.parts()) {
            parts.add(of(part));
        }
        return condition instanceof Condition.All ? new All(parts) : new Any(parts);
    }

    /** Compares the tokens on one place with a number. */
    static Formula compare(int place, Relation relation, long count) {
        return new Comparison(Tokens.of(place, 1), relation, Tokens.NONE, count);
    }

    /** Returns the complement, without a double negation. */
    static Formula not(Formula formula) {
        return formula instanceof Not negation ? negation.operand() : new Not(formula);
    }

    /**
     * The comparison {@code left relation right + constant}.
     *
     * @param left the factor of each place on the left side
     * @param relation how the sides compare
     * @param right the factor of each place on the right side
     * @param constant added to the right side; may be negative
     */
    record Comparison(Tokens left, Relation relation, Tokens right, long constant) implements Formula {
        /** Rejects missing parts. */
        public Comparison {
            Objects.requireNonNull(left);
            Objects.requireNonNull(relation);
            Objects.requireNonNull(right);
        }
    }

    /**
     * A transition can fire, perhaps after messages are lost, and with some choice for its transfers.
     *
     * @param transition an index into {@link Net#transitions()}
     */
    record Enabled(int transition) implements Formula {
    }

    /** No transition is {@link Enabled}. */
    record Deadlock() implements Formula {
    }

    /**
     * A channel has some messages in order, not necessarily adjacent.
     *
     * @param word the channel and the messages
     */
    record Contains(Word word) implements Formula {
    }

    /**
     * A negation.
     *
     * @param operand must be false
     */
    record Not(Formula operand) implements Formula {
        @Override
        public List<Formula> parts() {
            return List.of(operand);
        }
    }

    /**
     * A conjunction; without parts it is true.
     *
     * @param parts all must hold
     */
    record All(List<Formula> parts) implements Formula {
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
    record Any(List<Formula> parts) implements Formula {
        /** Copies the list. */
        public Any {
            parts = List.copyOf(parts);
        }
    }

    /** The six ways to compare numbers. */
    enum Relation {
        /** {@code <} */
        BELOW("<"),
        /** {@code <=} */
        AT_MOST("<="),
        /** {@code ==} */
        EQUAL("=="),
        /** {@code !=} */
        UNEQUAL("!="),
        /** {@code >=} */
        AT_LEAST(">="),
        /** {@code >} */
        ABOVE(">");

        private final String symbol;

        Relation(String symbol) {
            this.symbol = symbol;
        }

        /** Returns the operator as {@code .pn} spells it. */
        public String symbol() {
            return symbol;
        }

        /** Tells whether two numbers are so related, given the result of comparing the left one with the right. */
        public boolean accepts(int order) {
            if (order == 0) {
                return this == AT_MOST || this == EQUAL || this == AT_LEAST;
            }
            return this == UNEQUAL
                    || (order < 0 ? this == BELOW || this == AT_MOST : this == AT_LEAST || this == ABOVE);
        }

        /** Returns the relation that holds exactly when this one does not. */
        public Relation negated() {
            return List.of(AT_LEAST, ABOVE, UNEQUAL, EQUAL, BELOW, AT_MOST).get(ordinal());
        }

        /** Returns the relation with its sides swapped. */
        public Relation mirrored() {
            return List.of(ABOVE, AT_LEAST, EQUAL, UNEQUAL, AT_MOST, BELOW).get(ordinal());
        }
    }
}
