package net.iic.engine.internal.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Function;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.net.PlaceIndex;
import net.iic.engine.internal.proof.Listing;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * The reachable states of a net without open places and the steps between them, as far as a breadth-first search has
 * got. States are numbered by their distance from the start, so the first that has some property has a shortest trace.
 * The search can be stopped at any report to its budget, and taken up again with another.
 */
public final class StateGraph {
    /** An endless listing still goes this far, for the short traces that it gives. */
    private static final int STATES_OF_ENDLESS = 5_000;
    private static final int MOST_SHOWN = 6;
    /** While the states still double with each level, about half of those found have been expanded. */
    private static final double CLOSING = 0.6;
    /** A listing that counts this far grows slowly but for very long. */
    private static final int MANY_TOKENS = 32;

    private final Net net;
    private final TransitionTable table;
    private final Firings firings;
    private final StubbornSets stubborn;
    private final StateStore store;
    /** Each transition under one place of its guard; the entry after the places has those without a guard. */
    private final int[][] candidates;
    private final IntList parents = new IntList();
    private final IntList edgeEnds = new IntList();
    private final IntList edges = new IntList();
    private final IntList enabled = new IntList();
    private final BitSet deadlocks = new BitSet();
    private final long[] state;
    private final long[] peaks;
    private final int[] peakStates;
    private final int[] firstFirings;
    private long[] nextInitial;
    private int firstUnsafe = -1;
    private boolean endless;
    private Components components;

    StateGraph(Net net, TransitionTable table, boolean isReduced, Budget budget) {
        this.net = net;
        this.table = table;
        firings = new Firings(table);
        stubborn = isReduced ? new StubbornSets(table) : null;
        nextInitial = firings.stateOf(net.leastInitial());
        store = new StateStore(nextInitial);
        state = new long[nextInitial.length];
        peaks = new long[table.places()];
        peakStates = new int[table.places()];
        firstFirings = new int[table.size()];
        Arrays.fill(firstFirings, -1);
        List<Tokens> keys = new ArrayList<>();
        for (int transition = 0; transition < table.size(); transition++) {
            Tokens guard = table.guard(transition);
            int key = table.places();
            for (int entry = 0; entry < guard.size(); entry++) {
                int place = guard.place(entry);
                key = entry == 0 || table.needing(place).length < table.needing(key).length ? place : key;
            }
            keys.add(Tokens.of(key, 1));
        }
        candidates = PlaceIndex.of(table.places() + 1, keys, Function.identity(), budget);
    }

    /** Lists more states, with about so much work. */
    void extend(long units, Budget budget) {
        long end = budget.work() + units;
        while (nextInitial != null && budget.work() < end) {
            budget.spend(store.cost() + 2L * state.length);
            store.add(nextInitial, budget);
            while (parents.size() < store.size()) {
                parents.add(-1);
            }
            nextInitial = following(nextInitial);
        }
        while (nextInitial == null && !isFinished() && budget.work() < end) {
            expand(expanded(), budget);
        }
    }

    private long[] following(long[] initial) {
        for (int index = 0; index < table.places(); index++) {
            Place place = net.places().get(index);
            if (initial[index] < place.most()) {
                initial[index]++;
                return initial;
            }
            initial[index] = place.least();
        }
        return null;
    }

