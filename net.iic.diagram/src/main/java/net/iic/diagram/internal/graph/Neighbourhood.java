package net.iic.diagram.internal.graph;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Grows a part of a net outwards from some nodes until a budget is spent. A transition comes with all its places
 * wherever they fit, because half a transition misleads more than half a place.
 */
final class Neighbourhood {
    private final NetGraph graph;
    private final Budget budget;
    private final Set<Node> chosen = new LinkedHashSet<>();
    private final Deque<Node> frontier = new ArrayDeque<>();
    /** For each place or channel, its arcs to chosen transitions: what choosing it would cost. */
    private final Map<Node, Integer> looseEnds = new HashMap<>();
    private int arcs;

    private Neighbourhood(NetGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
    }

    static List<Node> around(NetGraph graph, List<Node> focus, Budget budget) {
        Neighbourhood part = new Neighbourhood(graph, budget);
        part.addWithWhatFits(focus.get(0));
        // Half of the budget is kept for what surrounds the focus, or a long one would show as scattered fragments.
        focus.stream().takeWhile(node -> part.chosen.size() < budget.nodes() / 2).forEach(part::addWhole);
        while (!part.frontier.isEmpty() && part.chosen.size() < budget.nodes()) {
            part.expand(part.frontier.remove());
        }
        return List.copyOf(part.chosen);
    }

    private void expand(Node store) {
        List<Node> transitions = graph.neighbours(store);
        // A hub has more transitions than could ever be shown; do not try them all.
        for (Node transition : transitions.subList(0, Math.min(transitions.size(), budget.nodes()))) {
            if (!addWhole(transition) && chosen.size() == 1) {
                addWithWhatFits(transition);
            }
        }
    }

    private boolean addWhole(Node node) {
        if (chosen.contains(node) || chosen.size() >= budget.nodes()) {
            return false;
        }
        if (!node.isTransition()) {
            return addStore(node);
        }
        List<Arc> own = graph.arcs(node.index());
        List<Node> missing = own.stream().map(Arc::store).distinct().filter(store -> !chosen.contains(store)).toList();
        boolean fits = chosen.size() + 1 + missing.size() <= budget.nodes() && arcs + own.size() <= budget.arcs();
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
        if (chosen.size() >= budget.nodes() || arcs + attached > budget.arcs()) {
            return;
        }
        chosen.add(node);
        arcs += attached;
        own.forEach(arc -> looseEnds.merge(arc.store(), 1, Integer::sum));
        own.forEach(arc -> addStore(arc.store()));
    }

    private boolean addStore(Node store) {
        int more = looseEnds.getOrDefault(store, 0);
        if (chosen.size() >= budget.nodes() || arcs + more > budget.arcs() || !chosen.add(store)) {
            return false;
        }
        arcs += more;
        frontier.add(store);
        return true;
    }
}
