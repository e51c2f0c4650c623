package net.iic.engine.internal.ic3;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.wsts.WellStructuredSystem;

/**
 * The states above a basis, indexed as the frames are.
 *
 * @param <S> the states
 */
public final class UpwardClosedSet<S> {
    private final LemmaIndex<S> index;

    /** Makes the empty set. */
    public UpwardClosedSet(WellStructuredSystem<S> system, Hints<S> hints, Budget budget) {
        index = new LemmaIndex<>(system, hints, budget);
    }

    /** Adds all states above {@code state}. */
    public void add(S state) {
        index.addWithoutRemoving(state, Lemma.FOREVER);
    }

    /** Takes an object that was added out of the basis. */
    public void remove(S state) {
        index.remove(state);
    }

    /** Returns an element of the basis below {@code state}, or null if the state is not in the set. */
    public S witness(S state) {
        Lemma<S> lemma = index.strongestBelow(state, Lemma.FOREVER);
        return lemma == null ? null : lemma.state;
    }
}
