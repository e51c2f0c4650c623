package net.iic.diagram.internal.graph;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;

import net.iic.diagram.Node;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Translates one transition into the arcs that depict it. */
final class Arcs {
    private final Net net;
    private final Transition rule;
    private final Node self;
    private final List<Arc> arcs = new ArrayList<>();

    private Arcs(Net net, int transition) {
        this.net = net;
        rule = net.transitions().get(transition);
        self = Node.transition(transition);
    }

    static List<Arc> of(Net net, int transition) {
        Arcs translation = new Arcs(net, transition);
        translation.addFlow();
        translation.addGuards();
        translation.addTransfers();
        translation.addMessages();
        return translation.arcs;
    }

    private void addFlow() {
        forEach(rule.consume(), (place, count) ->
                input(rule.produce().get(place) == count ? Arc.Kind.LOOP : Arc.Kind.FLOW, place, weight(count)));
        forEach(rule.withdraw(), (place, count) -> input(Arc.Kind.FLOW, place, count + " after transfer"));
        forEach(rule.produce(), (place, count) -> {
            if (rule.consume().get(place) != count) {
                arcs.add(new Arc(Arc.Kind.FLOW, self, Node.place(place), weight(count)));
            }
        });
    }

    private void addGuards() {
        forEach(rule.atLeast(), (place, count) -> {
            if (count > rule.consume().get(place)) {
                input(Arc.Kind.READ, place, count == 1 ? "" : "≥ " + count);
            }
        });
        for (Ceiling ceiling : rule.atMost()) {
            input(Arc.Kind.INHIBITOR, ceiling.place(), ceiling.most() == 0 ? "" : "≤ " + ceiling.most());
        }
    }

    /** An outgoing arc names its sources, unless all transferred tokens simply go one way. */
    private void addTransfers() {
        Map<Integer, Set<String>> deliveries = new TreeMap<>();
        for (Transfer transfer : rule.transfers()) {
            input(transfer.isReset() ? Arc.Kind.RESET : Arc.Kind.TRANSFER, transfer.source(), "");
            String share = (transfer.choices().size() == 1 ? "all " : "some ")
                    + net.places().get(transfer.source()).label();
            for (Tokens choice : transfer.choices()) {
                forEach(choice, (place, count) -> deliveries.computeIfAbsent(place, key -> new LinkedHashSet<>())
                        .add(count == 1 ? share : count + " × " + share));
            }
        }
        boolean obvious = deliveries.size() == 1 && rule.transfers().stream()
                .allMatch(transfer -> transfer.choices().size() == 1 && transfer.choices().get(0).total() <= 1);
        deliveries.forEach((place, shares) -> arcs.add(
                new Arc(Arc.Kind.TRANSFER, self, Node.place(place), obvious ? "" : String.join(", ", shares))));
    }

    private void addMessages() {
        for (Word word : rule.receives()) {
            arcs.add(new Arc(Arc.Kind.MESSAGE, Node.channel(word.channel()), self, spell("?", word)));
        }
        for (Word word : rule.sends()) {
            arcs.add(new Arc(Arc.Kind.MESSAGE, self, Node.channel(word.channel()), spell("!", word)));
        }
    }

    private String spell(String direction, Word word) {
        List<String> names = net.channels().get(word.channel()).messages();
        return word.messages().stream().map(message -> direction + names.get(message)).collect(Collectors.joining(" "));
    }

    private void input(Arc.Kind kind, int place, String label) {
        arcs.add(new Arc(kind, Node.place(place), self, label));
    }

    private static String weight(long count) {
        return count == 1 ? "" : Long.toString(count);
    }

    private static void forEach(Tokens tokens, Visitor visitor) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            visitor.visit(tokens.place(entry), tokens.count(entry));
        }
    }

    private interface Visitor {
        void visit(int place, long count);
    }
}
