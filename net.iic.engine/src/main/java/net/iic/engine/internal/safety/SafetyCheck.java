package net.iic.engine.internal.safety;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.iic.engine.Engine;
import net.iic.engine.Options;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.exact.BestFirstSearch;
import net.iic.engine.internal.exact.RandomWalks;
import net.iic.engine.internal.exact.Target;
import net.iic.engine.internal.exact.Witness;
import net.iic.engine.internal.listing.StateSpace;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Scheduler;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.internal.safety.cases.CaseSearch;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Place;

/** The techniques for "can a state that satisfies this formula be reached?", and the share of the time for each. */
public final class SafetyCheck {
    /** The marking equation gives most proofs, and the counterexamples that need many tokens or an exact order. */
    private static final double EQUATION = 0.3;
    private static final double WALKS = 0.2;
    private static final double BEST_FIRST = 0.1;
    private static final double IC3 = 0.2;
    private static final double LISTING = 0.1;
    private static final double PAIRS = 0.1;
    /** The work of the first two before the others start; most questions on small nets end within it. */
    private static final long HEAD_START = 1_000_000;

    private final NetAnalyses analyses;
    private final StateSpace states;
    private final Formula formula;
    private final Options options;
    private volatile Target target;

    /** Does no work yet. Of the options it uses the engine and the threads; the limits are the budget's. */
    public SafetyCheck(NetAnalyses analyses, StateSpace states, Formula target, Options options) {
        this.analyses = analyses;
        this.states = states;
        this.formula = target;
        this.options = options;
    }

    /**
     * Runs the techniques until one answers, or returns nothing if all are exhausted.
     *
     * @throws net.iic.engine.internal.run.Stopped at a limit
     */
    public Optional<SafetySolution> solve(Budget budget) {
        Scheduler<SafetySolution> scheduler = new Scheduler<>(budget, isAuto() ? options.threads() : 1);
        addTo(scheduler, 1, solution -> solution);
        return scheduler.run();
    }

    /** Adds the techniques to a scheduler that may have others too, with about {@code share} between them. */
    public <R> void addTo(Scheduler<R> scheduler, double share, Function<SafetySolution, R> answer) {
        long delay = isAuto() ? (long) (HEAD_START / share) : 0;
        if (isAuto()) {
            scheduler.add(share * EQUATION,
                    budget -> new EquationSearch(this, new CaseSearch(analyses, formula, budget), budget).map(answer));
            scheduler.add(share * WALKS, budget -> forward(new RandomWalks(target(budget), budget), answer));
            scheduler.add(share * BEST_FIRST, delay,
                    budget -> forward(BestFirstSearch.greedy(target(budget), budget), answer));
            addListings(scheduler, share, delay, answer);
        }
        scheduler.add(share * IC3, 4 * delay,
                budget -> new CaseByCaseIc3(this, new CaseSearch(analyses, formula, budget), budget).map(answer));
        scheduler.add(share * PAIRS, delay, this::pairs);
    }

    /** A listing needs one initial marking, or a few; otherwise a search by levels keeps the promise to find a run. */
    private <R> void addListings(Scheduler<R> scheduler, double share, long delay, Function<SafetySolution, R> answer) {
        Function<Justification, R> listed = evidence -> answer.apply(
                new SafetySolution(evidence.trace().isPresent(), "listing", Map.of(), budget -> evidence));
        if (analyses.net().places().stream().anyMatch(Place::isOpen)) {
            scheduler.add(share * LISTING, delay,
                    budget -> forward(BestFirstSearch.shortest(target(budget), 1, budget), answer));
        } else if (formula instanceof Formula.Deadlock && analyses.net().features().isEmpty()) {
            scheduler.add(share * LISTING, 2 * delay, budget -> states.searchDeadlock(budget).map(listed));
        } else {
            scheduler.add(share * LISTING, 2 * delay, budget -> states.search(formula, budget).map(listed));
        }
    }

    private <R> Technique<R> forward(Technique<Witness> search, Function<SafetySolution, R> answer) {
        return search.map(witness -> answer.apply(SafetySolution.reached(witness, this, "forward")));
    }

    /** The pair analysis answers nothing itself: the other techniques take up its facts. */
    private <R> Technique<R> pairs(Budget budget) {
        return new Technique<>() {
            @Override
            public Optional<R> advance(long units) {
                analyses.advancePairs(units, budget);
                return Optional.empty();
            }

            @Override
            public boolean isExhausted() {
                return analyses.hasFinalFacts();
            }
        };
    }

    private boolean isAuto() {
        return options.engine() == Engine.AUTO;
    }

    NetAnalyses analyses() {
        return analyses;
    }

    Options optionsForCases() {
        return Options.defaults().withEngine(isAuto() ? Engine.AUTO : Engine.IC3);
    }

    /** Two threads may each make one at first; they are alike. */
    Target target(Budget budget) {
        if (target == null) {
            target = new Target(analyses.compiled(budget), analyses.facts(budget).liveTransitions(), formula, budget);
        }
        return target;
    }
}
