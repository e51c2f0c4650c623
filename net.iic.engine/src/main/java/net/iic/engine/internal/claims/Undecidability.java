package net.iic.engine.internal.claims;

import java.util.Optional;
import java.util.Set;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;

/** Says why a claim may have no answer on a class of net. */
final class Undecidability {
    private Undecidability() {
    }

    /** Returns the explanation for a check whose techniques have all given up. */
    static String whyNoMethod(Net net, Claim claim) {
        return "no technique settles this claim on this net" + culprit(net, claim)
                .map(feature -> "; for nets with " + feature + " there is no method that always does").orElse("");
    }

    /** Returns what to add to the explanation of a time-out, if more time need not help. */
    static String afterTimeout(Net net, Claim claim) {
        return culprit(net, claim).map(feature -> "; unless the net has finitely many states, no search need end, "
                + "since there is no general method for this claim on nets with " + feature).orElse("");
    }

    private static Optional<String> culprit(Net net, Claim claim) {
        Set<Net.Feature> features = net.features();
        if (features.contains(Net.Feature.NON_MONOTONE_GUARDS)) {
            return Optional.of("inhibitor arcs or capacities");
        }
        if (claim instanceof Claim.Safe || claim instanceof Claim.QuasiLive || claim.asProperty(net).isPresent()) {
            return Optional.empty();
        }
        if (features.contains(Net.Feature.RESETS) || features.contains(Net.Feature.TRANSFERS)) {
            return Optional.of("resets or transfers");
        }
        return features.contains(Net.Feature.CHANNELS) ? Optional.of("lossy channels") : Optional.empty();
    }
}
