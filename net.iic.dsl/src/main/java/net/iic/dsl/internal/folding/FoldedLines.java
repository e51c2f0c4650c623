package net.iic.dsl.internal.folding;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.RandomAccess;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.internal.printing.ProofLine;
import net.iic.dsl.internal.printing.Vocabulary;
import net.iic.dsl.internal.symbols.NetNames;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;

/** The lines of a proof over families. Each is worded when it is asked for, since a view shows few of very many. */
public final class FoldedLines extends AbstractList<InvariantLine> implements RandomAccess {
    private final Vocabulary vocabulary;
    private final Families families;
    /** First the folds of the facts that are true in all states, then of those that are true in none. */
    private final List<Fold> folds = new ArrayList<>();
    private final int firstExcluded;

    /** Folds the invariant of some evidence and the facts of its proof. */
    public FoldedLines(Justification evidence, Net net, Vocabulary vocabulary, Families families) {
        this.vocabulary = vocabulary;
        this.families = families;
        List<ProofLine> facts = ProofLine.of(evidence, net);
        fold(facts, false);
        firstExcluded = folds.size();
        fold(facts, true);
    }

    /** Words the lines as claims that stand alone, with any constant that is the only one of its value. */
    public static FoldedLines standalone(Justification evidence, Net net, Map<String, Long> constants) {
        NetNames names = new NetNames(net);
        constants.keySet().forEach(name -> names.scope().of(Role.CONSTANT).put(name,
                new Symbol(Role.CONSTANT, name, 0, null)));
        return new FoldedLines(evidence, net, Vocabulary.standalone(net, names),
                new Families(names.scope(), names.members()::get, family -> constants));
    }

    private void fold(List<ProofLine> facts, boolean isExcluded) {
        folds.addAll(Folding.of(facts.stream().filter(fact -> fact.isExcluded() == isExcluded).map(ProofLine::formula)
                .toList(), families, 2));
    }

    @Override
    public int size() {
        return folds.size();
    }

    @Override
    public synchronized InvariantLine get(int line) {
        Fold fold = folds.get(line);
        boolean isExcluded = line >= firstExcluded;
        FoldedPhrase phrase = new FoldedPhrase(vocabulary, families);
        if (fold.isAlone()) {
            return new ProofLine(fold.seed(), isExcluded).word(phrase);
        }
        phrase.quantify(true, fold, () -> {
            if (isExcluded && fold.seed().parts().size() > 1) {
                phrase.add("not (").formula(fold.seed()).add(")");
            } else {
                phrase.formula(isExcluded ? Formula.not(fold.seed()) : fold.seed());
            }
        });
        return new InvariantLine(phrase.toString(), "always " + phrase, phrase.mentions());
    }
}
