package net.iic.dsl.ui.internal.views.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.diagram.internal.graph.NetGraph;
import net.iic.diagram.internal.graph.Node;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * A step that was taken, and what came of it.
 *
 * @param moves where transferred tokens went
 * @param changed the places and channels whose contents differ afterwards
 */
public record Firing(Step.Fire step, List<Step.Move> moves, Set<Node> changed) {
    /** Fires a step in {@code state}, in time that does not depend on the size of the net. */
    public static Firing take(Net net, Simulator state, Step.Fire step) {
        Map<Node, Object> before = new LinkedHashMap<>();
        NetGraph.storesOf(net, step.transition()).forEach(store -> before.put(store, contents(state, store)));
        step.lost().stream().map(loss -> Node.channel(loss.channel()))
                .forEach(channel -> before.put(channel, contents(state, channel)));
        List<Step.Move> moves = state.fire(step).stream().filter(move -> move.count() > 0)
                .sorted(Comparator.comparingInt(Step.Move::source).thenComparingInt(Step.Move::choice)).toList();
        Set<Node> changed = new LinkedHashSet<>(before.keySet());
        changed.removeIf(store -> before.get(store).equals(contents(state, store)));
        return new Firing(step, moves, changed);
    }

    /** Tells whether a place or channel has different contents in two states. */
    public static boolean differs(Node store, Simulator one, Simulator other) {
        return !contents(one, store).equals(contents(other, store));
    }

    /** Says which messages were lost and where transferred tokens went; empty if there is nothing to say. */
    public String notes(Net net) {
        List<String> notes = new ArrayList<>();
        step.lost().forEach(loss -> notes.add(Words.loss(net, loss)));
        for (Step.Move move : moves) {
            Tokens choice = net.transitions().get(step.transition()).transfers().stream()
                    .filter(transfer -> transfer.source() == move.source()).findFirst().orElseThrow()
                    .choices().get(move.choice());
            notes.add(Words.number(move.count()) + " " + net.places().get(move.source()).label()
                    + (choice.isEmpty() ? " discarded" : " → " + Words.sum(net, choice)));
        }
        return String.join("; ", notes);
    }

    private static Object contents(Simulator state, Node store) {
        return store.kind() == Node.Kind.PLACE ? state.tokens(store.index()) : state.contents(store.index());
    }
}
