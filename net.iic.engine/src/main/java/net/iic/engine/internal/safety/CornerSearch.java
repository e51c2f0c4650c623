package net.iic.engine.internal.safety;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.iic.engine.evidence.Evidence;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.coverability.Portfolio;
import net.iic.engine.internal.coverability.Solution;
import net.iic.engine.internal.exact.RandomWalks;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Scheduler;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.internal.safety.boxes.BoxProver;
import net.iic.engine.internal.safety.boxes.CaseOutcome;
import net.iic.engine.internal.safety.cases.Candidate;
import net.iic.engine.internal.safety.cases.Fact;
import net.iic.engine.internal.safety.cases.ProofInvariant;
import net.iic.engine.model.Tokens;

/**
 * Asks the coverability techniques for the lower limits of a case. If they cannot be covered, the case is refuted. If
 * they can, the run has often done the hard part, and random walks go on from its end.
 */
final class CornerSearch implements Technique<CaseOutcome> {
    private static final long WORK_FOR_WALKS = 20_000_000;

    private final SafetyCheck check;
    private final Budget budget;
    private final List<Term> corner = new ArrayList<>();
    private final Technique<Solution> coverability;
    private RandomWalks walks;
    private long endOfWalks = Long.MAX_VALUE;

    CornerSearch(SafetyCheck check, Candidate candidate, Budget budget) {
        this.check = check;
        this.budget = budget;
        List<Term> exact = new ArrayList<>();
        for (Term term : candidate.terms()) {
            boolean isWhole = !(term instanceof Term.AtLeast atom) || atom.sum().size() > 1 && atom.sum().isPositive();
            (isWhole ? corner : exact).add(term);
        }
        corner.addAll(BoxProver.corner(new Candidate(exact, candidate.marking(), candidate.plan())));
        Scheduler<Solution> scheduler = new Scheduler<>(budget, 1);
        if (!corner.isEmpty()) {
            new Portfolio(check.analyses(), ProofInvariant.conjunction(corner), check.optionsForCases(), budget)
                    .addTo(scheduler, 1, solution -> solution);
        }
        coverability = scheduler.asTechnique();
    }

    @Override
    public Optional<CaseOutcome> advance(long units) {
        if (walks != null) {
            return walks.advance(units).map(CaseOutcome.Reached::new);
        }
        Optional<Solution> solution = coverability.advance(units);
        Evidence evidence = solution.isEmpty() ? null : solution.get().evidence(budget);
        if (evidence instanceof Trace trace) {
            walks = new RandomWalks(check.target(budget), trace, budget);
            endOfWalks = budget.work() + WORK_FOR_WALKS;
        }
        return evidence instanceof Invariant invariant
                ? Optional.of(new CaseOutcome.Refuted(Fact.excluded(needed(invariant), invariant))) : Optional.empty();
    }

    /** An entry of the invariant below the corner rules out more than the corner does. */
    private List<Term> needed(Invariant invariant) {
        Tokens.Builder builder = Tokens.builder();
        for (Term term : corner) {
            if (term instanceof Term.AtLeast atom && atom.sum().size() == 1) {
                builder.add(atom.sum().place(0), atom.least());
            }
        }
        Tokens tokens = builder.build();
        for (Invariant.Exclusion entry : invariant.excluded()) {
            if (entry.words().isEmpty() && tokens.covers(entry.tokens())) {
                List<Term> terms = new ArrayList<>();
                for (int index = 0; index < entry.tokens().size(); index++) {
                    LinearForm place = LinearForm.of(entry.tokens().place(index), 1);
                    terms.add(new Term.AtLeast(place, entry.tokens().count(index)));
                }
                return terms;
            }
        }
        return corner;
    }

    @Override
    public boolean isExhausted() {
        return walks == null ? coverability.isExhausted() : budget.work() > endOfWalks;
    }
}
