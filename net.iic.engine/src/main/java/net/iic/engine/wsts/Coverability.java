package net.iic.engine.wsts;

import java.util.List;
import java.util.Optional;

import net.iic.engine.EngineException;
import net.iic.engine.Options;
import net.iic.engine.internal.checker.OutcomeChecker;
import net.iic.engine.internal.ic3.Hints;
import net.iic.engine.internal.ic3.Provers;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;

/** Runs the engine's IC3, the same that checks nets, on a system of your own. */
public final class Coverability {
    private Coverability() {
    }

    /**
     * Decides whether the system can reach a state above one of the targets. The system is called on the calling
     * thread only, and the outcome is checked against it before it is returned.
     *
     * @throws EngineException if the outcome fails that check, which means that the system breaks its contract
     */
    public static <S> Outcome<S> check(WellStructuredSystem<S> system, List<S> targets, Options options) {
        try (Budget budget = Budget.start(options)) {
            Outcome<S> outcome = Provers.create(options.engine(), system, targets, Hints.none(), budget).run();
            Optional<String> flaw = new OutcomeChecker<>(system, budget::tick).findFlaw(targets, outcome);
            if (flaw.isPresent()) {
                throw new EngineException("the evidence fails its check: " + flaw.get(), null);
            }
            return outcome;
        } catch (Stopped | OutOfMemoryError | ArithmeticException limit) {
            return new Outcome.Unknown<>(Stopped.explain(limit));
        }
    }
}
