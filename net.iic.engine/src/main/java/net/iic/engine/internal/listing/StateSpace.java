package net.iic.engine.internal.listing;

import java.lang.ref.SoftReference;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Function;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

/**
 * The listings of one net, which its claims share: each goes on where the last one stopped. Between claims a listing is
 * held softly, so that it yields to any other need for memory. Safe for use by several threads.
 */
public final class StateSpace {
    private static final int WAIT_MILLIS = 5;
    /** The promise of a listing that looks as if it will end. */
    private static final double CLOSING = 4;

    private final Net net;
    private final Shared full = new Shared(false);
    private final Shared reduced = new Shared(true);
    private volatile TransitionTable table;

    /** Does no work yet. */
    public StateSpace(Net net) {
        this.net = net;
    }

    /** Returns the state space of the same net with another initial marking. */
    public StateSpace startingWith(Tokens marking) {
        StateSpace other = new StateSpace(net.startingWith(marking));
        other.table = table;
        return other;
    }

    /** Returns the net. */
    public Net net() {
        return net;
    }

    /** Returns the net's transitions, indexed. */
    public TransitionTable table(Budget budget) {
        if (table == null) {
            table = new TransitionTable(net, budget);
        }
        return table;
    }

    /** Looks for a state of the target; the answer is a shortest trace, or the listing as a proof that none exists. */
    public Technique<Justification> search(Formula target, Budget budget) {
        return explore(false, budget, new TargetSearch(target, budget));
    }

    /** As {@link #search} for a deadlock, among the far fewer states that stubborn sets leave of a plain net. */
    public Technique<Justification> searchDeadlock(Budget budget) {
        return explore(true, budget, new TargetSearch(new Formula.Deadlock(), budget));
    }

    /**
     * Returns a technique that extends a listing, and shows it to {@code inspector} after each slice, with no other
     * thread at work on it. It is exhausted at once if the net has an open place, or is to be reduced and is not plain.
     */
    public <R> Technique<R> explore(boolean isReduced, Budget budget, Function<StateGraph, Optional<R>> inspector) {
        boolean applies = !isReduced || net.features().isEmpty();
        for (Place place : net.places()) {
            applies &= !place.isOpen();
        }
        return new Exploration<>(applies ? isReduced ? reduced : full : null, budget, inspector);
    }

    /** One listing, and the lock of whoever works on it. */
    private static final class Shared {
        private final boolean isReduced;
        private final ReentrantLock lock = new ReentrantLock();
        private SoftReference<StateGraph> graph = new SoftReference<>(null);

        Shared(boolean isReduced) {
            this.isReduced = isReduced;
        }
    }

    /** One claim's use of a listing; the listing's memory counts against that claim's budget. */
    private final class Exploration<R> implements Technique<R> {
        private final Shared shared;
        private final Budget budget;
        private final Function<StateGraph, Optional<R>> inspector;
        private StateGraph graph;
        private long retained;
        private double promise = 1;
        private boolean exhausted;

        Exploration(Shared shared, Budget budget, Function<StateGraph, Optional<R>> inspector) {
            this.shared = shared;
            this.budget = budget;
            this.inspector = inspector;
            exhausted = shared == null;
        }

        @Override
        public Optional<R> advance(long units) {
            if (exhausted || !lock()) {
                return Optional.empty();
            }
            try {
                attach();
                extend(units);
                exhausted = graph.isFinished();
                promise = graph.isClosing() ? CLOSING : 1;
                return inspector.apply(graph);
            } finally {
                shared.lock.unlock();
            }
        }

        private boolean lock() {
            try {
                budget.tick();
                return shared.lock.tryLock() || shared.lock.tryLock(WAIT_MILLIS, TimeUnit.MILLISECONDS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                throw Stopped.cancelled();
            }
        }

        private void attach() {
            if (graph != null && graph != shared.graph.get()) {
                // Another claim has run out of memory on it, perhaps in the middle of a change.
                throw Stopped.outOfMemory();
            }
            graph = shared.graph.get();
            if (graph == null) {
                graph = new StateGraph(net, table(budget), shared.isReduced, budget);
                shared.graph = new SoftReference<>(graph);
            }
        }

        private void extend(long units) {
            try {
                graph.extend(units, budget);
            } catch (OutOfMemoryError full) {
                shared.graph.clear();
                throw full;
            }
            long growth = graph.bytes() - retained;
            retained += growth;
            budget.retain(growth);
        }

        @Override
        public double promise() {
            return promise;
        }

        @Override
        public boolean isExhausted() {
            return exhausted;
        }
    }

    /** Tests each state once, as the listing grows. */
    private static final class TargetSearch implements Function<StateGraph, Optional<Justification>> {
        private final Formula target;
        private final Budget budget;
        private int next;

        TargetSearch(Formula target, Budget budget) {
            this.target = target;
            this.budget = budget;
        }

        @Override
        public Optional<Justification> apply(StateGraph graph) {
            if (target instanceof Formula.Deadlock) {
                next = graph.firstDeadlock() < 0 ? graph.expanded() : graph.firstDeadlock();
            }
            for (; next < graph.expanded(); next++) {
                if (graph.holds(target, next, budget)) {
                    return Optional.of(graph.traceTo(next, budget));
                }
            }
            return graph.isComplete() ? Optional.of(Justification.NONE.withProof(graph.proof(graph.placesOf(target))))
                    : Optional.empty();
        }
    }
}
