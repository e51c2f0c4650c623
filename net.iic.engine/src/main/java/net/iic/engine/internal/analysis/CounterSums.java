package net.iic.engine.internal.analysis;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;

/**
 * Sums that let a lemma speak of a quorum. A counter is a place of which some transition needs many tokens. Without
 * these sums, a proof would list each set of processes that can fill it.
 *
 * <ul>
 * <li>The <i>supply</i> of a counter is its tokens and all that can still flow into it. A lemma over it says "one has
 * refused, so the votes cannot all come".
 * <li>A transition that only reads the counter leaves the knowledge that it is high, which no excluded marking can
 * state. But its <i>complement</i> in a bound is then low, and "a leader, and many votes elsewhere" can be excluded.
 * Counters that draw on the same initial tokens share one bound, so that each is in the complements of the others.
 * </ul>
 */
public final class CounterSums {
    private static final long MANY_TOKENS = 3;
    /** More tokens than any bound of interest allows. */
    private static final long TOO_MANY = Integer.MAX_VALUE;
    /** In a larger group of read counters the complements do, and supplies would only double the sums. */
    private static final int SMALL_GROUP = 4;
    private static final long WORK_PER_RULE = 400;
    private static final long MOST_WORK = 200_000_000;
    /** Each arc on a place of a sum becomes one more arc. */
    private static final long MOST_NEW_ARCS = 20_000_000;

    private final CompiledNet net;
    private final List<Rule> live;
    private final Budget budget;
    private final BitSet counters = new BitSet();
    private final BitSet read = new BitSet();
    /** For each sum, a bound on the net's places that still holds with the sum added. */
    private final Map<Tokens, Bound> sums = new LinkedHashMap<>();
    private KeptBounds found;
    private LinearBounds search;
    private long arcsLeft = MOST_NEW_ARCS;

    /** Finds the sums of a net without tracked sums, of whose rules only some may fire. */
    public CounterSums(CompiledNet net, List<Rule> live, Budget budget) {
        this.net = net;
        this.live = live;
        this.budget = budget;
        findCounters();
        if (!counters.isEmpty()) {
            found = new KeptBounds(net.places(), budget);
            search = new LinearBounds(net, live, found, bound -> { }, budget);
            groups().forEach(this::addSums);
            found = null;
            search = null;
        }
    }

    /** Returns an encoding with these sums added. */
    public Sums addedTo(Sums others) {
        Set<Tokens> all = new LinkedHashSet<>(others.weights());
        all.addAll(sums.keySet());
        return new Sums(net.net(), new ArrayList<>(all));
    }

    /** Returns the bound on each of these sums, in an encoding that has them. */
    public List<Bound> bounds(Sums tracked) {
        List<Bound> bounds = new ArrayList<>();
        sums.forEach((sum, rest) ->
                bounds.add(new Bound(rest.weights().plus(Tokens.of(tracked.placeOf(sum), 1)), rest.max())));
        return bounds;
    }

    private void findCounters() {
        for (Rule rule : live) {
            Tokens guard = rule.guard();
            budget.spend(2L * guard.size());
            for (int entry = 0; entry < guard.size(); entry++) {
                if (guard.count(entry) >= MANY_TOKENS) {
                    counters.set(guard.place(entry));
                    if (guard.count(entry) > rule.effect().lowered().get(guard.place(entry))) {
                        read.set(guard.place(entry));
                    }
                }
            }
        }
    }

    /** Returns the counters that have a bound, with that bound; those whose bounds share initial tokens together. */
    private List<Map<Integer, Bound>> groups() {
        List<Map<Integer, Bound>> groups = new ArrayList<>();
        Map<Integer, Map<Integer, Bound>> groupOfSource = new HashMap<>();
        long end = budget.work() + MOST_WORK;
        for (int place = counters.nextSetBit(0); place >= 0 && budget.work() < end;
                place = counters.nextSetBit(place + 1)) {
            Bound supply = boundOn(Tokens.of(place, TOO_MANY));
            Tokens weights = supply == null ? Tokens.NONE : supply.weights();
            Map<Integer, Bound> group = null;
            for (int entry = 0; entry < weights.size() && group == null; entry++) {
                group = groupOfSource.get(weights.place(entry));
            }
            if (weights.size() > 1) {
                if (group == null) {
                    group = new LinkedHashMap<>();
                    groups.add(group);
                }
                group.put(place, supply);
                for (int entry = 0; entry < weights.size(); entry++) {
                    if (net.mostInitially(weights.place(entry)) > 0) {
                        groupOfSource.put(weights.place(entry), group);
                    }
                }
            }
        }
        return groups;
    }

    private void addSums(Map<Integer, Bound> group) {
        Tokens.Builder all = Tokens.builder();
        group.keySet().forEach(counter -> all.add(counter, TOO_MANY));
        Bound shared = boundOn(all.build());
        long arcs = shared == null ? 0 : arcsOn(shared.weights());
        group.forEach((counter, supply) -> {
            if (shared != null && read.get(counter)) {
                Tokens own = Tokens.of(counter, shared.weights().get(counter));
                add(shared.weights().minus(own), new Bound(own, shared.max()), arcs);
            }
            if (!read.get(counter) || group.size() <= SMALL_GROUP) {
                add(supply.weights(), new Bound(Tokens.NONE, supply.max()), arcsOn(supply.weights()));
            }
        });
    }

    private void add(Tokens sum, Bound rest, long arcs) {
        arcsLeft -= arcs;
        if (arcsLeft >= 0 && sum.size() > 1 && Sums.canTrack(net.net(), sum, budget)) {
            // One counter's supply may be the complement of another, whose bound is the stronger.
            sums.merge(sum, rest, (earlier, later) -> earlier.weights().isEmpty() ? later : earlier);
        }
    }

    private Bound boundOn(Tokens places) {
        return search.refuteGreedily(places, WORK_PER_RULE * (100 + live.size()))
                ? found.all().get(found.all().size() - 1) : null;
    }

    private long arcsOn(Tokens places) {
        long arcs = 0;
        for (int index = 0; index < live.size() && arcsLeft >= 0; index++) {
            budget.spend(16);
            arcs += Sums.weigh(live.get(index).guard(), places) > 0 ? 2 : 0;
        }
        return arcs;
    }
}
