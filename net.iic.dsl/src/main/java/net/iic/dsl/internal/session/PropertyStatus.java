package net.iic.dsl.internal.session;

import java.time.Duration;
import java.util.Optional;

import net.iic.dsl.internal.report.Explanation;
import net.iic.dsl.internal.report.Wording;
import net.iic.engine.Answer;
import net.iic.engine.Judgement;

/** Where one property stands. */
public sealed interface PropertyStatus {
    /** Returns a few words for people, such as {@code proved in 3 ms}. */
    String label();

    /** Returns the label as a line that can stand alone. */
    default String describe(String property) {
        return "Property '" + property + "' is " + label();
    }

    /** Returns one word for the kind of status, by which a front end chooses an icon and a colour. */
    String icon();

    /** Returns the last judgement. That of a {@link Stale} status speaks of the saved text, not of the editor's. */
    default Optional<Judgement> lastJudgement() {
        return Optional.empty();
    }

    /** Tells whether a judgement is on its way. */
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

    /**
     * The engine is at work on it. The label changes with time, although no new snapshot says so.
     *
     * @param since the {@link System#nanoTime()} at which the engine began
     * @param limit the time after which it gives up
     */
    record Running(long since, Duration limit) implements PropertyStatus {
        /** Returns how much of the limit is used by now. */
        public Duration used() {
            Duration used = Duration.ofNanos(System.nanoTime() - since);
            return used.compareTo(limit) < 0 ? used : limit;
        }

        @Override
        public String label() {
            return "running, " + used().toSeconds() + " s of "
                    + Wording.seconds(limit, limit.toMillisPart() == 0 ? 0 : 1) + " s";
        }

        @Override
        public String icon() {
            return "running";
        }
    }

    /**
     * The engine has returned.
     *
     * @param judgement a verdict with checked evidence, or the reason that there is none
     * @param note says so if the only trouble is that {@code any} includes zero processes; it comes a little later
     */
    record Done(Judgement judgement, Optional<String> note) implements PropertyStatus {
        /** Has no note. */
        public Done(Judgement judgement) {
            this(judgement, Optional.empty());
        }

        @Override
        public String label() {
            return Explanation.label(judgement) + (note.isPresent() ? ", but only with zero processes" : "");
        }

        @Override
        public String icon() {
            return switch (judgement.verdict()) {
                case HOLDS -> "proved";
                case VIOLATED -> "violated";
                case UNKNOWN -> "unknown";
            };
        }

        @Override
        public Optional<Judgement> lastJudgement() {
            return Optional.of(judgement);
        }

        /** Tells whether the search gave up for this reason. */
        public boolean gaveUp(Answer.Reason reason) {
            return judgement.unknown().filter(unknown -> unknown.reason().equals(reason.id())).isPresent();
        }
    }

    /**
     * The engine broke down, which is never a verdict.
     *
     * @param message what went wrong; the host's log has the details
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
        public Optional<Judgement> lastJudgement() {
            return saved.lastJudgement();
        }
    }
}
