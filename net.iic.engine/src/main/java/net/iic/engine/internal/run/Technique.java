package net.iic.engine.internal.run;

import java.util.Optional;

/**
 * One way to answer a question, which works in slices so that a {@link Scheduler} can share the cores among several.
 * Slices may run on different threads, but never at the same time. All work is reported to the budget that the
 * technique was started with. A technique that throws {@link Stopped} gives up for that reason; the others go on.
 *
 * @param <R> the answer, which has not been checked yet
 */
public interface Technique<R> {
    /** Works for about so many units, and returns the answer if it has one now. */
    Optional<R> advance(long units);

    /** Tells whether further work would be in vain. */
    default boolean isExhausted() {
        return false;
    }
}
