package net.iic.dsl.ui.internal.views.trace;

import net.iic.dsl.internal.report.Sequence;
import net.iic.engine.model.Step;

/** One line of the trace table. It stands for the firings between two positions of the trace. */
public sealed interface Row {
    /** Returns the number of loops around this row. */
    int depth();

    /** Returns the number of firings before this row. */
    long from();

    /** Returns the position whose state the row shows. */
    long to();

    /** The initial state. */
    record Start() implements Row {
        @Override
        public int depth() {
            return 0;
        }

        @Override
        public long from() {
            return 0;
        }

        @Override
        public long to() {
            return 0;
        }
    }

    /** One firing. */
    record Single(int depth, long from, Step.Fire step) implements Row {
        @Override
        public long to() {
            return from + 1;
        }
    }

    /** The messages that are lost after the last firing. */
    record Losses(long from) implements Row {
        @Override
        public int depth() {
            return 0;
        }

        @Override
        public long to() {
            return from;
        }
    }

    /**
     * Consecutive rounds of a loop. Unfolded, the row is a mere heading, and the rows below it take its firings.
     *
     * @param first the number of earlier rounds
     * @param whole whether these are all rounds of the loop
     */
    record Rounds(int depth, long from, Sequence round, long first, long count, boolean whole, boolean folded)
            implements Row {
        @Override
        public long to() {
            return folded ? end() : from;
        }

        /** Returns the position after the last of these rounds. */
        public long end() {
            return from + count * round.length();
        }

        Rounds toggled() {
            return new Rounds(depth, from, round, first, count, whole, !folded);
        }
    }
}
