package net.iic.dsl.internal.printing;

import java.util.ArrayList;
import java.util.List;
import net.iic.dsl.InvariantLine;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/**
 * One line of a proof: a condition that is true in all reachable states, or in none.
 *
 * @param isExcluded whether it is true in none, and so worded with {@code never}
 */
public record ProofLine(Formula formula, boolean isExcluded) {
    /** Lists the bounds of an invariant and then its excluded entries, with named sums written out. */
    static List<ProofLine> of(Invariant invariant, Net net) {
        List<ProofLine> facts = new ArrayList<>();
        for (Invariant.Bound bound : invariant.bounds()) {
            Tokens.Builder weights = Tokens.builder();
            for (int entry = 0; entry < bound.weights().size(); entry++) {
                Tokens sum = expand(bound.weights().place(entry), invariant, net);
                for (int term = 0; term < sum.size(); term++) {
                    weights.add(sum.place(term), Math.multiplyExact(sum.count(term), bound.weights().count(entry)));
                }
            }
            facts.add(new ProofLine(new Formula.Comparison(weights.build(), Relation.AT_MOST, Tokens.NONE, bound.max()),
                    false));
        }
        for (Invariant.Exclusion exclusion : invariant.excluded()) {
            List<Formula> atoms = new ArrayList<>();
            for (int entry = 0; entry < exclusion.tokens().size(); entry++) {
                atoms.add(new Formula.Comparison(expand(exclusion.tokens().place(entry), invariant, net),
                        Relation.AT_LEAST, Tokens.NONE, exclusion.tokens().count(entry)));
            }
            for (Word word : exclusion.words()) {
                atoms.add(new Formula.Contains(word));
            }
            facts.add(new ProofLine(new Formula.All(atoms), true));
        }
        return facts;
    }

    /** Lists the facts of the invariant in some evidence, and then those of its proof. */
    public static List<ProofLine> of(Justification evidence, Net net) {
        List<ProofLine> facts =
                evidence.invariant().isPresent() ? of(evidence.invariant().get(), net) : new ArrayList<>();
        if (evidence.proof().isPresent()) {
            for (Formula formula : evidence.proof().get().facts()) {
                facts.add(formula instanceof Formula.Not negation ? new ProofLine(negation.operand(), true)
                        : new ProofLine(formula, false));
            }
        }
        return facts;
    }

    /** Words the fact by itself, into an empty phrase. */
    public InvariantLine word(Phrase phrase) {
        phrase.add(isExcluded ? "never " : "").formula(formula);
        return new InvariantLine(phrase.toString(), (isExcluded ? "" : "always ") + phrase, phrase.mentions());
    }

    private static Tokens expand(int placeOrSum, Invariant invariant, Net net) {
        int places = net.places().size();
        return placeOrSum < places ? Tokens.of(placeOrSum, 1) : invariant.sums().get(placeOrSum - places);
    }
}
