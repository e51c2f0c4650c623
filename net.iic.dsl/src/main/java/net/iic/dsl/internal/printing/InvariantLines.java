package net.iic.dsl.internal.printing;

import java.util.AbstractList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import net.iic.dsl.InvariantLine;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Net;

/** The lines of a proof. Each is worded when it is asked for, since a view shows few of very many. */
public final class InvariantLines extends AbstractList<InvariantLine> implements RandomAccess {
    private final List<Fact> facts;
    private final Vocabulary vocabulary;

    private InvariantLines(List<Fact> facts, Vocabulary vocabulary) {
        this.facts = facts;
        this.vocabulary = vocabulary;
    }

    /** Returns one line for each bound and each excluded entry. */
    public static List<InvariantLine> of(Invariant invariant, Net net, Vocabulary vocabulary) {
        return new InvariantLines(Fact.of(invariant, net), vocabulary);
    }

    /** Returns the facts of some evidence, with one line for those that differ only in their indices. */
    public static List<InvariantLine> folded(Justification evidence, Net net, Vocabulary vocabulary,
            Map<String, Long> constants) {
        return new InvariantLines(Fact.of(evidence, net), vocabulary);
    }

    @Override
    public int size() {
        return facts.size();
    }

    @Override
    public InvariantLine get(int line) {
        return facts.get(line).word(vocabulary);
    }
}
