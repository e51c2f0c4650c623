package net.iic.diagram.internal.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.diagram.Node;

/**
 * Grows a part of a net outwards from some nodes up to a size limit. A transition comes with all its places
 * wherever they fit, because half a transition misleads more than half a place.
 */
final class Neighbourhood {
    private final NetGraph graph;
    private final SizeLimit limit;
    private final Set<Node> chosen = new LinkedHashSet<>();
    private final Deque<Node> frontier = new ArrayDeque<>();
    /** For each place or channel, its arcs to chosen transitions: what choosing it would cost. */
    private final Map<Node, Integer> looseEnds = new HashMap<>();
    private int arcs;

    private Neighbourhood(NetGraph graph, SizeLimit limit) {
        this.graph = graph;
        this.limit = limit;
    }

    static List<Node> around(NetGraph graph, List<Node> focus, SizeLimit limit) {
        Neighbourhood part = new Neighbourhood(graph, limit);
        part.addWithWhatFits(focus.get(0));
        // Half of the room is kept for what surrounds the focus, or a long one would show as scattered fragments.
        focus.stream().takeWhile(node -> part.chosen.size() < limit.nodes() / 2).forEach(part::addWhole);
        while (!part.frontier.isEmpty() && part.chosen.size() < limit.nodes()) {
            part.expand(part.frontier.remove());
        }
        return List.copyOf(part.chosen);
    }

    private void expand(Node store) {
        List<Node> transitions = graph.neighbours(store);
        // A hub has more transitions than could ever be shown; do not try them all.
        for (Node transition : transitions.subList(0, Math.min(transitions.size(), limit.nodes()))) {
            if (!addWhole(transition) && chosen.size() == 1) {
                addWithWhatFits(transition);
            }
        }
    }

    private boolean addWhole(Node node) {
        if (chosen.contains(node) || chosen.size() >= limit.nodes()) {
            return false;
        }
        if (!node.isTransition()) {
            return addStore(node);
        }
        List<Arc> own = graph.arcs(node.index());
        List<Node> missing = own.stream().map(Arc::store).distinct().filter(store -> !chosen.contains(store)).toList();
        boolean fits = chosen.size() + 1 + missing.size() <= limit.nodes() && arcs + own.size() <= limit.arcs();
        if (fits) {
            addWithWhatFits(node);
        }
        return fits;
    }

    private void addWithWhatFits(Node node) {
        if (!node.isTransition()) {
            addStore(node);
            return;
        }
        List<Arc> own = graph.arcs(node.index());
        int attached = (int) own.stream().filter(arc -> chosen.contains(arc.store())).count();
        if (chosen.size() >= limit.nodes() || arcs + attached > limit.arcs()) {
            return;
        }
        chosen.add(node);
        arcs += attached;
        own.forEach(arc -> looseEnds.merge(arc.store(), 1, Integer::sum));
        own.forEach(arc -> addStore(arc.store()));
    }

    private boolean addStore(Node store) {
        int more = looseEnds.getOrDefault(store, 0);
        if (chosen.size() >= limit.nodes() || arcs + more > limit.arcs() || !chosen.add(store)) {
            return false;
        }
        arcs += more;
        frontier.add(store);
        return true;
    }
}