    private void expand(int number, Budget budget) {
        while (edges.size() > firstEdge(number)) {
            edges.pop();
        }
        findEnabled(number, budget);
        if (enabled.isEmpty()) {
            deadlocks.set(number);
        }
        if (stubborn != null) {
            stubborn.reduce(enabled, state, budget);
        }
        budget.spend((long) store.cost() * enabled.size());
        for (int index = 0; index < enabled.size(); index++) {
            int transition = enabled.get(index);
            if (table.hasFixedEffect(transition)) {
                Tokens lowered = table.lowered(transition);
                link(number, transition, store.addChanged(number, state, lowered, table.raised(transition), budget));
            } else {
                firings.forEachFiring(transition, state, budget, (step, next) -> {
                    // One transfer can have more outcomes than the heap holds.
                    long before = bytes();
                    link(number, transition, store.add(next, budget));
                    if (bytes() > Math.max(before, Runtime.getRuntime().maxMemory() / 2)) {
                        throw Stopped.outOfMemory();
                    }
                });
            }
        }
        if (state.length > peaks.length) {
            firings.forEachLoss(state, budget, (loss, next) -> link(number, -1, store.add(next, budget)));
        }
        boolean isRecord = false;
        for (int place = 0; place < peaks.length; place++) {
            if (state[place] > peaks[place]) {
                isRecord |= peaks[place] > 0 && Long.bitCount(state[place] ^ peaks[place]) > 1;
                firstUnsafe = firstUnsafe < 0 && state[place] > 1 ? number : firstUnsafe;
                peaks[place] = state[place];
                peakStates[place] = number;
            }
        }
        edgeEnds.add(edges.size());
        if (!endless && (isRecord || number > 0 && Integer.bitCount(number) == 1)) {
            endless = new Pumping(this, firings, budget).endsIn(number);
        }
    }

    private void findEnabled(int number, Budget budget) {
        store.read(number, state);
        enabled.clear();
        long tried = 0;
        for (int place = 0; place < candidates.length; place++) {
            if (place == peaks.length || state[place] > 0) {
                tried += candidates[place].length;
                for (int transition : candidates[place]) {
                    if (firings.isEnabled(transition, state)) {
                        enabled.add(transition);
                    }
                }
            }
        }
        budget.spend(20 + state.length + 2 * tried);
    }

    private void link(int from, int transition, int to) {
        if (to == parents.size()) {
            parents.add(from);
        }
        if (to != from) {
            edges.add(to);
        }
        if (transition >= 0 && firstFirings[transition] < 0) {
            firstFirings[transition] = from;
        }
    }

    /** Returns the memory in use, with room for the lists' next doubling. */
    long bytes() {
        return store.bytes() + firings.bytes() + 12L * edges.size() + 32L * parents.size();
    }

    /** Tells whether all states have been listed. */
    public boolean isComplete() {
        return nextInitial == null && expanded() == store.size();
    }

    /** Tells whether the listing is complete, or is known to be endless and has been given up. */
    boolean isFinished() {
        return isComplete() || endless && expanded() >= STATES_OF_ENDLESS;
    }

    /** Tells whether most states found have been expanded, though no place has had many tokens. */
    boolean isClosing() {
        return !endless && expanded() > CLOSING * store.size()
                && Arrays.stream(peaks).allMatch(peak -> peak < MANY_TOKENS);
    }

    /** Returns the number of states whose successors are known. The other methods speak of these. */
    public int expanded() {
        return edgeEnds.size();
    }

    int firstEdge(int number) {
        return number == 0 ? 0 : edgeEnds.get(number - 1);
    }

    int target(int edge) {
        return edges.get(edge);
    }

    int parent(int number) {
        return parents.get(number);
    }

    /** Returns the net, with the initial markings that the listing starts from. */
    public Net net() {
        return net;
    }

    /** Returns a state as {@link Firings} has it. */
    public long[] state(int number) {
        long[] copy = new long[state.length];
        store.read(number, copy);
        return copy;
    }

    /** Tells whether a formula is true in a state. */
    public boolean holds(Formula formula, int number, Budget budget) {
        budget.spend(state.length);
        store.read(number, state);
        return firings.holds(formula, state, budget);
    }

    /** Returns a weighted sum of a state's tokens. */
    public long weigh(Tokens weights, int number, Budget budget) {
        budget.spend(state.length + weights.size());
        store.read(number, state);
        return Firings.weigh(weights, state);
    }

    /** Adds the transitions that the listing fires in a state to a set. */
    void collectFired(int number, BitSet transitions, Budget budget) {
        findEnabled(number, budget);
        if (stubborn != null) {
            stubborn.reduce(enabled, state, budget);
        }
        for (int index = 0; index < enabled.size(); index++) {
            transitions.set(enabled.get(index));
        }
    }

