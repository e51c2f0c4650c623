package net.iic.diagram.internal.graph;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

import net.iic.diagram.Node;
import net.iic.engine.model.Net;

/**
 * The part of a net that one picture shows, which may be all of it.
 *
 * @param nodes in the order of the net
 * @param arcs all arcs between these nodes
 * @param hidden for each node at the border, how many of its neighbours are left out
 */
public record Excerpt(Net net, List<Node> nodes, List<Arc> arcs, Map<Node, Integer> hidden) {
    static Excerpt of(NetGraph graph, List<Node> nodes) {
        Set<Node> shown = new HashSet<>(nodes);
        List<Node> ordered = nodes.stream()
                .sorted(Comparator.comparing(Node::kind).thenComparing(Node::index)).toList();
        List<Arc> arcs = new ArrayList<>();
        Map<Node, Integer> hidden = new HashMap<>();
        for (Node node : ordered) {
            if (node.isTransition()) {
                graph.arcs(node.index()).stream().filter(arc -> shown.contains(arc.store())).forEach(arcs::add);
            }
            int missing = (int) graph.neighbours(node).stream().filter(other -> !shown.contains(other)).count();
            if (missing > 0) {
                hidden.put(node, missing);
            }
        }
        return new Excerpt(graph.net(), ordered, List.copyOf(arcs), Map.copyOf(hidden));
    }

    public boolean isWhole() {
        return nodes.size() == net.places().size() + net.transitions().size() + net.channels().size();
    }

    /** Returns a phrase such as "12 of 3,000 places and 9 of 2,000 transitions". */
    public String extent() {
        return String.format(Locale.ROOT, "%,d of %,d places and %,d of %,d transitions", count(Node.Kind.PLACE),
                net.places().size(), count(Node.Kind.TRANSITION), net.transitions().size());
    }

    private long count(Node.Kind kind) {
        return nodes.stream().filter(node -> node.kind() == kind).count();
    }
}
