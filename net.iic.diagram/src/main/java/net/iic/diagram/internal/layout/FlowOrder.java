package net.iic.diagram.internal.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import net.iic.diagram.Node;
import net.iic.diagram.internal.graph.Arc;
import net.iic.diagram.internal.graph.Excerpt;

/**
 * Numbers nodes in the order in which tokens can reach them. Drawing every arc from the lower number to the higher
 * makes a picture read like a run, from the initial tokens onwards; a general cycle breaker knows nothing of tokens.
 */
final class FlowOrder {
    private final Map<Node, Integer> ranks = new LinkedHashMap<>();
    private final Map<Node, List<Arc>> outgoing = new HashMap<>();
    private final Map<Node, Integer> awaited = new HashMap<>();
    /** Transitions that tokens have reached on some of their inputs. */
    private final Deque<Node> touched = new ArrayDeque<>();

    private FlowOrder(Excerpt excerpt) {
        for (Arc arc : excerpt.arcs()) {
            outgoing.computeIfAbsent(arc.from(), node -> new ArrayList<>()).add(arc);
            if (isNeeded(arc)) {
                awaited.merge(arc.to(), 1, Integer::sum);
            }
        }
    }

    /** Returns the number of each node, and lists the nodes in that order. */
    static Map<Node, Integer> of(Excerpt excerpt) {
        FlowOrder order = new FlowOrder(excerpt);
        order.spreadFrom(excerpt.nodes().stream().filter(node -> node.isTransition() ? !order.awaited.containsKey(node)
                : node.kind() == Node.Kind.PLACE && excerpt.net().places().get(node.index()).most() > 0).toList());
        for (Node node : excerpt.nodes()) {
            while (!order.touched.isEmpty()) {
                order.spreadFrom(List.of(order.touched.remove()));
            }
            order.spreadFrom(List.of(node));
        }
        return order.ranks;
    }

    private void spreadFrom(List<Node> start) {
        Deque<Node> queue = new ArrayDeque<>(start);
        while (!queue.isEmpty()) {
            Node node = queue.remove();
            if (ranks.putIfAbsent(node, ranks.size()) != null) {
                continue;
            }
            for (Arc arc : outgoing.getOrDefault(node, List.of())) {
                if (node.isTransition()) {
                    queue.add(arc.to());
                } else if (isNeeded(arc)) {
                    (awaited.merge(arc.to(), -1, Integer::sum) == 0 ? queue : touched).add(arc.to());
                }
            }
        }
    }

    private static boolean isNeeded(Arc arc) {
        return arc.to().isTransition() && switch (arc.kind()) {
            case FLOW, LOOP, READ, MESSAGE -> true;
            case INHIBITOR, TRANSFER, RESET -> false;
        };
    }
}
