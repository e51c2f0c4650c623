package net.iic.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import net.iic.engine.evidence.Limit;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Workflow;

/**
 * What {@link Verifier#analyze} has found out about a net so far. All of it has passed the checker. A place that is in
 * neither {@code placeBounds} nor {@code unboundedPlaces} is not settled.
 *
 * @param questions the net that was analysed and its {@linkplain #questionsOf standard claims}
 * @param judgements those that have come in, in the order of the claims
 * @param placeBounds the limits of places, by their indices
 * @param unboundedPlaces the places that have no limit
 * @param deadTransitions transitions that never fire; unless the time ran out, these are all
 */
public record Overview(Specification questions, List<Judgement> judgements, Map<Integer, Limit> placeBounds,
        Set<Integer> unboundedPlaces, Set<Integer> deadTransitions) {
    /** Copies the collections, and sorts them by index. */
    public Overview {
        judgements = List.copyOf(judgements);
        placeBounds = Collections.unmodifiableMap(new TreeMap<>(placeBounds));
        unboundedPlaces = Collections.unmodifiableSet(new TreeSet<>(unboundedPlaces));
        deadTransitions = Collections.unmodifiableSet(new TreeSet<>(deadTransitions));
    }

    /**
     * Returns the standard claims, each named as it is written: {@code never deadlock}, {@code bounded}, {@code safe},
     * {@code quasilive}, {@code live}, and for a workflow net {@code sound}. A workflow net without any token gets one
     * on its source, for all the claims; otherwise the net is the given one.
     */
    public static Specification questionsOf(Net net) {
        List<Claim> claims = new ArrayList<>(List.of(Claim.never("never deadlock", new Formula.Deadlock()),
                new Claim.Bounded("bounded"), new Claim.Safe("safe"), new Claim.QuasiLive("quasilive"),
                new Claim.Live("live")));
        if (Workflow.findFault(net).isPresent()) {
            return new Specification(net, claims);
        }
        claims.add(new Claim.Sound("sound"));
        return new Specification(Workflow.of(net).net(), claims);
    }
}
