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
        return evidence.proof().map(proof -> "Starting from the end of the run: " + proof.summary())
                .orElse("These facts hold from the end of the run on.");
    }

    @Override
    public List<Formula> facts() {
        return Wording.facts(evidence, places);
    }
}
