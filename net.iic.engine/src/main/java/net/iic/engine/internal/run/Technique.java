package net.iic.engine.internal.run;

import java.util.Optional;
import java.util.function.Function;

/**
 * One way to answer a question, which works in slices so that a {@link Scheduler} can share the cores among several.
 * Slices may run on different threads, but never at the same time. All work is reported to the budget that the
 * technique was started with. A technique that throws {@link Stopped} gives up for that reason; the others go on.
 *
 * @param <R> the answer, which has not been checked yet
 */
public interface Technique<R> {
    /** The {@link #promise} of steady progress: enough for a core of its own, beside a handful of other techniques. */
    double PROGRESSING = 8;

    /** Works for about so many units, and returns the answer if it has one now. */
    Optional<R> advance(long units);

    /** Tells whether further work would be in vain. */
    default boolean isExhausted() {
        return false;
    }

    /**
     * Tells whether this technique would rather wait for a result of another. It is asked between slices, and must be
     * quick. If all that are left wait, they get their turns nevertheless.
     */
    default boolean isWaiting() {
        return false;
    }

    /** Returns how many times its share this technique deserves just now, as when it is ticking off its parts. */
    default double promise() {
        return 1;
    }

    /** Returns the technique that goes on in this one's place, and with its budget, once this one is exhausted. */
    default Optional<Technique<R>> successor() {
        return Optional.empty();
    }

    /** Returns the same technique with its answer converted. */
    default <T> Technique<T> map(Function<R, T> conversion) {
        Technique<R> inner = this;
        return new Technique<>() {
            @Override
            public Optional<T> advance(long units) {
                return inner.advance(units).map(conversion);
            }

            @Override
            public boolean isExhausted() {
                return inner.isExhausted();
            }

            @Override
            public boolean isWaiting() {
                return inner.isWaiting();
            }

            @Override
            public double promise() {
                return inner.promise();
            }

            @Override
            public Optional<Technique<T>> successor() {
                return inner.successor().map(next -> next.map(conversion));
            }
        };
    }
}
