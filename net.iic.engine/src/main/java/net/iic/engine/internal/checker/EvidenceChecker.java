package net.iic.engine.internal.checker;

import java.util.Optional;

import net.iic.engine.evidence.Evidence;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;

/** The entry to the checker for coverability questions. */
public final class EvidenceChecker {
    private EvidenceChecker() {
    }

    /**
     * Returns the first condition that the evidence fails, if any.
     *
     * @throws ArithmeticException if the check needs a number that does not fit in a {@code long}
     */
    public static Optional<String> findFlaw(Net net, Condition target, Evidence evidence, Runnable pulse) {
        try {
            if (evidence instanceof Trace trace) {
                new TraceChecker(net, pulse).check(Justification.of(trace), Formula.of(target));
            } else {
                new InvariantChecker(net, (Invariant) evidence, pulse).check(target);
            }
            return Optional.empty();
        } catch (Flaw flaw) {
            return Optional.of(flaw.getMessage());
        }
    }
}
