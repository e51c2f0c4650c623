package net.iic.engine.internal.format.graph;

import java.util.ArrayList;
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
    private final String file;
    private final List<Place> places = new ArrayList<>();
    private final BitSet removed = new BitSet();
    private final List<Heading> transitions = new ArrayList<>();
    private final ArcTable arcs = new ArcTable();
    /** The transitions that have more than inputs and outputs. */
    private final BitSet special = new BitSet();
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
        transitions.add(new Heading(name, label, position));
        sheets.addTransition(point);
        return transitions.size() - 1;
    }

    /** Leaves a transition and its arcs out of the net. Until that is built, the others keep their indices. */
    public void removeTransition(int index) {
        removed.set(index);
    }

    /** Adds an arc between two nodes that were added. */
    public void addArc(ArcKind kind, int place, int transition, long weight) throws InputException {
        if (kind != ArcKind.INPUT && kind != ArcKind.OUTPUT) {
            Heading heading = transitions.get(transition);
            if (kind == ArcKind.INHIBITOR && weight == 0) {
                throw error(heading.position(), "transition " + Texts.quote(heading.name())
                        + " has an inhibitor arc of weight 0, and tools disagree on what that means");
            }
            special.set(transition);
        }
        arcs.add(kind, place, transition, weight);
    }

    /** Returns the coordinates of the nodes. */
    public Drawing drawing() {
        return sheets.stack(removed);
    }

    /** Returns the net. No two places, and no two transitions, may have one name. Call this once. */
    public Net build(String name) throws InputException {
        arcs.group(transitions.size());
        List<Transition> result = new ArrayList<>(transitions.size());
        for (int index = 0; index < transitions.size(); index++) {
            addTo(result, index);
        }
        return new Net(name, places, List.of(), result);
    }

    private void addTo(List<Transition> result, int index) throws InputException {
        if (removed.get(index)) {
            return;
        }
        Heading heading = transitions.get(index);
        arcs.sort(index);
        try {
            Tokens consumed = arcs.total(totals, index, ArcKind.INPUT);
            Tokens produced = arcs.total(totals, index, ArcKind.OUTPUT);
            result.add(special.get(index) || !capacities.isEmpty() ? withGuardsAndResets(index, consumed, produced)
                    : Transition.of(heading.name(), heading.label(), consumed, produced));
        } catch (ArithmeticException overflow) {
            throw error(heading.position(), "the weights of parallel arcs add up to more than 64 bits can hold");
        }
    }

    private Transition withGuardsAndResets(int index, Tokens consumed, Tokens produced) throws InputException {
        Heading heading = transitions.get(index);
        Transition.Builder transition = Transition.named(heading.name()).label(heading.label());
        Set<Integer> resets = new HashSet<>();
        for (int arc = arcs.start(index); arc < arcs.start(index + 1); arc++) {
            if (arcs.is(arc, ArcKind.INHIBITOR)) {
                transition.atMost(arcs.place(arc), arcs.weight(arc) - 1);
            } else if (arcs.is(arc, ArcKind.RESET) && resets.add(arcs.place(arc))) {
                transition.transfer(Transfer.reset(arcs.place(arc)));
            }
        }
        transition.atLeast(arcs.total(totals, index, ArcKind.READ));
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
                throw refuse(capacity, "transition " + Texts.quote(heading.name())
                        + " both takes from it and adds to it, and tools disagree on when that may happen");
            }
            long room = capacity.tokens() - produced.count(entry);
            // A transition that adds more than the capacity never fires: it gets guards that contradict each other.
            transition.atMost(place, Math.max(room, 0)).atLeast(place, room < 0 ? 1 : 0);
        }
        return transition.build();
    }

    private InputException refuse(Capacity capacity, String reason) {
        return error(capacity.position(), "IIC cannot represent the capacity " + capacity.tokens() + " of place "
                + Texts.quote(capacity.place()) + ": " + reason);
    }

    private InputException error(Position position, String message) {
        return new InputException(file, position.line(), position.column(), message);
    }

    private record Heading(String name, String label, Position position) {
    }

    private record Capacity(String place, long tokens, Position position) {
    }
}
