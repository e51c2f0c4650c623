package net.iic.dsl.ui.internal.verification;

import java.time.Duration;
import java.util.Locale;
import java.util.Optional;

import net.iic.engine.Answer;
import net.iic.engine.Result;
import net.iic.engine.Verdict;

/** Where one property stands. */
public sealed interface PropertyStatus {
    /** Returns a few words for people, such as {@code proved in 3 ms}. */
    String label();

    /** Returns the label as a line that can stand alone. */
    default String describe(String property) {
        return "Property '" + property + "' is " + label();
    }

    /** Returns the name of the icon, which also names the status's colour and its annotation in the gutter. */
    String icon();

    /** Returns the last result. That of a {@link Stale} status speaks of the saved text, not of the editor's. */
    default Optional<Result> lastResult() {
        return Optional.empty();
    }

    /** Tells whether a result is on its way. */
    default boolean isPending() {
        return this instanceof Queued || this instanceof Running;
    }

    /** Nobody has asked for a verdict: verifying on save is off. */
    record Unchecked() implements PropertyStatus {
        @Override
        public String label() {
            return "not verified";
        }

        @Override
        public String icon() {
            return "stale";
        }
    }

    /** Waits for other properties or other files. */
    record Queued() implements PropertyStatus {
        @Override
        public String label() {
            return "queued";
        }

        @Override
        public String icon() {
            return "queued";
        }
    }

    /** The engine is at work on it. */
    record Running() implements PropertyStatus {
        @Override
        public String label() {
            return "running";
        }

        @Override
        public String icon() {
            return "running";
        }
    }

    /**
     * The engine has returned.
     *
     * @param result a verdict with checked evidence, or the reason that there is none
     */
    record Done(Result result) implements PropertyStatus {
        @Override
        public String label() {
            if (result.answer() instanceof Answer.Unknown unknown) {
                return "unknown: " + unknown.explanation();
            }
            boolean holds = result.verdict() == Verdict.HOLDS;
            if (result.answer() instanceof Answer.Reachable reachable) {
                long length = reachable.trace().length();
                String steps = String.format(Locale.ROOT, "%,d %s", length, length == 1 ? "step" : "steps");
                return holds ? "proved in " + time() + ", reached in " + steps : "violated in " + steps;
            }
            return holds ? "proved in " + time() : "violated: no run gets there";
        }

        @Override
        public String icon() {
            return switch (result.verdict()) {
                case HOLDS -> "proved";
                case VIOLATED -> "violated";
                case UNKNOWN -> "unknown";
            };
        }

        @Override
        public Optional<Result> lastResult() {
            return Optional.of(result);
        }

        /** Tells whether the search gave up for this reason. */
        public boolean gaveUp(Answer.Reason reason) {
            return result.answer() instanceof Answer.Unknown unknown && unknown.reason() == reason;
        }

        private String time() {
            Duration time = result.time();
            return time.toSeconds() == 0 ? Math.max(1, time.toMillis()) + " ms"
                    : String.format(Locale.ROOT, "%.1f s", time.toMillis() / 1000.0);
        }
    }

    /**
     * The engine broke down, which is never a verdict.
     *
     * @param message what went wrong; the error log has the details
     */
    record Failed(String message) implements PropertyStatus {
        @Override
        public String label() {
            return "unknown: internal error: " + message;
        }

        @Override
        public String icon() {
            return "unknown";
        }
    }

    /**
     * The text has changed since it was saved.
     *
     * @param saved the status for the saved text
     */
    record Stale(PropertyStatus saved) implements PropertyStatus {
        @Override
        public String label() {
            return "stale: save to verify";
        }

        @Override
        public String icon() {
            return "stale";
        }

        @Override
        public Optional<Result> lastResult() {
            return saved.lastResult();
        }
    }
}
