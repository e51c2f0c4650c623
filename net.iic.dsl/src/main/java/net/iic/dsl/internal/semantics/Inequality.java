package net.iic.dsl.internal.semantics;

import net.iic.engine.model.Tokens;

/**
 * A weighted sum of places compared with a number.
 *
 * @param isMixed whether there are places on the other side too, which the other components then leave out
 * @param isMirrored whether the text has the places on the right
 */
record Inequality(Tokens weights, Relation relation, long bound, boolean isMixed, boolean isMirrored) {
    Inequality negated() {
        return new Inequality(weights, relation.negated(), bound, isMixed, isMirrored);
    }

    /** Tells whether it is true of the empty marking; without places that makes it true of all. */
    boolean holdsForNothing() {
        return relation.holds(0, bound);
    }

    /** Tells whether it says that the sum is at least {@link #least()}, and no more than that. */
    boolean isUpward() {
        return !isMixed && (relation == Relation.AT_LEAST || relation == Relation.MORE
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
