package net.iic.dsl.internal.printing;

import java.util.AbstractList;
import java.util.List;
import java.util.RandomAccess;
import net.iic.dsl.InvariantLine;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.model.Net;

/** The lines of an invariant. Each is worded when it is asked for, since a view shows few of very many. */
public final class InvariantLines extends AbstractList<InvariantLine> implements RandomAccess {
    private final List<ProofLine> facts;
    private final Vocabulary vocabulary;

    /** Has one line for each bound and each excluded entry. */
    public InvariantLines(Invariant invariant, Net net, Vocabulary vocabulary) {
        facts = ProofLine.of(invariant, net);
        this.vocabulary = vocabulary;
    }

    @Override
    public int size() {
        return facts.size();
    }

    @Override
    public InvariantLine get(int line) {
        return facts.get(line).word(new Phrase(vocabulary));
    }
}
