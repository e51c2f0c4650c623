package net.iic.engine.internal.net;

import java.util.List;

import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/**
 * A state of a net, ordered place by place and, in each channel, by the subword order.
 *
 * @param tokens the marking
 * @param words the channels that are not empty, in the order of the channels
 */
public record NetState(Tokens tokens, List<Word> words) {
    /** Makes a state with empty channels. */
    public NetState(Tokens tokens) {
        this(tokens, List.of());
    }

    /** Tells whether {@code other} has at least these tokens and messages. */
    public boolean isBelow(NetState other) {
        return other.tokens.covers(tokens) && (words.isEmpty() || Subwords.isBelow(words, other.words));
    }
}
