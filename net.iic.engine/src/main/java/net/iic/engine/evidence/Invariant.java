package net.iic.engine.evidence;

import java.util.List;

import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/**
 * An inductive invariant: the states that cover no excluded entry and meet every bound. It holds initially, every
 * step keeps it, and no target state satisfies it.
 *
 * @param sums weighted sums of places that the other two lists use like places: in a net of n places, index n + i
 *     stands for {@code sums.get(i)}
 * @param excluded the least states that the invariant rules out
 * @param bounds the weighted sums that it limits
 */
public record Invariant(List<Tokens> sums, List<Exclusion> excluded, List<Bound> bounds) implements Evidence {
    /** Copies the lists. */
    public Invariant {
        sums = List.copyOf(sums);
        excluded = List.copyOf(excluded);
        bounds = List.copyOf(bounds);
    }

    /**
     * No reachable state has these tokens and, at the same time, these messages.
     *
     * @param tokens at least these
     * @param words each in order in its channel, not necessarily adjacent; at most one word for each channel
     */
    public record Exclusion(Tokens tokens, List<Word> words) {
        /** Copies the list. */
        public Exclusion {
            words = List.copyOf(words);
        }

        /** Makes an entry that says nothing of channels. */
        public Exclusion(Tokens tokens) {
            this(tokens, List.of());
        }
    }

    /**
     * In every reachable state a weighted sum of places is at most {@code max}.
     *
     * @param weights the factor of each place
     * @param max the limit
     */
    public record Bound(Tokens weights, long max) {
    }
}
