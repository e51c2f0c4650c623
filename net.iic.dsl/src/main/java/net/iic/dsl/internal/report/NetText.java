package net.iic.dsl.internal.report;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import net.iic.dsl.Element;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Words the parts, states and steps of one net. Things go by their labels, with the name added where two share a label.
 * Immutable; making one takes time linear in the net.
 */
public final class NetText {
    private static final int LISTED_OPEN_PLACES = 4;

    private final Net net;
    private final Set<String> sharedByPlaces = new HashSet<>();
    private final Set<String> sharedByTransitions = new HashSet<>();

    /** Finds the labels that are shared. */
    public NetText(Net net) {
        this.net = net;
        Set<String> seen = new HashSet<>();
        for (Place place : net.places()) {
            if (!seen.add(place.label())) {
                sharedByPlaces.add(place.label());
            }
        }
        seen.clear();
        for (Transition transition : net.transitions()) {
            if (!seen.add(transition.label())) {
                sharedByTransitions.add(transition.label());
            }
        }
    }

    /** Returns the net that is worded. */
    public Net net() {
        return net;
    }

    /** Returns what people call a place. */
    public String place(int index) {
        Place place = net.places().get(index);
        return distinct(place.name(), place.label(), sharedByPlaces);
    }

    /** Returns what people call a transition. */
    public String transition(int index) {
        Transition transition = net.transitions().get(index);
        return distinct(transition.name(), transition.label(), sharedByTransitions);
    }

    /** Returns what people call a place, channel or transition. */
    public String label(Element element) {
        if (element.kind() == Element.Kind.CHANNEL) {
            return net.channels().get(element.index()).name();
        }
        return element.kind() == Element.Kind.PLACE ? place(element.index()) : transition(element.index());
    }

    private static String distinct(String name, String label, Set<String> shared) {
        return shared.contains(label) && !label.equals(name) ? label + " (" + name + ")" : label;
    }

    /** Writes tokens as one side of a transition, such as {@code 2 * a + b}. */
    public String sum(Tokens tokens) {
        List<String> terms = new ArrayList<>();
        for (int entry = 0; entry < tokens.size(); entry++) {
            terms.add((tokens.count(entry) == 1 ? "" : tokens.count(entry) + " * ") + place(tokens.place(entry)));
        }
        return String.join(" + ", terms);
    }

    /** Names messages of a channel. */
    public List<String> messages(int channel, List<Integer> messages) {
        List<String> names = new ArrayList<>();
        for (int message : messages) {
            names.add(net.channels().get(channel).messages().get(message));
        }
        return names;
    }

    /** Writes the tokens on a place as plain digits, or the messages in a channel, head first, in brackets. */
    public String contents(Simulator state, Element store) {
        return contents(state, store, Integer.MAX_VALUE);
    }

    private String contents(Simulator state, Element store, int mostMessages) {
        if (store.kind() == Element.Kind.PLACE) {
            return Long.toString(state.tokens(store.index()));
        }
        return "[" + Wording.list(messages(store.index(), state.contents(store.index())), mostMessages) + "]";
    }

    /** Writes {@code a = 1, wire = [x]}, with about {@code most} values and as many messages in each. */
    public String values(Simulator state, Collection<Element> stores, int most) {
        List<String> values = new ArrayList<>();
        for (Element store : stores) {
            values.add(label(store) + " = " + contents(state, store, most));
        }
        return Wording.list(values, most);
    }

    /** Writes the {@link #values} of all places and channels that are not empty, or {@code no tokens}. */
    public String state(Simulator state, int most) {
        List<Element> filled = differences(new Simulator(net, Tokens.NONE), state);
        return filled.isEmpty() ? "no tokens" : values(state, filled, most);
    }

    /** Returns the places and channels whose contents differ between two states, in the order of the net. */
    public List<Element> differences(Simulator one, Simulator other) {
        List<Element> stores = new ArrayList<>();
        for (int place = 0; place < net.places().size(); place++) {
            if (one.tokens(place) != other.tokens(place)) {
                stores.add(new Element(Element.Kind.PLACE, place));
            }
        }
        for (int channel = 0; channel < net.channels().size(); channel++) {
            if (!one.contents(channel).equals(other.contents(channel))) {
                stores.add(new Element(Element.Kind.CHANNEL, channel));
            }
        }
        return stores;
    }

    /** Says what some steps did in all, as {@code idle -3, busy +3, wire = [x]}, or {@code no change}. */
    public String effect(Simulator before, Simulator after, int most) {
        List<String> losses = new ArrayList<>();
        List<String> others = new ArrayList<>();
        for (Element store : differences(before, after)) {
            if (store.kind() == Element.Kind.PLACE) {
                long gain = after.tokens(store.index()) - before.tokens(store.index());
                (gain < 0 ? losses : others).add(gain(store.index(), gain));
            } else {
                others.add(values(after, List.of(store), most));
            }
        }
        losses.addAll(others);
        return losses.isEmpty() ? "no change" : Wording.list(losses, most);
    }

    String gain(int place, long tokens) {
        return place(place) + (tokens > 0 ? " +" : " ") + tokens;
    }

    /** Returns {@code data loses m0}. */
    public String loss(Step.Loss loss) {
        Channel channel = net.channels().get(loss.channel());
        return channel.name() + " loses " + channel.messages().get(loss.message());
    }

    /** Says where some tokens of a transfer went, as {@code moves 2 tokens from a to b}. */
    public String move(int transition, Step.Move move) {
        Tokens choice = Tokens.NONE;
        for (Transfer transfer : net.transitions().get(transition).transfers()) {
            if (transfer.source() == move.source()) {
                choice = transfer.choices().get(move.choice());
            }
        }
        String tokens = Wording.plainCount(move.count(), "token");
        String source = place(move.source());
        if (choice.isEmpty()) {
            return "discards " + tokens + " of " + source;
        }
        if (choice.equals(Tokens.of(move.source(), 1))) {
            return "leaves " + tokens + " in " + source;
        }
        return "moves " + tokens + " from " + source + " to " + sum(choice);
    }

    /** Names a firing, or says what a loop repeats: {@code 3 × (a, b)}, with about {@code most} steps a round. */
    public String step(Step step, int most) {
        if (step instanceof Step.Fire firing) {
            return transition(firing.transition());
        }
        Step.Repeat loop = (Step.Repeat) step;
        List<String> round = new ArrayList<>();
        for (Step inner : loop.steps()) {
            round.add(round.size() > most ? "" : step(inner, most));
        }
        return Wording.number(loop.times()) + " × "
                + (round.size() == 1 ? round.get(0) : "(" + Wording.list(round, most) + ")");
    }

    /** Says how many processes a run starts with: the tokens on the places whose initial number is open. */
    public String processes(Tokens initial) {
        List<String> used = new ArrayList<>();
        boolean hasChoice = false;
        long total = 0;
        for (int index = 0; index < net.places().size(); index++) {
            Place place = net.places().get(index);
            hasChoice |= place.most() > place.least();
            if (place.most() > place.least() && initial.get(index) > 0) {
                used.add(place(index) + " = " + Wording.number(initial.get(index)));
                total += Math.min(initial.get(index), Long.MAX_VALUE - total);
            }
        }
        if (used.isEmpty()) {
            return hasChoice ? "The run needs no process on an open place."
                    : "The run starts from the net's only initial state.";
        }
        return "The run needs " + Wording.count(total, "process") + " (" + Wording.list(used, LISTED_OPEN_PLACES)
                + ").";
    }
}
