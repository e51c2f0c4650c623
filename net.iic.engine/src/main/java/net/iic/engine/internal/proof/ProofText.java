package net.iic.engine.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Proof;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Tokens;

/** Turns the parts of proofs into words and facts for people. */
final class ProofText {
    private ProofText() {
    }

    static String count(long number, String one, String many) {
        return String.format(Locale.ROOT, "%,d %s", number, number == 1 ? one : many);
    }

    /** Returns the facts of a proof, or the lines of an invariant, for a net of so many places. */
    static List<Formula> facts(Justification evidence, int places) {
        if (evidence.invariant().isEmpty()) {
            return evidence.proof().map(Proof::facts).orElse(List.of());
        }
        Invariant invariant = evidence.invariant().get();
        List<Formula> facts = new ArrayList<>();
        for (Invariant.Bound bound : invariant.bounds()) {
            Tokens weights = expand(bound.weights(), invariant, places);
            facts.add(new Formula.Comparison(weights, Relation.AT_MOST, Tokens.NONE, bound.max()));
        }
        for (Invariant.Exclusion entry : invariant.excluded()) {
            facts.add(excluding(entry, invariant, places));
        }
        return facts;
    }

    private static Formula excluding(Invariant.Exclusion entry, Invariant invariant, int places) {
        List<Formula> parts = new ArrayList<>();
        Tokens tokens = entry.tokens();
        for (int index = 0; index < tokens.size(); index++) {
            Tokens sum = expand(Tokens.of(tokens.place(index), 1), invariant, places);
            if (tokens.size() == 1 && entry.words().isEmpty()) {
                long most = tokens.count(index) - 1;
                return new Formula.Comparison(sum, most == 0 ? Relation.EQUAL : Relation.AT_MOST, Tokens.NONE, most);
            }
            parts.add(new Formula.Comparison(sum, Relation.AT_LEAST, Tokens.NONE, tokens.count(index)));
        }
        entry.words().forEach(word -> parts.add(new Formula.Contains(word)));
        return new Formula.Not(parts.size() == 1 ? parts.get(0) : new Formula.All(parts));
    }

    private static Tokens expand(Tokens weights, Invariant invariant, int places) {
        Tokens.Builder expanded = Tokens.builder();
        for (int entry = 0; entry < weights.size(); entry++) {
            int place = weights.place(entry);
            Tokens sum = place < places ? Tokens.of(place, 1) : invariant.sums().get(place - places);
            for (int term = 0; term < sum.size(); term++) {
                expanded.add(sum.place(term), Math.multiplyExact(sum.count(term), weights.count(entry)));
            }
        }
        return expanded.build();
    }
}
