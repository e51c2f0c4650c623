package net.iic.engine.internal.ic3;

import java.util.Map;

import net.iic.engine.internal.run.Technique;
import net.iic.engine.wsts.Outcome;

/**
 * A backward search that decides one coverability question.
 *
 * @param <S> the states
 */
public interface Prover<S> extends Technique<Outcome<S>> {
    /** Works until there is a path or a covering set, unless the budget unwinds the search first. */
    default Outcome<S> run() {
        return advance(Long.MAX_VALUE / 2).orElseThrow();
    }

    /** Returns counters of the work done so far, for people. */
    Map<String, Long> statistics();
}
