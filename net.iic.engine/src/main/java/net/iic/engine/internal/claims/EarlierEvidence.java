package net.iic.engine.internal.claims;

import java.util.Optional;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Limit;
import net.iic.engine.internal.checker.ClaimChecker;
import net.iic.engine.internal.checker.TooLong;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;

/** Tries the evidence for an earlier version of a claim or its net, before any search. */
final class EarlierEvidence {
    private EarlierEvidence() {
    }

    /** Returns the verdict that the checker still accepts the evidence for, unless a search could do better. */
    static Optional<Conclusion> confirm(Net net, Claim claim, Justification earlier, Budget budget) {
        if (earlier == Justification.NONE || !earlier.bound().map(Limit::isExact).orElse(true)) {
            return Optional.empty();
        }
        Justification evidence = earlier;
        boolean holds;
        if (claim instanceof Claim.Reachability safety) {
            boolean isReached = earlier.trace().isPresent();
            holds = isReached == (safety.kind() == Property.Kind.POSSIBLE);
            // A coverability question is owed an invariant wherever there is one.
            if (!isReached && earlier.invariant().isEmpty() && claim.asProperty(net).isPresent()
                    && !net.features().contains(Net.Feature.NON_MONOTONE_GUARDS)) {
                return Optional.empty();
            }
            evidence = isReached ? Justification.of(earlier.trace().get()).withLostAtEnd(earlier.lostAtEnd())
                    : proofAlone(earlier);
        } else {
            holds = earlier.places().isEmpty() && earlier.cause().isEmpty();
        }
        try {
            return ClaimChecker.findFlaw(net, claim, holds, evidence, budget::tick).isPresent() ? Optional.empty()
                    : Conclusion.of(holds, evidence, "earlier evidence");
        } catch (TooLong | ArithmeticException uncheckable) {
            return Optional.empty();
        }
    }

    /** Returns the invariant or the proof of some evidence, without its other parts. */
    static Justification proofAlone(Justification evidence) {
        return evidence.invariant().map(Justification::of)
                .orElse(evidence.proof().map(Justification.NONE::withProof).orElse(Justification.NONE));
    }
}
