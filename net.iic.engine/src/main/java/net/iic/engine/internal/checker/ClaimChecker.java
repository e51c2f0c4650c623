package net.iic.engine.internal.checker;

import java.util.Collection;
import java.util.List;
import java.util.Optional;
import net.iic.engine.evidence.Justification;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.model.Workflow;

/** The entry to the checker for claims of any kind. */
public final class ClaimChecker {
    private ClaimChecker() {
    }

    /**
     * Returns the first condition that keeps the evidence from showing that the claim holds, or that it does not.
     *
     * @throws ArithmeticException if the check needs a number that does not fit in a {@code long}
     * @throws TooLong if it would take more steps or memory than the checker allows
     */
    public static Optional<String> findFlaw(Net net, Claim claim, boolean holds, Justification evidence,
            Runnable pulse) {
        try {
            requireKnown(evidence.places(), net.places(), "place");
            requireKnown(evidence.placeBounds().keySet(), net.places(), "place");
            requireKnown(evidence.transitions(), net.transitions(), "transition");
            Flaw.unless(evidence.invariant().isEmpty() || evidence.proof().isEmpty(),
                    "the evidence has both an invariant and a proof");
            check(net, claim, holds, evidence, pulse);
            return Optional.empty();
        } catch (Flaw flaw) {
            return Optional.of(flaw.getMessage());
        }
    }

    /** As {@link #findFlaw} for the bounds of some places, in a net that may have unbounded ones too. */
    public static Optional<String> findFlawInPlaceBounds(Net net, Justification evidence, Runnable pulse) {
        try {
            new BoundChecker(net, evidence, pulse).checkPlaceBounds();
            return Optional.empty();
        } catch (Flaw flaw) {
            return Optional.of(flaw.getMessage());
        }
    }

    private static void check(Net net, Claim claim, boolean holds, Justification evidence, Runnable pulse) {
        if (claim instanceof Claim.Reachability safety) {
            if (holds == (safety.kind() == Property.Kind.POSSIBLE)) {
                new TraceChecker(net, pulse).check(evidence, safety.target());
            } else {
                new ProofChecker(net, pulse).checkUnreachable(safety.target(), evidence);
            }
        } else if (claim instanceof Claim.BoundedSum bounded) {
            new BoundChecker(net, evidence, pulse).checkSum(bounded.sum(), holds);
        } else if (claim instanceof Claim.Bounded) {
            new BoundChecker(net, evidence, pulse).checkAllPlaces(holds);
        } else if (claim instanceof Claim.Safe) {
            new BoundChecker(net, evidence, pulse).checkSafe(holds);
        } else if (claim instanceof Claim.QuasiLive) {
            new LivenessChecker(net, evidence, pulse).checkQuasiLive(holds);
        } else if (claim instanceof Claim.AlwaysPossible liveness) {
            new LivenessChecker(net, evidence, pulse).checkAlwaysPossible(liveness.goal(), holds);
        } else if (claim instanceof Claim.Live) {
            new LivenessChecker(net, evidence, pulse).checkLive(holds);
        } else {
            Workflow.findFault(net).ifPresent(fault -> {
                throw new Flaw(fault.message());
            });
            Workflow workflow = Workflow.of(net);
            new LivenessChecker(workflow.net(), evidence, pulse).checkSound(workflow, holds);
        }
    }

    static void requireKnown(Collection<Integer> indices, List<?> known, String kind) {
        for (int index : indices) {
            if (index < 0 || index >= known.size()) {
                throw new Flaw("the evidence names a " + kind + " that the net lacks");
            }
        }
    }
}
