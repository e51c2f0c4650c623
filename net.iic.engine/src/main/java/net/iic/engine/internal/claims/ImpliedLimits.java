package net.iic.engine.internal.claims;

import java.util.HashMap;
import java.util.Map;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.proof.Lemmas.Lemma;
import net.iic.engine.model.Tokens;

/** Reads off an invariant how large a sum can be, which is often much less than the question that it answered. */
final class ImpliedLimits {
    private ImpliedLimits() {
    }

    /** Returns a lemma with the best limit that some evidence gives each of the places that it was found for. */
    static Lemma tighten(Lemma asked, Justification evidence) {
        if (evidence.invariant().isEmpty()) {
            return asked.provedBy(evidence);
        }
        Map<Integer, Long> limits = new HashMap<>(asked.limits());
        ofPlaces(evidence.invariant().get()).forEach((place, most) -> limits.computeIfPresent(place,
                (key, stated) -> Math.min(stated, most)));
        return Lemma.limiting(limits).provedBy(evidence);
    }

    /** Returns the least limit of a sum that the checker sees in an invariant at a glance, if it is below another. */
    static long ofSum(Tokens sum, long asked, Invariant invariant, int places) {
        int tracked = invariant.sums().indexOf(sum);
        if (tracked < 0 && sum.size() > 1) {
            return asked;
        }
        Long most = ofPlaces(invariant).get(tracked < 0 ? sum.place(0) : places + tracked);
        return most == null ? asked : Math.min(asked, Math.multiplyExact(most, tracked < 0 ? sum.count(0) : 1));
    }

    private static Map<Integer, Long> ofPlaces(Invariant invariant) {
        Map<Integer, Long> limits = new HashMap<>();
        for (Invariant.Bound bound : invariant.bounds()) {
            for (int entry = 0; entry < bound.weights().size(); entry++) {
                limits.merge(bound.weights().place(entry), bound.max() / bound.weights().count(entry), Math::min);
            }
        }
        for (Invariant.Exclusion entry : invariant.excluded()) {
            if (entry.tokens().size() == 1 && entry.words().isEmpty()) {
                limits.merge(entry.tokens().place(0), entry.tokens().count(0) - 1, Math::min);
            }
        }
        return limits;
    }
}
