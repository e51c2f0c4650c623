package net.iic.engine.internal.net;

import java.util.Arrays;
import java.util.List;

import net.iic.engine.internal.ic3.Hints;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/** What every prover knows of a net: how to index its states, and the elements of F0. */
public class NetHints implements Hints<NetState> {
    private final CompiledNet net;

    /** Makes hints that know no invariant. */
    public NetHints(CompiledNet net) {
        this.net = net;
    }

    @Override
    public final int[] features(NetState state) {
        Tokens tokens = state.tokens();
        int size = tokens.size();
        for (int word = 0; word < state.words().size(); word++) {
            size += state.words().get(word).messages().size();
        }
        int[] features = new int[size];
        for (size = 0; size < tokens.size(); size++) {
            features[size] = tokens.place(size);
        }
        for (int index = 0; index < state.words().size(); index++) {
            Word word = state.words().get(index);
            long seen = 0;
            for (int position = 0; position < word.messages().size(); position++) {
                int message = word.messages().get(position);
                if (message >= Long.SIZE || (seen & 1L << message) == 0) {
                    features[size++] = net.places() + net.messageIndex(word.channel(), message);
                    seen |= message < Long.SIZE ? 1L << message : 0;
                }
            }
        }
        return size == features.length ? features : Arrays.copyOf(features, size);
    }

    /** Prefers a blocker that the rule's guard covers, since the generalisation then has to keep nothing for it. */
    @Override
    public final NetState initialBlocker(Predecessor<NetState> predecessor) {
        Tokens guard = net.rules().get(predecessor.action()).guard();
        Tokens tokens = net.entryAboveInitial(guard) >= 0 ? guard : predecessor.state().tokens();
        if (net.entryAboveInitial(tokens) >= 0) {
            return new NetState(net.leastAboveInitial(tokens));
        }
        Word word = predecessor.state().words().get(0);
        return new NetState(Tokens.NONE, List.of(Word.of(word.channel(), word.messages().get(0))));
    }
}
