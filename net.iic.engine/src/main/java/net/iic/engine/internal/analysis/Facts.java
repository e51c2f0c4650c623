package net.iic.engine.internal.analysis;

import net.iic.engine.model.Tokens;

/**
 * An inductive invariant that a forward fixpoint found. It speaks of the net's own places only, and so serves every
 * property of the net. Immutable.
 */
public interface Facts {
    /** Knows nothing, and so cannot list the live transitions. */
    Facts NONE = new Facts() {
        @Override
        public Tokens blocker(Tokens tokens) {
            return null;
        }

        @Override
        public int[] liveTransitions() {
            throw new UnsupportedOperationException("no analysis has been run");
        }
    };

    /** Returns a marking of one or two tokens that is below {@code tokens} and is never covered, or null. */
    Tokens blocker(Tokens tokens);

    /** Returns the transitions that may fire, those that can fire soonest first. The array is not to be changed. */
    int[] liveTransitions();
}
