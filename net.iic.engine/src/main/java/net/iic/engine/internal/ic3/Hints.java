package net.iic.engine.internal.ic3;

import java.util.List;

import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * What a prover may know of a system beyond its definition. Every default knows nothing.
 *
 * <p>The states that hints call unreachable must form an inductive invariant by themselves. A covering set found with
 * hints is inductive only together with that invariant.
 *
 * @param <S> the states
 */
public interface Hints<S> {
    /** Returns the hints that know nothing. */
    static <S> Hints<S> none() {
        return new Hints<>() {
        };
    }

    /**
     * Returns small natural numbers by which to index a state, such as its marked places. A state has all the
     * features of the states below it.
     */
    default int[] features(S state) {
        return new int[0];
    }

    /** Returns an element of the paper's F0 that blocks a predecessor which is below no initial state. */
    default S initialBlocker(Predecessor<S> predecessor) {
        return predecessor.state();
    }

    /** Returns a state below {@code state} that is known to be unreachable, or null. It is asked in the hot loop. */
    default S knownBlocker(S state) {
        return null;
    }

    /** Takes some trouble to show a state unreachable; if that works, {@link #knownBlocker} knows it from then on. */
    default boolean refute(S state) {
        return false;
    }

    /** As {@link #refute}, but for a target, which is worth more trouble. */
    default boolean refuteTarget(S target) {
        return false;
    }

    /** Tells whether another search reports the states that it reaches. */
    default boolean knowsReachableStates() {
        return false;
    }

    /** Tells whether another search has reached a state above {@code state}. */
    default boolean isKnownReachable(S state) {
        return false;
    }

    /** Returns the steps of a path from an initial state to {@code state} if it is known reachable, else none. */
    default List<Predecessor<S>> knownPath(S state) {
        return List.of();
    }
}
