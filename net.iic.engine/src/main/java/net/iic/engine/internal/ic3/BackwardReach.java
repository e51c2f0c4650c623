package net.iic.engine.internal.ic3;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.wsts.Outcome;
import net.iic.engine.wsts.WellStructuredSystem;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * The paper's BackwardReach (section 2): U(i + 1) is U(i) with its predecessors, until nothing is new. It is the
 * baseline for IC3, and a second opinion in tests. Of the hints it uses only the features.
 *
 * @param <S> the states
 */
final class BackwardReach<S> implements Prover<S> {
    private final WellStructuredSystem<S> system;
    private final List<S> targets;
    private final Budget budget;
    private final LemmaIndex<S> basis;
    private final List<Element<S>> found = new ArrayList<>();
    private final Deque<Element<S>> frontier = new ArrayDeque<>();
    private int nextTarget;

    BackwardReach(WellStructuredSystem<S> system, List<S> targets, Hints<S> hints, Budget budget) {
        this.system = system;
        this.targets = targets;
        this.budget = budget;
        basis = new LemmaIndex<>(system, hints, budget);
    }

    @Override
    public Optional<Outcome<S>> advance(long units) {
        long end = budget.work() + units;
        while (nextTarget < targets.size()) {
            Obligation<S> start = new Obligation<>(targets.get(nextTarget++));
            if (addAndTest(start)) {
                return Optional.of(start.pathToTarget());
            }
        }
        while (!frontier.isEmpty()) {
            if (budget.work() >= end) {
                return Optional.empty();
            }
            Element<S> element = frontier.poll();
            if (element.isMinimal()) {
                for (Predecessor<S> predecessor : system.predecessors(element.obligation().state)) {
                    Obligation<S> longer = new Obligation<>(predecessor, element.obligation());
                    if (addAndTest(longer)) {
                        return Optional.of(longer.pathToTarget());
                    }
                }
            }
        }
        return Optional.of(new Outcome.CoveringSet<>(
                found.stream().filter(Element::isMinimal).map(element -> element.obligation().state).toList()));
    }

    /** Adds a state to U, and tells whether U now has an initial state. */
    private boolean addAndTest(Obligation<S> obligation) {
        budget.tick();
        if (basis.strongestBelow(obligation.state, Lemma.FOREVER) != null) {
            return false;
        }
        Element<S> element = new Element<>(obligation, basis.add(obligation.state, Lemma.FOREVER, unused -> { }));
        found.add(element);
        frontier.add(element);
        return system.isBelowInitial(obligation.state);
    }

    @Override
    public Map<String, Long> statistics() {
        return Map.of("states", (long) found.size());
    }

    private record Element<S>(Obligation<S> obligation, Lemma<S> entry) {
        boolean isMinimal() {
            return entry.level != Lemma.REMOVED;
        }
    }
}
