package net.iic.engine.internal.safety;

import java.util.Optional;
import net.iic.engine.internal.exact.PlanWalks;
import net.iic.engine.internal.exact.Witness;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.internal.safety.cases.Candidate;
import net.iic.engine.internal.safety.cases.CaseSearch;

/**
 * The marking equation with case splits. If it has no solution in any case, that is a proof. If it has one, the search
 * tries to fire it, and then goes on to a more exact solution, or else to a different one.
 */
final class EquationSearch implements Technique<SafetySolution> {
    private static final String NAME = "equation";
    /** A solution that can be refined gets one try of each style; the others get some more, in other orders. */
    private static final int TRIES_BEFORE_REFINING = 2;
    private static final int TRIES_IN_ALL = 6;

    private final SafetyCheck check;
    private final Budget budget;
    private final CaseSearch search;
    private PlanWalks walks;
    private Candidate candidate;
    private boolean isFinal;
    private long workOnWalks;

    EquationSearch(SafetyCheck check, CaseSearch search, Budget budget) {
        this.check = check;
        this.search = search;
        this.budget = budget;
    }

    @Override
    public Optional<SafetySolution> advance(long units) {
        long end = budget.work() + units;
        while (budget.work() < end && !isExhausted()) {
            if (search.isRefuted()) {
                return Optional.of(SafetySolution.refuted(search, NAME));
            }
            if (candidate == null) {
                nextCandidate(end - budget.work());
            } else if (!isFinal && (walks.failures() >= TRIES_BEFORE_REFINING || isWalkingTooMuch())) {
                isFinal = !search.refine(candidate);
                candidate = isFinal ? candidate : null;
            } else if (walks.failures() >= TRIES_IN_ALL) {
                search.diversify();
                candidate = null;
            } else {
                long before = budget.work();
                Optional<Witness> witness = walks.advance(end - before);
                workOnWalks += budget.work() - before;
                if (witness.isPresent()) {
                    return Optional.of(SafetySolution.reached(witness.get(), check, NAME));
                }
            }
        }
        return Optional.empty();
    }

    private void nextCandidate(long units) {
        candidate = search.advance(units);
        if (candidate != null) {
            walks = walks == null ? new PlanWalks(check.target(budget), budget) : walks;
            walks.follow(candidate.plan());
            isFinal = false;
        }
    }

    /** A proof can take thousands of refinements, so walking may have only half the work until none is left. */
    private boolean isWalkingTooMuch() {
        return 2 * workOnWalks > budget.work();
    }

    @Override
    public boolean isExhausted() {
        return search.hasGivenUp();
    }
}
