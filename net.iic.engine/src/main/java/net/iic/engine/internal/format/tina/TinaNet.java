package net.iic.engine.internal.format.tina;

import java.io.IOException;
import java.util.HashMap;
import java.util.Map;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.graph.ArcKind;
import net.iic.engine.internal.format.graph.NetBuilder;
import net.iic.engine.internal.format.text.Cursor;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.model.Place;

/** What Tina's two formats share: nodes by their names, the spelling of names and numbers, and the kinds of arc. */
final class TinaNet {
    private static final String MULTIPLIERS = "KMGTPE";

    private final Cursor cursor;
    private final NetBuilder net;
    private final Warnings warnings = new Warnings();
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, Integer> transitions = new HashMap<>();
    /** The highest weight so far of the test arcs between a transition and a place. */
    private final Map<Long, Long> tests = new HashMap<>();

    TinaNet(String file, Cursor cursor) {
        this.cursor = cursor;
        net = new NetBuilder(file);
    }

    boolean hasPlace(String name) {
        return places.containsKey(name);
    }

    boolean hasTransition(String name) {
        return transitions.containsKey(name);
    }

    /** Returns the index of a place, which is added at the point if it is new. */
    int place(String name, Point point) {
        Integer index = places.get(name);
        if (index == null) {
            index = net.addPlace(Place.exactly(name, 0), point);
            places.put(name, index);
        }
        return index;
    }

    /** Returns the index of a transition, which is added at the point if it is new. */
    int transition(String name, Point point) {
        Integer index = transitions.get(name);
        if (index == null) {
            index = net.addTransition(name, name, point, cursor.position());
            transitions.put(name, index);
        }
        return index;
    }

    void mark(int place, long tokens) throws InputException {
        if (tokens > 0 && net.place(place).least() > 0) {
            caveat("marked twice", "the place " + Texts.quote(net.place(place).name())
                    + " is given tokens twice, and IIC adds them up");
        }
        net.addTokens(place, tokens, cursor.position());
    }

    /** Adds an arc; {@code mark} is what stands before its weight, and is empty for a normal arc. */
    void addArc(boolean fromPlace, int place, int transition, String mark, long weight) throws InputException {
        if (!fromPlace && !mark.isEmpty()) {
            throw cursor.error("only an arc from a place to a transition can have " + Texts.quote(mark));
        }
        switch (mark) {
            case "" -> net.addArc(fromPlace ? ArcKind.INPUT : ArcKind.OUTPUT, place, transition, weight);
            case "?-" -> net.addArc(ArcKind.INHIBITOR, place, transition, weight);
            case "?" -> {
                long ends = (long) transition << Integer.SIZE | place;
                long earlier = tests.getOrDefault(ends, 0L);
                net.addArc(ArcKind.READ, place, transition, Math.max(0, weight - earlier));
                tests.put(ends, Math.max(weight, earlier));
            }
            // A stopwatch arc only starts and stops a transition's clock.
            default -> time(mark + weight);
        }
    }

    void time(String example) {
        caveat("time", Messages.time(example));
    }

    void priority() {
        caveat("priority", Messages.priorities("some transitions go before others"));
    }

    void caveat(String topic, String message) {
        warnings.addCaveatOnce(topic, cursor.diagnostic(message));
    }

    /** Returns a weight or a marking, such as {@code 4} or {@code 4K}. */
    long count(String word) throws InputException {
        int power = word.isEmpty() ? 0 : MULTIPLIERS.indexOf(word.charAt(word.length() - 1)) + 1;
        long count = Numbers.natural(power == 0 ? word : word.substring(0, word.length() - 1));
        if (count == Numbers.NONE) {
            throw cursor.error("expected a whole number of tokens but found " + Texts.quote(word));
        }
        for (; power > 0 && count > 0; power--) {
            count = count > Limits.NUMBER / 1000 ? Numbers.TOO_LARGE : 1000 * count;
        }
        if (count == Numbers.TOO_LARGE) {
            throw cursor.error(Numbers.PAST_LIMIT);
        }
        return count;
    }

    /** Reads a name in braces, in which a backslash shields a brace or another backslash. */
    String quotedName() throws IOException, InputException {
        StringBuilder name = new StringBuilder();
        cursor.next();
        for (int next = cursor.next(); next != '}'; next = cursor.next()) {
            if (next == Cursor.END) {
                throw cursor.error("the name is not closed by '}'");
            }
            boolean shields = next == '\\' && "{}\\".indexOf(cursor.peek()) >= 0;
            cursor.append(name, shields ? cursor.next() : next);
        }
        return name.toString();
    }

    Parsed finish(String name) throws InputException {
        if (places.isEmpty() && transitions.isEmpty() && name == null) {
            throw cursor.error("the file holds no net");
        }
        return new Parsed(net.build(name == null ? "" : name), warnings, net.drawing());
    }
}
