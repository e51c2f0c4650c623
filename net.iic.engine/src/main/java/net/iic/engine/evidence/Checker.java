package net.iic.engine.evidence;

import java.util.Optional;

import net.iic.engine.Answer;
import net.iic.engine.Options;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Review.Status;
import net.iic.engine.internal.checker.ClaimChecker;
import net.iic.engine.internal.checker.EvidenceChecker;
import net.iic.engine.internal.checker.TooLong;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Claim;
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
        } catch (TooLong limit) {
            return Optional.of("the evidence cannot be checked: " + limit.getMessage());
        }
    }

    /**
     * Checks that evidence proves a verdict on a claim of any kind, within the time-out and the cancellation of the
     * options. The evidence may come from anywhere: whatever is wrong with it is reported, not thrown.
     *
     * @throws IllegalArgumentException if the claim refers to something that the net lacks
     */
    public static Review review(Net net, Claim claim, Verdict verdict, Justification evidence, Options options) {
        net.requireKnownClaim(claim);
        if (verdict == Verdict.UNKNOWN) {
            return new Review(Status.REJECTED, "an unknown verdict has no evidence");
        }
        try (Budget budget = Budget.start(options)) {
            budget.check();
            Optional<String> flaw = ClaimChecker.findFlaw(net, claim, verdict == Verdict.HOLDS, evidence, budget::tick);
            return new Review(flaw.isPresent() ? Status.REJECTED : Status.ACCEPTED, flaw.orElse(""));
        } catch (TooLong limit) {
            return new Review(Status.STOPPED, limit.getMessage());
        } catch (StackOverflowError tooDeep) {
            return new Review(Status.STOPPED, "the check needs a deeper stack (-Xss)");
        } catch (Stopped | OutOfMemoryError | ArithmeticException limit) {
            Answer.Unknown unknown = Stopped.explain(limit);
            return new Review(unknown.reason() == Answer.Reason.CANCELLED ? Status.CANCELLED : Status.STOPPED,
                    unknown.explanation());
        }
    }
}
