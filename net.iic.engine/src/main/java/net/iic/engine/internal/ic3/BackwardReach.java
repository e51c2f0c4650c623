package net.iic.engine.internal.ic3;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;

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

    BackwardReach(WellStructuredSystem<S> system, List<S> targets, Hints<S> hints, Budget budget) {
        this.system = system;
        this.targets = targets;
        this.budget = budget;
        basis = new LemmaIndex<>(system, hints, budget);
    }

    @Override
    public Outcome<S> run() {
        for (S target : targets) {
            Obligation<S> start = new Obligation<>(target);
            if (addAndTest(start)) {
                return start.pathToTarget();
            }
        }
        while (!frontier.isEmpty()) {
            Element<S> element = frontier.poll();
            if (element.isMinimal()) {
                for (Predecessor<S> predecessor : system.predecessors(element.way().state)) {
                    Obligation<S> longer = new Obligation<>(predecessor, element.way());
                    if (addAndTest(longer)) {
                        return longer.pathToTarget();
                    }
                }
            }
        }
        return new Outcome.CoveringSet<>(found.stream().filter(Element::isMinimal).map(e -> e.way().state).toList());
    }

    /** Adds a state to U, and tells whether U now has an initial state. */
    private boolean addAndTest(Obligation<S> way) {
        budget.tick();
        if (basis.strongestBelow(way.state, Lemma.FOREVER) != null) {
            return false;
        }
        Element<S> element = new Element<>(way, basis.add(way.state, Lemma.FOREVER, unused -> { }));
        found.add(element);
        frontier.add(element);
        return system.isBelowInitial(way.state);
    }

    @Override
    public Map<String, Long> statistics() {
        return Map.of("states", (long) found.size());
    }

    private record Element<S>(Obligation<S> way, Lemma<S> entry) {
        boolean isMinimal() {
            return entry.level != Lemma.REMOVED;
        }
    }
}
