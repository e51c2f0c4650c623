package net.iic.engine.internal.claims;

import java.util.Map;
import java.util.Optional;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.listing.StateGraph;

/**
 * A verdict whose evidence has not been checked yet.
 *
 * @param holds whether the claim is true
 * @param evidence what shows it
 * @param engine the technique that brought it about
 * @param statistics counters of that technique
 */
record Conclusion(boolean holds, Justification evidence, String engine, Map<String, Long> statistics) {
    static Optional<Conclusion> of(boolean holds, Justification evidence, String engine) {
        return Optional.of(new Conclusion(holds, evidence, engine, Map.of()));
    }

    static Optional<Conclusion> listed(boolean holds, Justification evidence, StateGraph graph) {
        return Optional.of(new Conclusion(holds, evidence, "listing", Map.of("states", (long) graph.expanded())));
    }
}
