package net.iic.engine;

import java.util.Locale;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Trace;

/** Whether a property's target can be reached, with evidence that has passed the checker. */
public sealed interface Answer {
    /**
     * The target can be reached.
     *
     * @param trace a run that ends in it
     */
    record Reachable(Trace trace) implements Answer {
    }

    /**
     * The target cannot be reached.
     *
     * @param invariant holds in all reachable states and in no target state
     */
    record Unreachable(Invariant invariant) implements Answer {
    }

    /**
     * The search ended without an answer.
     *
     * @param reason the cause, for programs
     * @param explanation the cause, for people
     */
    record Unknown(Reason reason, String explanation) implements Answer {
    }

    /** Why there is no answer. */
    enum Reason {
        /** The time ran out. */
        TIMEOUT,
        /** The caller cancelled the check. */
        CANCELLED,
        /** The search needed more memory than there is. */
        MEMORY,
        /** A number of tokens left the range of 64-bit integers. */
        OVERFLOW,
        /** The target is reachable when non-monotone guards are over-approximated, but no exact run was found. */
        APPROXIMATION;

        /** Returns the word that reports use. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
