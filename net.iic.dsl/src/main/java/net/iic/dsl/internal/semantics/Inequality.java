package net.iic.dsl.internal.semantics;

import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Tokens;

/**
 * The comparison {@code weights relation right + bound}, in which no place is on both sides.
 *
 * @param weights empty only if there are no places at all
 */
record Inequality(Tokens weights, Relation relation, Tokens right, long bound) {
    Inequality negated() {
        return new Inequality(weights, relation.negated(), right, bound);
    }

    /** Tells whether there are places on both sides. */
    boolean isMixed() {
        return !right.isEmpty();
    }

    /** Tells whether it is true of the empty marking; without places that makes it true of all. */
    boolean holdsForNothing() {
        return relation.accepts(Long.compare(0, bound));
    }

    /** Tells whether it says that the sum is at least {@link #least()}, and no more than that. */
    boolean isUpward() {
        return !isMixed() && (relation == Relation.AT_LEAST || relation == Relation.ABOVE
                || relation == Relation.UNEQUAL && bound == 0);
    }

    /**
     * Returns the smallest sum that is large enough.
     *
     * @throws ArithmeticException if that is not a {@code long}
     */
    long least() {
        return relation == Relation.AT_LEAST || relation == Relation.EQUAL ? bound : Math.incrementExact(bound);
    }
}
