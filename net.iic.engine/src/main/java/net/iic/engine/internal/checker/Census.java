package net.iic.engine.internal.checker;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import net.iic.engine.internal.proof.Listing;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

/** Lists the reachable states of a net again, and compares them with what a {@link Listing} says of them. */
final class Census {
    private final Net net;
    private final Listing listing;
    private final Runnable pulse;
    private final State state;
    private final Register register;
    private final Successors successors;
    private final Edges edges;
    private final BitSet fired = new BitSet();
    private final BitSet goals = new BitSet();

    Census(Net net, Listing listing, boolean keepsEdges, Runnable pulse) {
        this.net = net;
        this.listing = listing;
        this.pulse = pulse;
        Tokens bounds = listing.bounds();
        ClaimChecker.requireKnown(listing.shown(), net.places(), "place");
        Flaw.unless(bounds.isEmpty() || bounds.place(bounds.size() - 1) < net.places().size(),
                "the evidence names a place that the net lacks");
        Flaw.unless(net.places().stream().noneMatch(Place::isOpen), "a net with an open place has no listing");
        Flaw.unless(!listing.isReduced() || net.features().isEmpty(), "only a plain net has a reduced listing");
        state = new State(net, pulse);
        register = new Register(net, listing);
        successors = new Successors(net, state, register, listing.isReduced(), pulse);
        edges = keepsEdges ? new Edges(pulse) : null;
    }

    /** Shows each state to {@code isGoal}, and remembers those that it accepts. */
    Census take(Predicate<State> isGoal) {
        addInitialStates();
        long[] peaks = new long[state.marking.length];
        for (int number = 0; number < register.size(); number++) {
            pulse.run();
            register.load(number, state);
            for (int place = 0; place < peaks.length; place++) {
                peaks[place] = Math.max(peaks[place], state.marking[place]);
            }
            if (isGoal.test(state)) {
                goals.set(number);
            }
            int from = number;
            successors.forEach(fired, to -> {
                if (edges != null) {
                    edges.add(from, to);
                }
            });
        }
        Flaw.unless(register.size() == listing.states(), "the net has fewer states than the listing says");
        Flaw.unless(Tokens.ofDense(peaks).equals(listing.bounds()), "a place does not reach its bound in the listing");
        return this;
    }

    private void addInitialStates() {
        List<Place> places = net.places();
        Arrays.setAll(state.marking, place -> places.get(place).least());
        for (int place = 0; place < places.size() || register.size() == 0;) {
            pulse.run();
            register.add(state);
            for (place = 0; place < places.size() && state.marking[place] == places.get(place).most(); place++) {
                state.marking[place] = places.get(place).least();
            }
            if (place < places.size()) {
                state.marking[place]++;
            }
        }
    }

    /** Returns the transitions that fire in some listed state. */
    BitSet fired() {
        return fired;
    }

    void requireGoalsStayInReach() {
        Edges backwards = edges.reversed();
        BitSet leadThere = new BitSet();
        goals.stream().forEach(goal -> backwards.spread(goal, leadThere, number -> { }));
        Flaw.unless(leadThere.cardinality() == register.size(), "a listed state cannot reach the goal");
    }

    /**
     * Picks states so that every state leads to one of them, and reports for each which transitions can fire after it.
     * A second pass in the opposite order keeps one state of each bottom component only, as in Kosaraju's algorithm.
     */
    void forEachEnd(Consumer<BitSet> report) {
        Edges backwards = edges.reversed();
        BitSet picked = new BitSet();
        BitSet covered = new BitSet();
        for (int number = 0; number < register.size(); number = covered.nextClearBit(number)) {
            picked.set(number);
            backwards.spread(number, covered, each -> { });
        }
        covered.clear();
        BitSet after = new BitSet();
        for (int end = picked.length() - 1; end >= 0; end = picked.previousSetBit(end - 1)) {
            if (!covered.get(end)) {
                backwards.spread(end, covered, each -> { });
                BitSet firing = new BitSet();
                edges.spread(end, after, number -> {
                    if (firing.nextClearBit(0) < net.transitions().size()) {
                        register.load(number, state);
                        successors.forEach(firing, to -> { });
                    }
                });
                report.accept(firing);
            }
        }
    }
}
