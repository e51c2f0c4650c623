package net.iic.engine.internal.safety.boxes;

import net.iic.engine.internal.exact.Witness;
import net.iic.engine.internal.safety.cases.Fact;

/** What has become of one case of a target. */
public sealed interface CaseOutcome {
    /**
     * A run ends in the target.
     *
     * @param witness that run
     */
    record Reached(Witness witness) implements CaseOutcome {
    }

    /**
     * The solution that the marking equation gave for the case cannot be reached.
     *
     * @param fact rules out that solution, and as much round it as could be shown
     */
    record Refuted(Fact fact) implements CaseOutcome {
    }
}
