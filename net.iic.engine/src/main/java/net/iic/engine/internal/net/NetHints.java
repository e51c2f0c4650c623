package net.iic.engine.internal.net;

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
        int[] features = new int[tokens.size() + state.words().size()];
        for (int entry = 0; entry < tokens.size(); entry++) {
            features[entry] = tokens.place(entry);
        }
        for (int word = 0; word < state.words().size(); word++) {
            features[tokens.size() + word] = net.places() + state.words().get(word).channel();
        }
        return features;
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
