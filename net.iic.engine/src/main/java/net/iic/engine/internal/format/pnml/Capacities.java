package net.iic.engine.internal.format.pnml;

import java.util.HashMap;
import java.util.Map;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Elements;
import net.iic.engine.model.Place;

/** The capacities of places. Each becomes a guard on the transitions that fill the place, wherever that is exact. */
final class Capacities {
    private final Elements xml;
    private final Map<Integer, Capacity> byPlace = new HashMap<>();

    Capacities(Elements xml) {
        this.xml = xml;
    }

    void add(int index, Place place, long tokens, Position position) throws InputException {
        Capacity capacity = new Capacity(place.name(), tokens, position);
        if (place.most() > tokens) {
            throw refuse(capacity, "the place starts with more tokens");
        }
        byPlace.put(index, capacity);
    }

    boolean limits(int place) {
        return !byPlace.isEmpty() && byPlace.containsKey(place);
    }

    /** Returns the most tokens that a place may have before a transition adds to it. */
    long room(int place, long added, String transition, boolean alsoTaken) throws InputException {
        Capacity capacity = byPlace.get(place);
        if (alsoTaken) {
            throw refuse(capacity, "transition " + Texts.quote(transition)
                    + " both takes from it and adds to it, and tools disagree on when that may happen");
        }
        if (added > capacity.tokens()) {
            throw refuse(capacity, "transition " + Texts.quote(transition) + " adds more than that at once");
        }
        return capacity.tokens() - added;
    }

    private InputException refuse(Capacity capacity, String reason) {
        return xml.error(capacity.position(), "IIC cannot represent the capacity " + capacity.tokens() + " of place "
                + Texts.quote(capacity.place()) + ": " + reason);
    }

    private record Capacity(String place, long tokens, Position position) {
    }
}
