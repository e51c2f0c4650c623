package net.iic.engine.model;

import java.util.List;

/** One entry of a run: a firing, or a loop of them. */
public sealed interface Step {
    /**
     * A firing, with everything that makes it deterministic.
     *
     * @param transition an index into {@link Net#transitions()}
     * @param moves where the tokens of each transfer with several choices go; they must add up to the tokens of its
     *     source. Transfers with one choice need no entry.
     * @param lost the messages that vanish just before the firing, one after the other
     */
    record Fire(int transition, List<Move> moves, List<Loss> lost) implements Step {
        /** Copies the lists. */
        public Fire {
            moves = List.copyOf(moves);
            lost = List.copyOf(lost);
        }

        /** Makes a firing that chooses and loses nothing. */
        public Fire(int transition) {
            this(transition, List.of(), List.of());
        }
    }

    /**
     * A loop; its steps may be loops again.
     *
     * @param times how often the steps are taken
     * @param steps one round
     */
    record Repeat(long times, List<Step> steps) implements Step {
        /** Copies the list, and rejects a negative number of rounds. */
        public Repeat {
            steps = List.copyOf(steps);
            if (times < 0) {
                throw new IllegalArgumentException("a loop cannot run " + times + " times");
            }
        }
    }

    /**
     * Tokens that take one choice of a transfer.
     *
     * @param source the place that the transfer empties
     * @param choice an index into its {@link Transfer#choices()}
     * @param count how many tokens take that choice
     */
    record Move(int source, int choice, long count) {
    }

    /**
     * A message that vanishes from a channel.
     *
     * @param channel an index into {@link Net#channels()}
     * @param position where the message is once the earlier losses have happened; the head is at 0
     * @param message the message that is there
     */
    record Loss(int channel, int position, int message) {
    }
}
