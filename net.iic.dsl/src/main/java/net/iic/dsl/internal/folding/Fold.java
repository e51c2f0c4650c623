package net.iic.dsl.internal.folding;

import net.iic.engine.model.Formula;

/**
 * Formulas that one quantifier stands for: the instances of a seed at the points of a box that pass a filter.
 *
 * @param substitution null if the seed stands alone
 * @param from the least value of each variable
 * @param to the greatest value of each variable
 * @param first the least position of those formulas in the list that was folded
 */
record Fold(Formula seed, Substitution substitution, Filter filter, long[] from, long[] to, int first) {
    static Fold alone(Formula formula, int position) {
        return new Fold(formula, null, Filter.NONE, new long[0], new long[0], position);
    }

    boolean isAlone() {
        return substitution == null;
    }
}
