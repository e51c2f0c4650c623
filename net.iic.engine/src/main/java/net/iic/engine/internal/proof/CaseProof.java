package net.iic.engine.internal.proof;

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
            return "Each state in question " + (hasFacts ? "breaks one of these facts, which always hold, or " : "")
                    + "needs a value that a sum of places skips, since it changes only by multiples of a number.";
        }
        return hasFacts ? "These facts always hold, and together they rule out the states in question."
                : "The condition alone rules out the states in question, whatever the net does.";
    }

    @Override
    public List<Formula> facts() {
        return ProofFacts.of(this);
    }
}
