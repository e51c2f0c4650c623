package net.iic.engine.internal.proof;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Proof;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;

/**
 * Separate proofs that places are bounded and that transitions are dead.
 *
 * @param lemmas each is checked by itself
 * @param places the number of places in the net, after which an invariant numbers its sums
 */
public record Lemmas(List<Lemma> lemmas, int places) implements Proof {
    /** Copies the list. */
    public Lemmas {
        lemmas = List.copyOf(lemmas);
    }

    @Override
    public String summary() {
        if (lemmas.size() == 1 && lemmas.get(0).evidence().proof().isPresent()) {
            return lemmas.get(0).evidence().proof().get().summary();
        }
        return lemmas.isEmpty() ? "There is nothing to prove."
                : "The net starts with these facts true, and no step can break them.";
    }

    @Override
    public List<Formula> facts() {
        Set<Formula> facts = new LinkedHashSet<>();
        for (Lemma lemma : lemmas) {
            facts.addAll(ProofText.facts(lemma.evidence(), places));
        }
        return List.copyOf(facts);
    }

    /**
     * No reachable state exceeds one of some limits, or enables one of some transitions.
     *
     * @param limits the most tokens on each of some places
     * @param dead the transitions
     * @param evidence an invariant or a proof that {@link #target()} cannot be reached
     */
    public record Lemma(SortedMap<Integer, Long> limits, List<Integer> dead, Justification evidence) {
        /** Copies the collections. */
        public Lemma {
            limits = Collections.unmodifiableSortedMap(new TreeMap<>(limits));
            dead = List.copyOf(dead);
        }

        /** Returns the statement about places, without evidence yet. */
        public static Lemma limiting(Map<Integer, Long> limits) {
            return new Lemma(new TreeMap<>(limits), List.of(), Justification.NONE);
        }

        /** Returns the statement about transitions, without evidence yet. */
        public static Lemma excluding(List<Integer> dead) {
            return new Lemma(new TreeMap<>(), dead, Justification.NONE);
        }

        /** Returns the same statement with its evidence. */
        public Lemma provedBy(Justification proof) {
            return new Lemma(limits, dead, proof);
        }

        /** Returns the states that the lemma rules out. */
        public Formula target() {
            List<Formula> cases = new ArrayList<>();
            limits.forEach((place, most) -> cases.add(Formula.compare(place, Relation.ABOVE, most)));
            dead.forEach(transition -> cases.add(new Formula.Enabled(transition)));
            return cases.size() == 1 ? cases.get(0) : new Formula.Any(cases);
        }
    }
}
