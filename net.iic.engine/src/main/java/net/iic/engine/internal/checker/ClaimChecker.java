package net.iic.engine.internal.checker;

import java.util.Optional;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;

/** The entry to the checker for claims of any kind. */
public final class ClaimChecker {
    private ClaimChecker() {
    }

    /**
     * Returns the first condition that keeps the evidence from showing that the claim holds, or that it does not.
     *
     * @throws ArithmeticException if the check needs a number that does not fit in a {@code long}
     * @throws TooLong if it would take more steps than the checker allows
     */
    public static Optional<String> findFlaw(Net net, Claim claim, boolean holds, Justification evidence,
            Runnable pulse) {
        try {
            if (!(claim instanceof Claim.Reachability safety)) {
                throw new Flaw("the checker knows no evidence for this kind of claim");
            }
            if (holds == (safety.kind() == Property.Kind.POSSIBLE)) {
                new TraceChecker(net, pulse).check(evidence, safety.target());
            } else {
                checkUnreachable(net, safety.target(), evidence, pulse);
            }
            return Optional.empty();
        } catch (Flaw flaw) {
            return Optional.of(flaw.getMessage());
        }
    }

    private static void checkUnreachable(Net net, Formula target, Justification evidence, Runnable pulse) {
        if (evidence.invariant().isEmpty()) {
            throw new Flaw("the evidence has neither an invariant nor a proof of a known kind");
        }
        new InvariantChecker(net, evidence.invariant().get(), pulse).check(target.asCondition(net)
                .orElseThrow(() -> new Flaw("an invariant can only answer a coverability question")));
    }
}
