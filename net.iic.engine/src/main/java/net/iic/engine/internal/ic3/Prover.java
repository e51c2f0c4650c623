package net.iic.engine.internal.ic3;

import java.util.Map;

import net.iic.engine.wsts.Outcome;

/**
 * A backward search that decides one coverability question.
 *
 * @param <S> the states
 */
public interface Prover<S> {
    /** Returns a path or a covering set, unless the budget unwinds the search first. Call it once. */
    Outcome<S> run();

    /** Returns counters of the work done so far, for people. */
    Map<String, Long> statistics();
}
