package net.iic.engine.evidence;

import java.util.Optional;

import net.iic.engine.internal.checker.EvidenceChecker;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Net;

/** Verifies evidence in exact integers, on the net as it was written. It shares no code with the searches. */
public final class Checker {
    private Checker() {
    }

    /**
     * Checks that a trace reaches the target, or that an invariant keeps the net out of it. The evidence may come from
     * anywhere: whatever is wrong with it is reported, not thrown.
     *
     * @return a sentence that names the first condition that fails, or nothing if the evidence is right
     */
    public static Optional<String> findFlaw(Net net, Condition target, Evidence evidence) {
        net.requireKnown(target);
        try {
            return EvidenceChecker.findFlaw(net, target, evidence, () -> { });
        } catch (ArithmeticException tooLarge) {
            return Optional.of("the evidence cannot be checked: a number of tokens does not fit in 64 bits");
        }
    }
}
