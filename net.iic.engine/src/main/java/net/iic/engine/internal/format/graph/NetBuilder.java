package net.iic.engine.internal.format.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.engine.format.Drawing;
import net.iic.engine.format.Drawing.Point;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/** Collects nodes and arcs, and gives the arcs their meaning. Parallel input or output arcs add up. */
public final class NetBuilder {
    private static final int KIND_BITS = 3;
    /** From here on, the bits for an arc's weight hold an index into {@link #largeWeights}. */
    private static final long LARGE = 1 << Integer.SIZE - KIND_BITS - 1;

    private final String file;
    private final List<Place> places = new ArrayList<>();
    private final BitSet removed = new BitSet();
    private final List<Long> largeWeights = new ArrayList<>();
    private final Sheets sheets = new Sheets();
    private final Map<Integer, Capacity> capacities = new HashMap<>();
    private final Tokens.Builder totals = Tokens.builder();
    private Arcs[] transitions = new Arcs[1 << 6];
    private int transitionCount;

    /** Starts an empty net; {@code file} is for messages. */
    public NetBuilder(String file) {
        this.file = file;
    }

    /** Says on which page, counted from 0, the nodes that are added from now on are drawn. */
    public void drawOn(int sheet) {
        sheets.turnTo(sheet);
    }

    /** Adds a place, and returns its index. The point is null if the file does not draw it. */
    public int addPlace(Place place, Point point) {
        places.add(place);
        sheets.addPlace(point);
        return places.size() - 1;
    }

    /** Returns a place that was added. */
    public Place place(int index) {
        return places.get(index);
    }

    /** Adds to the initial tokens of a place. */
    public void addTokens(int index, long tokens, Position position) throws InputException {
        Place place = places.get(index);
        if (tokens > Limits.NUMBER - place.least()) {
            throw error(position, "the tokens on " + Texts.quote(place.name()) + " add up to more than the limit of "
                    + Limits.NUMBER);
        }
        places.set(index, new Place(place.name(), place.label(), place.least() + tokens, place.least() + tokens));
    }

    /** Gives a place a capacity, which becomes a guard on each transition that fills it. */
    public void limit(int index, long tokens, Position position) throws InputException {
        Capacity capacity = new Capacity(places.get(index).name(), tokens, position);
        if (places.get(index).most() > tokens) {
            throw refuse(capacity, "the place starts with more tokens");
        }
        capacities.put(index, capacity);
    }

    /** Adds a transition, and returns its index. The point is null if the file does not draw it. */
    public int addTransition(String name, String label, Point point, Position position) {
        if (transitionCount == transitions.length) {
            transitions = Arrays.copyOf(transitions, 2 * transitionCount);
        }
        transitions[transitionCount] = new Arcs(name, label, position);
        sheets.addTransition(point);
        return transitionCount++;
    }

    /** Leaves a transition and its arcs out of the net. Until that is built, the others keep their indices. */
    public void removeTransition(int index) {
        removed.set(index);
    }

    /** Adds an arc between two nodes that were added. */
    public void addArc(ArcKind kind, int place, int transition, long weight) throws InputException {
        Arcs arcs = transitions[transition];
        if (kind == ArcKind.INHIBITOR && weight == 0) {
            throw error(arcs.position, "transition " + Texts.quote(arcs.name) + " has an inhibitor arc of weight 0, "
                    + "and tools disagree on what that means");
        }
        if (weight >= LARGE) {
            largeWeights.add(weight);
        }
        if (arcs.size == arcs.packed.length) {
            arcs.packed = Arrays.copyOf(arcs.packed, 2 * arcs.size);
        }
        arcs.packed[arcs.size++] = (long) place << Integer.SIZE
                | (weight < LARGE ? weight : LARGE + largeWeights.size() - 1) << KIND_BITS | kind.ordinal();
        arcs.ordinary &= kind == ArcKind.INPUT || kind == ArcKind.OUTPUT;
    }

    /** Returns the coordinates of the nodes. */
    public Drawing drawing() {
        return sheets.stack(removed);
    }

    /** Returns the net. No two places, and no two transitions, may have one name. Call this once. */
    public Net build(String name) throws InputException {
        List<Transition> result = new ArrayList<>(transitionCount);
        for (int index = 0; index < transitionCount; index++) {
            if (!removed.get(index)) {
                result.add(transition(transitions[index]));
            }
            transitions[index] = null;
        }
        return new Net(name, places, List.of(), result);
    }

