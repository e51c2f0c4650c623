package net.iic.engine.internal.analysis;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.ReentrantLock;

import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Net;

/**
 * What the checks of one net share. Each part is made by the first check that needs it, on that check's budget; a
 * check that waits for another still keeps to its own deadline.
 */
public final class NetAnalyses {
    private static final int MOST_SHARED_BOUNDS = 256;
    private static final int WAIT_MILLIS = 5;

    private final Net net;
    private final ReentrantLock lock = new ReentrantLock();
    private final List<Bound> bounds = new CopyOnWriteArrayList<>();
    private volatile CompiledNet compiled;
    private volatile MarkedPlaces marked;
    private volatile Facts pairs;
    private volatile CounterSums counterSums;
    private PairAnalysis unfinished;

    /** Does no work yet. */
    public NetAnalyses(Net net) {
        this.net = net;
    }

    /** Returns the net as it was written. */
    public Net net() {
        return net;
    }

    /** Tells whether the pair analysis has ended, so that {@link #facts} will get no stronger. */
    public boolean hasFinalFacts() {
        return pairs != null;
    }

    /** Returns the net without tracked sums. */
    public CompiledNet compiled(Budget budget) {
        if (compiled == null) {
            locked(budget, () -> compiled = compiled == null ? new CompiledNet(net, new Sums(net), budget) : compiled);
        }
        return compiled;
    }

    /** Returns the strongest facts known so far. */
    public Facts facts(Budget budget) {
        if (marked == null) {
            CompiledNet rules = compiled(budget);
            locked(budget, () -> marked = marked == null ? new MarkedPlaces(rules, budget) : marked);
        }
        return pairs == null ? marked : pairs;
    }

    /** Gives the pair analysis some more work, and tells whether it has nothing left to do. */
    public boolean advancePairs(long units, Budget budget) {
        facts(budget);
        boolean[] finished = {true};
        locked(budget, () -> {
            if (pairs == null) {
                unfinished = unfinished == null ? PairAnalysis.of(compiled, marked) : unfinished;
                pairs = unfinished == null ? marked : unfinished.advance(units, budget);
                finished[0] = pairs != null;
            }
        });
        return finished[0];
    }

    /** Returns the sums that proofs about quorums need. */
    public CounterSums counterSums(Budget budget) {
        if (counterSums == null) {
            // Two threads may both find them, which is cheaper than letting the pair analysis wait for the lock.
            CompiledNet rules = compiled(budget);
            counterSums = new CounterSums(rules, rules.rules(facts(budget).liveTransitions()), budget);
        }
        return counterSums;
    }

    /** Returns bounds that earlier checks have found. */
    public List<Bound> bounds() {
        return List.copyOf(bounds);
    }

    /** Offers later checks a bound on the net's own places that is inductive together with the facts alone. */
    public void share(Bound bound) {
        if (bounds.size() < MOST_SHARED_BOUNDS) {
            bounds.add(bound);
        }
    }

    private void locked(Budget budget, Runnable task) {
        try {
            while (!lock.tryLock(WAIT_MILLIS, TimeUnit.MILLISECONDS)) {
                budget.check();
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw Stopped.cancelled();
        }
        try {
            task.run();
        } finally {
            lock.unlock();
        }
    }
}
