package net.iic.engine.internal.coverability;

import java.util.Optional;
import java.util.function.Supplier;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;

/**
 * A prover beside IC3. It starts once the pair analysis has ended, whose facts make most obligations needless. It ends
 * when IC3 gives up, since whatever stopped that would stop it too.
 */
final class SecondProver implements Technique<Solution> {
    /** IC3 must not run out of memory for the sake of these. */
    static final long MOST_BYTES = Runtime.getRuntime().maxMemory() / 16;
    private static final double WORK_PER_GROWTH = 2_000_000;
    private static final double MOST_GROWTH = 4;

    private final SharedProgress progress;
    private final Budget budget;
    private final Supplier<Optional<Technique<Solution>>> start;
    private Technique<Solution> prover;
    private boolean inapplicable;

    SecondProver(SharedProgress progress, Supplier<Optional<Technique<Solution>>> start, Budget budget) {
        this.progress = progress;
        this.budget = budget;
        this.start = start;
    }

    @Override
    public Optional<Solution> advance(long units) {
        if (prover == null) {
            prover = progress.settled ? null : start.get().orElse(null);
            inapplicable = prover == null;
        }
        return inapplicable ? Optional.empty() : prover.advance(units);
    }

    @Override
    public boolean isWaiting() {
        return !progress.pairsUsed && !progress.boundsEnded;
    }

    /** Most questions are over before it has grown, and so lose next to nothing to it. */
    @Override
    public double promise() {
        double growth = Math.min(MOST_GROWTH, 1 + budget.work() / WORK_PER_GROWTH);
        return prover != null && prover.promise() > 1 ? PROGRESSING * prover.promise() : growth;
    }

    @Override
    public boolean isExhausted() {
        return inapplicable || progress.settled || progress.gaveUp || budget.retained() > MOST_BYTES;
    }
}
