package net.iic.engine.internal.proof;

import java.util.Locale;

/**
 * Some literals that are never all true in a reachable state that satisfies the target, and why not.
 *
 * @param literals of the proof's terms; the array is not to be changed
 * @param reason how the checker sees that
 * @param factors for {@link Reason#SUM}, one for each literal; otherwise none
 */
public record Case(int[] literals, Reason reason, long[] factors) {
    /** The rules of the proof system. */
    public enum Reason {
        /** The literals ask for tokens and messages that the proof's invariant excludes. */
        INVARIANT,
        /** No initial state is in the case, and no step leads into it from outside all such cases. */
        INDUCTION,
        /** The comparisons, each times its factor, add up to a contradiction (Farkas's lemma). */
        SUM,
        /** Two comparisons confine a sum to values that it skips, since it changes only by multiples of a number. */
        REMAINDER,
        /** A channel would contain a word, but not a part of that word. */
        SUBWORD,
        /** With the target, the literals lead by unit propagation into an earlier case. */
        PROPAGATION;

        /** Returns the word that certificates use. */
        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
