package net.iic.dsl.ui.internal.views.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import net.iic.diagram.internal.graph.Node;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** The phrases that the views have in common. */
public final class Words {
    private Words() {
    }

    /** Writes a number with its digits in groups of three. */
    public static String number(long value) {
        return value < 1000 ? Long.toString(value) : String.format(Locale.ROOT, "%,d", value);
    }

    /** Returns "1 step" or "2 steps", for a noun whose plural ends in s. */
    public static String count(long value, String noun) {
        return number(value) + " " + noun + (value == 1 ? "" : noun.endsWith("s") ? "es" : "s");
    }

    /** Writes the tokens on a place as plain digits, or the messages in a channel, head first, in brackets. */
    public static String contents(Net net, Simulator state, Node store) {
        if (store.kind() == Node.Kind.PLACE) {
            return Long.toString(state.tokens(store.index()));
        }
        List<String> names = net.channels().get(store.index()).messages();
        return state.contents(store.index()).stream().map(names::get).collect(Collectors.joining(", ", "[", "]"));
    }

    /** Writes tokens as one side of a transition, such as {@code 2 * a + b}. */
    public static String sum(Net net, Tokens tokens) {
        return IntStream.range(0, tokens.size()).mapToObj(entry -> (tokens.count(entry) == 1 ? ""
                : tokens.count(entry) + " * ") + net.places().get(tokens.place(entry)).label())
                .collect(Collectors.joining(" + "));
    }

    /** Returns "data loses m0". */
    public static String loss(Net net, Step.Loss loss) {
        Channel channel = net.channels().get(loss.channel());
        return channel.name() + " loses " + channel.messages().get(loss.message());
    }

    /** Lists the first {@code most} of {@code size} items, and an ellipsis for the others. */
    public static String some(int size, int most, IntFunction<String> item) {
        List<String> items = new ArrayList<>(IntStream.range(0, Math.min(size, most)).mapToObj(item).toList());
        if (size > most) {
            items.add("…");
        }
        return String.join(", ", items);
    }

    /** Says how many processes a run starts with: the tokens on the places whose initial number is open. */
    public static String processes(Net net, Tokens initial) {
        List<Integer> open = IntStream.range(0, net.places().size())
                .filter(place -> net.places().get(place).most() > net.places().get(place).least()).boxed().toList();
        if (open.isEmpty()) {
            return "The run starts from the net's only initial state.";
        }
        List<Integer> used = open.stream().filter(place -> initial.get(place) > 0).toList();
        if (used.isEmpty()) {
            return "The run needs no process on an open place.";
        }
        long total = 0;
        for (int place : used) {
            total += Math.min(initial.get(place), Long.MAX_VALUE - total);
        }
        return "The run needs " + count(total, "process") + " (" + some(used.size(), 4, index ->
                net.places().get(used.get(index)).label() + " = " + number(initial.get(used.get(index)))) + ").";
    }
}
