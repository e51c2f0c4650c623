package net.iic.engine.internal.format.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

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
    private static final ArcKind[] KINDS = ArcKind.values();
    private static final int KIND_BITS = 3;

    private final String file;
    private final List<Place> places = new ArrayList<>();
    private final List<Arcs> transitions = new ArrayList<>();
    private final Sheets sheets = new Sheets();
    private final Map<Integer, Capacity> capacities = new HashMap<>();
    private final Tokens.Builder totals = Tokens.builder();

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
        transitions.add(new Arcs(name, label, position));
        sheets.addTransition(point);
        return transitions.size() - 1;
    }

    /** Adds an arc between two nodes that were added. */
    public void addArc(ArcKind kind, int place, int transition, long weight) throws InputException {
        Arcs arcs = transitions.get(transition);
        if (kind == ArcKind.INHIBITOR && weight == 0) {
            throw error(arcs.position, "transition " + Texts.quote(arcs.name) + " has an inhibitor arc of weight 0, "
                    + "and tools disagree on what that means");
        }
        if (arcs.size == arcs.pairs.length) {
            arcs.pairs = Arrays.copyOf(arcs.pairs, 2 * arcs.size);
        }
        arcs.pairs[arcs.size++] = (long) place << KIND_BITS | kind.ordinal();
        arcs.pairs[arcs.size++] = weight;
    }

    /** Returns the coordinates of the nodes. */
    public Drawing drawing() {
        return sheets.stack();
    }

    /** Returns the net. No two places, and no two transitions, may have one name. Call this once. */
    public Net build(String name) throws InputException {
        List<Transition> result = new ArrayList<>(transitions.size());
        for (int index = 0; index < transitions.size(); index++) {
            Arcs arcs = transitions.set(index, null);
            try {
                result.add(transition(arcs));
            } catch (ArithmeticException overflow) {
                throw error(arcs.position, "the weights of parallel arcs add up to more than 64 bits can hold");
            }
        }
        return new Net(name, places, List.of(), result);
    }

    private Transition transition(Arcs arcs) throws InputException {
        Transition.Builder transition = Transition.named(arcs.name).label(arcs.label);
        boolean ordinary = capacities.isEmpty();
        for (int at = 0; at < arcs.size; at += 2) {
            ArcKind kind = arcs.kind(at);
            if (kind == ArcKind.INPUT) {
                transition.consume(arcs.place(at), arcs.weight(at));
            } else if (kind == ArcKind.OUTPUT) {
                transition.produce(arcs.place(at), arcs.weight(at));
            } else {
                ordinary = false;
            }
        }
        if (!ordinary) {
            addGuardsAndResets(arcs, transition);
        }
        return transition.build();
    }

    private void addGuardsAndResets(Arcs arcs, Transition.Builder transition) throws InputException {
        Set<Integer> resets = new TreeSet<>();
        for (int at = 0; at < arcs.size; at += 2) {
            if (arcs.kind(at) == ArcKind.INHIBITOR) {
                transition.atMost(arcs.place(at), arcs.weight(at) - 1);
            } else if (arcs.kind(at) == ArcKind.RESET) {
                resets.add(arcs.place(at));
            }
        }
        for (int place : resets) {
            transition.transfer(Transfer.reset(place));
        }
        transition.atLeast(total(arcs, ArcKind.READ));
        Tokens consumed = total(arcs, ArcKind.INPUT);
        Tokens produced = total(arcs, ArcKind.OUTPUT);
        for (int entry = 0; entry < produced.size(); entry++) {
            int place = produced.place(entry);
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
    }

    private Tokens total(Arcs arcs, ArcKind kind) {
        for (int at = 0; at < arcs.size; at += 2) {
            totals.add(arcs.place(at), arcs.kind(at) == kind ? arcs.weight(at) : 0);
        }
        return totals.build();
    }

    private InputException refuse(Capacity capacity, String reason) {
        return error(capacity.position(), "IIC cannot represent the capacity " + capacity.tokens() + " of place "
                + Texts.quote(capacity.place()) + ": " + reason);
    }

    private InputException error(Position position, String message) {
        return new InputException(file, position.line(), position.column(), message);
    }

    /** The arcs of one transition, in two numbers each, since a net may have millions: place and kind, and weight. */
    private static final class Arcs {
        private final String name;
        private final String label;
        private final Position position;
        private long[] pairs = new long[8];
        private int size;

        Arcs(String name, String label, Position position) {
            this.name = name;
            this.label = label;
            this.position = position;
        }

        int place(int at) {
            return (int) (pairs[at] >> KIND_BITS);
        }

        ArcKind kind(int at) {
            return KINDS[(int) pairs[at] & (1 << KIND_BITS) - 1];
        }

        long weight(int at) {
            return pairs[at + 1];
        }
    }

    private record Capacity(String place, long tokens, Position position) {
    }
}
