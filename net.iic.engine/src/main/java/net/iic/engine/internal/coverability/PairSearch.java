package net.iic.engine.internal.coverability;

import java.util.Optional;

import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;

/** Runs the pair analysis of the net. It answers nothing itself: the other techniques take up its facts. */
final class PairSearch implements Technique<Solution> {
    /** Some seconds; IC3 waits for the pairs, and must not wait for ever. */
    private static final long MOST_WORK = 1_000_000_000;

    private final NetAnalyses analyses;
    private final SharedProgress progress;
    private final Budget budget;

    PairSearch(NetAnalyses analyses, SharedProgress progress, Budget budget) {
        this.analyses = analyses;
        this.progress = progress;
        this.budget = budget;
    }

    @Override
    public Optional<Solution> advance(long units) {
        boolean ended = true;
        try {
            ended = analyses.advancePairs(units, budget) || budget.work() > MOST_WORK;
        } finally {
            progress.pairsEnded = ended;
        }
        return Optional.empty();
    }

    @Override
    public boolean isExhausted() {
        return progress.pairsEnded || progress.boundsEnded;
    }

    @Override
    public boolean isWaiting() {
        return !progress.pairsWanted && !isExhausted();
    }
}
