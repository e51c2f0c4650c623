package net.iic.engine.internal.proof;

import java.util.List;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Proof;
import net.iic.engine.model.Formula;

/**
 * The goal cannot be reached from the end of a trace.
 *
 * @param evidence an invariant or a proof for the net that starts in that state
 * @param places the number of places in the net, after which an invariant numbers its sums
 */
public record NoReturn(Justification evidence, int places) implements Proof {
    @Override
    public String summary() {
        return evidence.proof().orElse(null) instanceof Listing listing
                ? "With the end of the run as the start: " + listing.summary()
                : "No step from the end of the run on can break the facts that keep the goal out of reach.";
    }

    @Override
    public List<Formula> facts() {
        return ProofText.facts(evidence, places);
    }
}
