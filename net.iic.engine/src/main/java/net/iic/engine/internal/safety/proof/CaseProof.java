package net.iic.engine.internal.safety.proof;

import java.util.List;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Proof;
import net.iic.engine.model.Formula;

/**
 * Shows that no reachable state satisfies a target, by ruling out cases until none is left.
 *
 * @param invariant is inductive by itself; it shows transitions dead, and serves {@link Case.Reason#INVARIANT}
 * @param terms what the cases speak of
 * @param cases in an order in which each follows from those before it; unit propagation then refutes the target
 */
public record CaseProof(Invariant invariant, List<Term> terms, List<Case> cases) implements Proof {
    /** Copies the lists. */
    public CaseProof {
        terms = List.copyOf(terms);
        cases = List.copyOf(cases);
    }

    @Override
    public String summary() {
        boolean hasFacts = false;
        boolean hasRemainders = false;
        for (Case each : cases) {
            hasFacts |= ProofFacts.isFact(each);
            hasRemainders |= each.reason() == Case.Reason.REMAINDER;
        }
        if (hasRemainders) {
            return "Some sums of places change only by multiples of a number" + (hasFacts
                    ? ", and these facts hold in every reachable state. Together they leave no such state."
                    : ", and so skip the values asked about.");
        }
        return hasFacts ? "These facts hold in every reachable state, and leave no state of the kind asked about."
                : "No state at all is of the kind asked about, whether or not it can be reached.";
    }

    @Override
    public List<Formula> facts() {
        return ProofFacts.of(this);
    }
}
