package net.iic.engine.testing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

import net.iic.engine.model.Channel;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/** A terse way to write a net in a test; a place comes into being, empty, when it is first named. */
public final class Sketch {
    private final List<Place> places = new ArrayList<>();
    private final Map<String, Integer> indices = new HashMap<>();
    private final List<Channel> channels = new ArrayList<>();
    private final List<Transition> transitions = new ArrayList<>();

    /** Returns the lock that any number of processes share. */
    public static Sketch mutex() {
        return new Sketch().open("idle").tokens("lock", 1)
                .step("enter", "idle lock", "critical").step("leave", "critical", "idle lock");
    }

    /** Returns a binary counter whose place "overflow" is marked only after 2 to the {@code bits} steps. */
    public static Sketch counter(int bits) {
        Sketch sketch = new Sketch();
        String ones = "";
        String zeros = "";
        for (int bit = 0; bit < bits; bit++) {
            sketch.tokens("zero" + bit, 1).step("set" + bit, ones + "zero" + bit, zeros + "one" + bit);
            ones += "one" + bit + " ";
            zeros += "zero" + bit + " ";
        }
        return sketch.step("wrap", ones, "overflow");
    }

    /** Gives a place its initial tokens. */
    public Sketch tokens(String name, long count) {
        places.set(place(name), Place.exactly(name, count));
        return this;
    }

    /** Lets a place start with any number of tokens. */
    public Sketch open(String name) {
        places.set(place(name), Place.atLeast(name, 0));
        return this;
    }

    /** Adds a channel. */
    public Sketch channel(String name, String... messages) {
        channels.add(new Channel(name, List.of(messages)));
        return this;
    }

    /** Adds a plain transition; each side lists a place once for each token. */
    public Sketch step(String name, String from, String to) {
        return step(name, from, to, UnaryOperator.identity());
    }

    /** Adds a transition with further parts. */
    public Sketch step(String name, String from, String to, UnaryOperator<Transition.Builder> more) {
        Transition.Builder transition = Transition.named(name);
        names(from).forEach(place -> transition.consume(place(place), 1));
        names(to).forEach(place -> transition.produce(place(place), 1));
        transitions.add(more.apply(transition).build());
        return this;
    }

    /** Returns the index of a place. */
    public int place(String name) {
        return indices.computeIfAbsent(name, key -> {
            places.add(Place.exactly(name, 0));
            return places.size() - 1;
        });
    }

    /** Returns a token on each of the listed places. */
    public Tokens marking(String list) {
        Tokens.Builder tokens = Tokens.builder();
        names(list).forEach(name -> tokens.add(place(name), 1));
        return tokens.build();
    }

    /** Returns the claim that the listed places never hold so many tokens together. */
    public Property never(String sum, long least) {
        return Property.never("claim", new Condition.AtLeast(marking(sum), least));
    }

    /** Returns the net so far. */
    public Net net() {
        return new Net("", places, channels, transitions);
    }

    private static List<String> names(String list) {
        return list.isBlank() ? List.of() : List.of(list.strip().split(" "));
    }
}
