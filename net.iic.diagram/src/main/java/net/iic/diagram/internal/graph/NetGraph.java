package net.iic.diagram.internal.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import net.iic.diagram.Node;
import net.iic.engine.model.Net;

/** A net seen as a graph. Immutable; building it takes time and memory linear in the arcs. */
public final class NetGraph {
    private final Net net;
    /** The transitions at each place, followed by those at each channel. */
    private final int[][] adjacent;
    private final long arcCount;

    public NetGraph(Net net) {
        this.net = net;
        adjacent = new int[net.places().size() + net.channels().size()][1];
        int[] degrees = new int[adjacent.length];
        long count = 0;
        for (int transition = 0; transition < net.transitions().size(); transition++) {
            for (Arc arc : arcs(transition)) {
                count++;
                int slot = slot(arc.store());
                int degree = degrees[slot];
                if (degree == 0 || adjacent[slot][degree - 1] != transition) {
                    if (degree == adjacent[slot].length) {
                        adjacent[slot] = Arrays.copyOf(adjacent[slot], 2 * degree);
                    }
                    adjacent[slot][degrees[slot]++] = transition;
                }
            }
        }
        Arrays.setAll(adjacent, slot -> Arrays.copyOf(adjacent[slot], degrees[slot]));
        arcCount = count;
    }

    /** Returns the places and channels that a transition tests or changes, each once. */
    public static List<Node> storesOf(Net net, int transition) {
        return Arcs.of(net, transition).stream().map(Arc::store).distinct().toList();
    }

    public Net net() {
        return net;
    }

    /** Returns the arcs of a transition. */
    public List<Arc> arcs(int transition) {
        return Arcs.of(net, transition);
    }

    /** Returns the nodes that share an arc with {@code node}, each once. */
    public List<Node> neighbours(Node node) {
        if (node.isTransition()) {
            return storesOf(net, node.index());
        }
        return Arrays.stream(adjacent[slot(node)]).mapToObj(Node::transition).toList();
    }

    /** Tells whether the whole net is within a limit. */
    public boolean fits(SizeLimit limit) {
        return adjacent.length + net.transitions().size() <= limit.nodes() && arcCount <= limit.arcs();
    }

    /**
     * Returns the whole net if it fits the limit, and otherwise as much as fits around the focus.
     *
     * @param focus the most important node first; if empty, the first place that starts with tokens
     */
    public Excerpt excerpt(List<Node> focus, SizeLimit limit) {
        if (fits(limit)) {
            return Excerpt.of(this, nodes().toList());
        }
        return Excerpt.of(this, Neighbourhood.around(this, focus.isEmpty() ? start() : focus, limit));
    }

    private List<Node> start() {
        List<Node> start = new ArrayList<>();
        IntStream.range(0, net.places().size())
                .filter(place -> net.places().get(place).most() > 0 && adjacent[place].length > 0)
                .findFirst().ifPresent(place -> start.add(Node.place(place)));
        if (start.isEmpty()) {
            start.add(net.transitions().isEmpty() ? nodes().findFirst().orElseThrow() : Node.transition(0));
        }
        return start;
    }

    private Stream<Node> nodes() {
        return Stream.of(IntStream.range(0, net.places().size()).mapToObj(Node::place),
                IntStream.range(0, net.channels().size()).mapToObj(Node::channel),
                IntStream.range(0, net.transitions().size()).mapToObj(Node::transition)).flatMap(nodes -> nodes);
    }

    private int slot(Node store) {
        return store.kind() == Node.Kind.PLACE ? store.index() : net.places().size() + store.index();
    }
}
