package net.iic.engine.internal.safety;

import java.util.Optional;
import net.iic.engine.Engine;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Scheduler;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.internal.safety.boxes.BoxProver;
import net.iic.engine.internal.safety.boxes.CaseOutcome;
import net.iic.engine.internal.safety.cases.Candidate;
import net.iic.engine.internal.safety.cases.CaseSearch;
import net.iic.engine.internal.safety.cases.Incidence;

/**
 * IC3 for any target. Each case that the marking equation leaves open is given to IC3 twice: as a box, which is exact,
 * and by its lower limits alone, which is a coverability question and so knows of channels and always ends. What either
 * proves goes back to the search for cases.
 */
final class CaseByCaseIc3 implements Technique<SafetySolution> {
    private final SafetyCheck check;
    private final CaseSearch search;
    private final Budget budget;
    /** The prover of boxes keeps its lemmas from case to case, and so needs a budget that outlives each. */
    private final Budget forBoxes;
    private BoxProver boxes;
    private Incidence incidenceOfBoxes;
    private Budget forCase;
    private Technique<CaseOutcome> provers;
    private boolean isStuck;

    CaseByCaseIc3(SafetyCheck check, CaseSearch search, Budget budget) {
        this.check = check;
        this.search = search;
        this.budget = budget;
        forBoxes = budget.fork();
    }

    @Override
    public Optional<SafetySolution> advance(long units) {
        long end = budget.work() + units;
        while (budget.work() < end && !isExhausted()) {
            if (search.isRefuted()) {
                return Optional.of(SafetySolution.refuted(search, Engine.IC3.id()));
            }
            if (provers == null) {
                Candidate candidate = search.advance(end - budget.work());
                if (candidate != null && !refine(candidate)) {
                    start(candidate);
                }
                continue;
            }
            long before = forCase.work();
            CaseOutcome outcome = provers.advance(end - budget.work()).orElse(null);
            budget.spend(forCase.work() - before);
            if (outcome instanceof CaseOutcome.Reached reached) {
                return Optional.of(SafetySolution.reached(reached.witness(), check, Engine.IC3.id()));
            }
            if (outcome instanceof CaseOutcome.Refuted refuted) {
                forCase.close();
                provers = null;
                search.learn(refuted.fact());
            } else {
                isStuck = provers.isExhausted();
            }
        }
        return Optional.empty();
    }

    /** Only a comparison of several places needs a whole solution, round which to put its box. */
    private boolean refine(Candidate candidate) {
        for (Term term : candidate.terms()) {
            if (term instanceof Term.AtLeast atom && atom.sum().size() > 1) {
                return search.refine(candidate);
            }
        }
        return search.refineCase(candidate);
    }

    private void start(Candidate candidate) {
        forCase = budget.fork();
        Scheduler<CaseOutcome> scheduler = new Scheduler<>(forCase, 1);
        scheduler.add(1, own -> new CornerSearch(check, candidate, own));
        scheduler.add(1, own -> onBoxes(candidate, own));
        provers = scheduler.asTechnique();
    }

    private Technique<CaseOutcome> onBoxes(Candidate candidate, Budget own) {
        if (incidenceOfBoxes != search.incidence()) {
            incidenceOfBoxes = search.incidence();
            boxes = new BoxProver(check.analyses(), incidenceOfBoxes, check.target(own), forBoxes);
        }
        Technique<CaseOutcome> ic3 = boxes.start(candidate);
        return units -> {
            long before = forBoxes.work();
            Optional<CaseOutcome> outcome = ic3.advance(units);
            own.note(forBoxes.work() - before);
            return outcome;
        };
    }

    @Override
    public boolean isExhausted() {
        return isStuck || search.hasGivenUp();
    }
}
