package net.iic.engine.internal.coverability;

import java.time.Duration;
import java.util.Optional;

import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;

/**
 * A technique whose proofs are no invariants. Scripts audit invariants, so such a proof is held back for as long as
 * the other techniques may still find one, and leave the time to check it. A counterexample is passed on at once.
 */
final class LastResort implements Technique<Justification> {
    /** A check repeats the search with plainer data structures, and takes up to this many times as long. */
    private static final int COST_OF_CHECK = 3;

    private final Technique<Justification> technique;
    private final SharedProgress progress;
    private final Budget budget;
    private long nanos;
    private Justification proof;

    LastResort(Technique<Justification> technique, SharedProgress progress, Budget budget) {
        this.technique = technique;
        this.progress = progress;
        this.budget = budget;
    }

    @Override
    public Optional<Justification> advance(long units) {
        if (proof != null) {
            return Optional.of(proof);
        }
        long start = System.nanoTime();
        Optional<Justification> answer = technique.advance(units);
        nanos += System.nanoTime() - start;
        proof = answer.filter(found -> found.trace().isEmpty()).orElse(null);
        return proof == null ? answer : Optional.empty();
    }

    @Override
    public double promise() {
        return technique.promise();
    }

    @Override
    public boolean isWaiting() {
        return proof != null && budget.nanosLeft() > COST_OF_CHECK * nanos + Duration.ofSeconds(1).toNanos();
    }

    @Override
    public boolean isExhausted() {
        return proof == null && (technique.isExhausted() || progress.gaveUp
                || budget.retained() > SecondProver.MOST_BYTES);
    }
}