    private Transition transition(Arcs arcs) throws InputException {
        arcs.sort();
        try {
            Tokens consumed = total(arcs, ArcKind.INPUT);
            Tokens produced = total(arcs, ArcKind.OUTPUT);
            return arcs.ordinary && capacities.isEmpty() ? Transition.of(arcs.name, arcs.label, consumed, produced)
                    : withGuardsAndResets(arcs, consumed, produced);
        } catch (ArithmeticException overflow) {
            throw error(arcs.position, "the weights of parallel arcs add up to more than 64 bits can hold");
        }
    }

    private Transition withGuardsAndResets(Arcs arcs, Tokens consumed, Tokens produced) throws InputException {
        Transition.Builder transition = Transition.named(arcs.name).label(arcs.label);
        Set<Integer> resets = new HashSet<>();
        for (int at = 0; at < arcs.size; at++) {
            long arc = arcs.packed[at];
            if (is(arc, ArcKind.INHIBITOR)) {
                transition.atMost(placeOf(arc), weight(arc) - 1);
            } else if (is(arc, ArcKind.RESET) && resets.add(placeOf(arc))) {
                transition.transfer(Transfer.reset(placeOf(arc)));
            }
        }
        transition.atLeast(total(arcs, ArcKind.READ));
        for (int entry = 0; entry < consumed.size(); entry++) {
            transition.consume(consumed.place(entry), consumed.count(entry));
        }
        for (int entry = 0; entry < produced.size(); entry++) {
            int place = produced.place(entry);
            transition.produce(place, produced.count(entry));
            Capacity capacity = capacities.get(place);
            if (capacity == null) {
                continue;
            }
            if (consumed.get(place) > 0 || resets.contains(place)) {
                throw refuse(capacity, "transition " + Texts.quote(arcs.name)
                        + " both takes from it and adds to it, and tools disagree on when that may happen");
            }
            long room = capacity.tokens() - produced.count(entry);
            // A transition that adds more than the capacity never fires: it gets guards that contradict each other.
            transition.atMost(place, Math.max(room, 0)).atLeast(place, room < 0 ? 1 : 0);
        }
        return transition.build();
    }

    private Tokens total(Arcs arcs, ArcKind kind) {
        for (int at = 0; at < arcs.size; at++) {
            long arc = arcs.packed[at];
            if (is(arc, kind)) {
                totals.add(placeOf(arc), weight(arc));
            }
        }
        return totals.build();
    }

    private static boolean is(long arc, ArcKind kind) {
        return (arc & (1 << KIND_BITS) - 1) == kind.ordinal();
    }

    private static int placeOf(long arc) {
        return (int) (arc >> Integer.SIZE);
    }

    private long weight(long arc) {
        int bits = (int) arc >>> KIND_BITS;
        return bits < LARGE ? bits : largeWeights.get((int) (bits - LARGE));
    }

    private InputException refuse(Capacity capacity, String reason) {
        return error(capacity.position(), "IIC cannot represent the capacity " + capacity.tokens() + " of place "
                + Texts.quote(capacity.place()) + ": " + reason);
    }

    private InputException error(Position position, String message) {
        return new InputException(file, position.line(), position.column(), message);
    }

    /** The arcs of one transition. A net may have millions, so each is one number: its place, weight and kind. */
    private static final class Arcs {
        private static final int FEW = 16;

        private final String name;
        private final String label;
        private final Position position;
        private long[] packed = new long[4];
        private int size;
        private boolean ordinary = true;

        Arcs(String name, String label, Position position) {
            this.name = name;
            this.label = label;
            this.position = position;
        }

        /** Sorts by place, which spares {@link Tokens} a slower sort. The library's is slow for few until compiled. */
        void sort() {
            if (size > FEW) {
                Arrays.sort(packed, 0, size);
                return;
            }
            for (int sorted = 1; sorted < size; sorted++) {
                long arc = packed[sorted];
                int at = sorted;
                for (; at > 0 && packed[at - 1] > arc; at--) {
                    packed[at] = packed[at - 1];
                }
                packed[at] = arc;
            }
        }
    }

    private record Capacity(String place, long tokens, Position position) {
    }
}
