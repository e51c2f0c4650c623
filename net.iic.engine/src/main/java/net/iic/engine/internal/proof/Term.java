package net.iic.engine.internal.proof;

import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.model.Word;

/** A statement about one state. In a {@link CaseProof}, the literal n stands for the n-th term, and -n denies it. */
public sealed interface Term {
    /**
     * The comparison {@code sum >= least}.
     *
     * @param sum the weighted places
     * @param least the smallest value that makes it true
     */
    record AtLeast(LinearForm sum, long least) implements Term {
    }

    /**
     * A channel has some messages in order.
     *
     * @param word the channel and the messages
     */
    record Contains(Word word) implements Term {
    }

    /**
     * Some choice of a transition's transfers provides all that it withdraws. Proofs know nothing more of this term.
     *
     * @param transition an index into the net's transitions
     */
    record CanWithdraw(int transition) implements Term {
    }

    /**
     * A conjunction.
     *
     * @param literals of earlier terms; the array is not to be changed
     */
    record All(int[] literals) implements Term {
    }
}
