package net.iic.engine.wsts;

import java.util.List;

/**
 * A transition system whose steps are monotone in a well-quasi-order of its states. A state stands for itself and all
 * states above it.
 *
 * <p>IC3 is sure to end only if the order is downward-finite: each state has finitely many states below it. The first
 * three methods define the system, and evidence is checked against them alone. The other two only make proofs shorter
 * and quicker.
 *
 * @param <S> the states, which must be immutable
 */
public interface WellStructuredSystem<S> {
    /** The order: tells whether {@code upper} can do whatever {@code lower} can. It is reflexive and transitive. */
    boolean isBelow(S lower, S upper);

    /** The initial test: tells whether some initial state is above {@code state}. */
    boolean isBelowInitial(S state);

    /**
     * The predecessor basis: a state can step to one above {@code state} exactly if it is above one of the results.
     * The basis need not be minimal, and may leave out what is itself above {@code state}.
     */
    Iterable<Predecessor<S>> predecessors(S state);

    /**
     * The generalisation: given why each predecessor of {@code state} is out of reach, returns a state below it for
     * which the same reasons do. The result is not below an initial state, and each of its predecessors is above the
     * result or above one of the blockers.
     *
     * @param blocked the predecessors of {@code state} that are not above it; the list is valid during the call only
     */
    default S generalise(S state, List<Blocked<S>> blocked) {
        return state;
    }

    /**
     * Proposes states strictly below {@code state}, the boldest first. IC3 tests each, and learns it in place of
     * {@code state} if it is out of reach too.
     */
    default Iterable<S> weakenings(S state) {
        return List.of();
    }

    /**
     * One element of a predecessor basis.
     *
     * @param <S> the states
     * @param action your number for the step that is taken; it comes back in paths
     * @param state where the step starts
     */
    record Predecessor<S>(int action, S state) {
    }

    /**
     * A predecessor and the reason that it is out of reach.
     *
     * @param <S> the states
     * @param predecessor an element of the basis
     * @param blocker a state below it that is known to be out of reach
     */
    record Blocked<S>(Predecessor<S> predecessor, S blocker) {
    }
}