    /** Returns the most tokens on a place. */
    public long peak(int place) {
        return peaks[place];
    }

    /** Returns the first state with {@link #peak} tokens on a place. */
    public int peakState(int place) {
        return peakStates[place];
    }

    /** Returns the first state in which a transition fires, or -1. */
    public int firstFiring(int transition) {
        return firstFirings[transition];
    }

    /** Returns the first state in which no transition is enabled, or -1. */
    public int firstDeadlock() {
        return deadlocks.nextSetBit(0);
    }

    /** Tells whether nothing can happen in a state, not even a loss. */
    public boolean isTerminal(int number) {
        return deadlocks.get(number) && firstEdge(number) == firstEdge(number + 1);
    }

    /** Returns the first state with two tokens on a place, or -1. */
    public int firstUnsafe() {
        return firstUnsafe;
    }

    /** Returns the strongly connected components of a complete listing. */
    public Components components(Budget budget) {
        components = components == null ? new Components(this, budget) : components;
        return components;
    }

    /** Returns a shortest trace to a state, with the losses that follow it. */
    public Justification traceTo(int number, Budget budget) {
        return pathTo(number, budget).toEvidence(budget);
    }

    /** Returns a shortest trace whose last step fires a transition that has a {@link #firstFiring}. */
    public Trace traceFiring(int transition, Budget budget) {
        Path path = pathTo(firstFirings[transition], budget);
        List<Step.Fire> ways = new ArrayList<>();
        firings.forEachFiring(transition, state(firstFirings[transition]), budget, (step, next) -> ways.add(step));
        path.fire(ways.get(0));
        return path.toEvidence(budget).trace().orElseThrow();
    }

    private Path pathTo(int number, Budget budget) {
        IntList states = new IntList();
        for (int each = number; each >= 0; each = parents.get(each)) {
            states.add(each);
        }
        int from = states.pop();
        Path path = new Path(Tokens.ofDense(Arrays.copyOf(state(from), peaks.length)));
        while (!states.isEmpty()) {
            int to = states.pop();
            appendStep(from, to, path, budget);
            from = to;
        }
        return path;
    }

    /** Edges keep no labels, to save memory, so the step is looked for again. */
    void appendStep(int from, int to, Path path, Budget budget) {
        long[] goal = state(to);
        int length = path.moves();
        findEnabled(from, budget);
        for (int index = 0; index < enabled.size() && path.moves() == length; index++) {
            firings.forEachFiring(enabled.get(index), state, budget, (step, next) -> {
                if (path.moves() == length && Arrays.equals(next, goal)) {
                    path.fire(step);
                }
            });
        }
        firings.forEachLoss(state, budget, (loss, next) -> {
            if (path.moves() == length && Arrays.equals(next, goal)) {
                path.lose(loss);
            }
        });
    }

    /** Returns a complete listing as a proof, whose facts are the bounds of the first few places of {@code topic}. */
    public Listing proof(Tokens topic) {
        List<Integer> shown = new ArrayList<>();
        for (int entry = 0; entry < Math.min(topic.size(), MOST_SHOWN); entry++) {
            shown.add(topic.place(entry));
        }
        return new Listing(store.size(), Tokens.ofDense(peaks), shown, stubborn != null);
    }

    /** Returns the places that a formula speaks of, as a topic for {@link #proof}. */
    public Tokens placesOf(Formula formula) {
        if (formula instanceof Formula.Comparison atom) {
            return atom.left().max(atom.right());
        }
        Tokens places = formula instanceof Formula.Enabled atom ? table.guard(atom.transition()) : Tokens.NONE;
        for (int part = 0; part < formula.parts().size() && places.size() < MOST_SHOWN; part++) {
            places = places.max(placesOf(formula.parts().get(part)));
        }
        return places;
    }
}
