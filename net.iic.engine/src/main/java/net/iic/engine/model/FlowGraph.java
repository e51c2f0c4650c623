package net.iic.engine.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.iic.engine.model.Workflow.Fault;

/** The arcs along which tokens flow, for the test of a {@link Workflow}. Places are numbered before transitions. */
final class FlowGraph {
    private static final int MOST_NAMES = 10;

    private final Net net;
    private final int places;
    private final Arcs forward;
    private final Arcs backward;

    FlowGraph(Net net) {
        this.net = net;
        places = net.places().size();
        forward = new Arcs(places + net.transitions().size());
        backward = new Arcs(places + net.transitions().size());
        int node = places;
        for (Transition transition : net.transitions()) {
            connect(transition.guard().plus(transition.withdraw()), node, backward, forward);
            connect(transition.atLeast().minus(transition.consume()), node, forward, backward);
            connect(transition.produce(), node, forward, backward);
            for (Transfer transfer : transition.transfers()) {
                connect(transfer.isReset() ? Tokens.NONE : Tokens.of(transfer.source(), 1), node, backward, forward);
                for (Tokens choice : transfer.choices()) {
                    connect(choice, node, forward, backward);
                }
            }
            node++;
        }
    }

    private static void connect(Tokens side, int transition, Arcs toPlaces, Arcs fromPlaces) {
        for (int entry = 0; entry < side.size(); entry++) {
            toPlaces.add(transition, side.place(entry));
            fromPlaces.add(side.place(entry), transition);
        }
    }

    List<Integer> sources() {
        return backward.nodesWithoutArcs(places);
    }

    List<Integer> sinks() {
        return forward.nodesWithoutArcs(places);
    }

    Optional<Fault> findFault() {
        List<Integer> sources = sources();
        List<Integer> sinks = sinks();
        List<String> reasons = new ArrayList<>();
        boolean[] atFault = new boolean[places + net.transitions().size()];
        if (sources.size() != 1) {
            reasons.add(sources.isEmpty() ? "it has no source, since an arc enters every place"
                    : "it has " + sources.size() + " source places (" + blame(sources, atFault) + ")");
        }
        if (sinks.size() != 1) {
            reasons.add(sinks.isEmpty() ? "it has no sink, since an arc leaves every place"
                    : "it has " + sinks.size() + " sink places (" + blame(sinks, atFault) + ")");
        }
        if (reasons.isEmpty()) {
            checkPaths(sources.get(0), sinks.get(0), reasons, atFault);
            checkTokens(sources.get(0), reasons, atFault);
        }
        if (reasons.isEmpty()) {
            return Optional.empty();
        }
        return Optional.of(new Fault("the net is no workflow net: " + String.join("; ", reasons),
                marked(atFault, 0, places), marked(atFault, places, atFault.length)));
    }

    private void checkPaths(int source, int sink, List<String> reasons, boolean[] atFault) {
        boolean[] afterSource = forward.reachedFrom(source);
        boolean[] beforeSink = backward.reachedFrom(sink);
        List<Integer> astray = new ArrayList<>();
        for (int node = 0; node < atFault.length; node++) {
            if (!afterSource[node] || !beforeSink[node]) {
                astray.add(node);
            }
        }
        if (!astray.isEmpty()) {
            reasons.add("no path from the source " + name(source) + " to the sink " + name(sink) + " leads through "
                    + blame(astray, atFault));
        }
    }

    private void checkTokens(int source, List<String> reasons, boolean[] atFault) {
        List<Integer> wrong = new ArrayList<>();
        for (int index = 0; index < places; index++) {
            Place place = net.places().get(index);
            if (place.most() > 0 && (index != source || place.least() != 1 || place.most() != 1)) {
                wrong.add(index);
            }
        }
        if (!wrong.isEmpty()) {
            reasons.add("it must start with one token on the source " + name(source)
                    + " and no other, unlike the initial tokens of " + blame(wrong, atFault));
        }
    }

    private String blame(List<Integer> nodes, boolean[] atFault) {
        List<String> names = new ArrayList<>();
        for (int node : nodes) {
            atFault[node] = true;
            if (names.size() < MOST_NAMES) {
                names.add(name(node));
            }
        }
        int more = nodes.size() - names.size();
        return String.join(", ", names) + (more == 0 ? "" : " and " + more + " more");
    }

    private String name(int node) {
        return node < places ? net.places().get(node).name() : net.transitions().get(node - places).name();
    }

    private static List<Integer> marked(boolean[] marks, int from, int to) {
        List<Integer> indices = new ArrayList<>();
        for (int node = from; node < to; node++) {
            if (marks[node]) {
                indices.add(node - from);
            }
        }
        return indices;
    }

    /** The arcs of one direction, as a linked list for each node. Arc 0 ends a list. */
    private static final class Arcs {
        private final int[] first;
        private int[] next = new int[16];
        private int[] target = new int[16];
        private int last;

        Arcs(int nodes) {
            first = new int[nodes];
        }

        void add(int from, int to) {
            if (++last == next.length) {
                next = Arrays.copyOf(next, 2 * last);
                target = Arrays.copyOf(target, 2 * last);
            }
            next[last] = first[from];
            target[last] = to;
            first[from] = last;
        }

        List<Integer> nodesWithoutArcs(int below) {
            List<Integer> nodes = new ArrayList<>();
            for (int node = 0; node < below; node++) {
                if (first[node] == 0) {
                    nodes.add(node);
                }
            }
            return nodes;
        }

        boolean[] reachedFrom(int start) {
            boolean[] reached = new boolean[first.length];
            int[] agenda = new int[first.length];
            int size = 0;
            agenda[size++] = start;
            reached[start] = true;
            while (size > 0) {
                for (int arc = first[agenda[--size]]; arc != 0; arc = next[arc]) {
                    if (!reached[target[arc]]) {
                        reached[target[arc]] = true;
                        agenda[size++] = target[arc];
                    }
                }
            }
            return reached;
        }
    }
}
