package net.iic.engine.internal.coverability;

import java.util.Optional;

import net.iic.engine.internal.analysis.LinearBounds.Attempt;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;

/**
 * Looks for a linear bound or a fact against each target, and then hands over to IC3, which has nothing to do for the
 * targets that are settled. Either a bound or the pair analysis may settle a net at once on which the other takes very
 * long, so the two run side by side.
 */
final class BoundSearch implements Technique<Solution> {
    /** Bounds make shorter proofs than pairs, so they get this much work before the pair analysis gets any. */
    private static final long HEAD_START = 500_000;
    /** Some seconds; IC3 may well do without the linear program that takes longer. */
    private static final long MOST_WORK = 1_000_000_000;
    /** The targets of a family are alike: if so many have no bound, the others have none either. */
    private static final int MOST_FAILURES = 8;

    private final Question question;
    private final TunedHints hints;
    private final SharedProgress progress;
    private final Budget budget;
    private final boolean isAlone;
    private int next;
    private int failures;
    /** The next target has no bound, unless the pair analysis finds more transitions dead. */
    private boolean needsPairs;

    /** If {@code isAlone}, it gives up at the first target without a bound, and leaves IC3 nothing to search for. */
    BoundSearch(Question question, TunedHints hints, SharedProgress progress, boolean isAlone, Budget budget) {
        this.isAlone = isAlone;
        this.question = question;
        this.hints = hints;
        this.progress = progress;
        this.budget = budget;
    }

    @Override
    public Optional<Solution> advance(long units) {
        long end = budget.work() + units;
        boolean factsAreFinal = progress.pairsWanted && progress.pairsEnded || needsPairs;
        if (factsAreFinal) {
            hints.updateFacts();
            needsPairs = false;
        }
        while (next < question.targets().size() && !needsPairs && budget.work() < end) {
            Attempt attempt = hints.attempt(question.targets().get(next), factsAreFinal, end - budget.work());
            needsPairs = attempt == Attempt.NONE && !factsAreFinal;
            failures += attempt == Attempt.NONE && factsAreFinal ? 1 : 0;
            next += attempt == Attempt.UNFINISHED || needsPairs ? 0 : 1;
        }
        progress.settled = next == question.targets().size() && failures == 0;
        progress.boundsEnded = next == question.targets().size() || failures > (isAlone ? 0 : MOST_FAILURES)
                || budget.work() > MOST_WORK;
        progress.pairsUsed = factsAreFinal;
        progress.pairsWanted |= needsPairs || budget.work() > HEAD_START;
        return Optional.empty();
    }

    @Override
    public boolean isWaiting() {
        return needsPairs && !progress.pairsEnded;
    }

    @Override
    public boolean isExhausted() {
        return progress.boundsEnded;
    }

    @Override
    public Optional<Technique<Solution>> successor() {
        return isAlone && !progress.settled ? Optional.empty()
                : Optional.of(BackwardSearch.tuned(question, hints, budget));
    }
}
