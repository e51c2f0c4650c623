package net.iic.engine.internal.exact;

import java.util.List;
import java.util.function.Supplier;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/** Is shown the states that a forward search reaches by single firings, for the sake of a prover. */
public interface StateObserver {
    /** Tells whether it is still worth showing states. */
    boolean isInterested();

    /** Takes a state with the contents of its channels; {@code run} leads there, and is valid during the call only. */
    void reached(Tokens marking, List<Word> words, Supplier<Witness> run);
}
