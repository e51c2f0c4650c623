package net.iic.dsl.internal.printing;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.RandomAccess;
import net.iic.dsl.InvariantLine;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/** The lines of an invariant. Each is worded when it is asked for, since a view shows few of very many. */
public final class InvariantLines extends AbstractList<InvariantLine> implements RandomAccess {
    private final Invariant invariant;
    private final int places;
    private final Vocabulary vocabulary;

    /** Words nothing yet. */
    public InvariantLines(Invariant invariant, Net net, Vocabulary vocabulary) {
        this.invariant = invariant;
        this.vocabulary = vocabulary;
        places = net.places().size();
    }

    @Override
    public int size() {
        return invariant.bounds().size() + invariant.excluded().size();
    }

    @Override
    public InvariantLine get(int line) {
        int bounds = invariant.bounds().size();
        return Objects.checkIndex(line, size()) < bounds ? bound(invariant.bounds().get(line))
                : exclusion(invariant.excluded().get(line - bounds));
    }

    private InvariantLine bound(Invariant.Bound bound) {
        Tokens.Builder weights = Tokens.builder();
        for (int entry = 0; entry < bound.weights().size(); entry++) {
            Tokens sum = expand(bound.weights().place(entry));
            for (int term = 0; term < sum.size(); term++) {
                weights.add(sum.place(term), Math.multiplyExact(sum.count(term), bound.weights().count(entry)));
            }
        }
        Phrase phrase = new Phrase(vocabulary).sum(weights.build()).add(" <= " + bound.max());
        return new InvariantLine(phrase.toString(), "always " + phrase, phrase.mentions());
    }

    private InvariantLine exclusion(Invariant.Exclusion exclusion) {
        List<Condition> atoms = new ArrayList<>();
        for (int entry = 0; entry < exclusion.tokens().size(); entry++) {
            atoms.add(new Condition.AtLeast(expand(exclusion.tokens().place(entry)), exclusion.tokens().count(entry)));
        }
        for (Word word : exclusion.words()) {
            atoms.add(new Condition.Contains(word));
        }
        Phrase phrase = new Phrase(vocabulary).add("never ").formula(Formula.of(new Condition.All(atoms)));
        return new InvariantLine(phrase.toString(), phrase.toString(), phrase.mentions());
    }

    private Tokens expand(int placeOrSum) {
        return placeOrSum < places ? Tokens.of(placeOrSum, 1) : invariant.sums().get(placeOrSum - places);
    }
}
