package net.iic.engine.internal.format.pnml;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.graph.NetBuilder;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Elements;
import net.iic.engine.internal.format.xml.Ids;
import net.iic.engine.model.Place;

/**
 * Collects nodes and arcs in any order, and finds the ends of each arc by their ids. A node is the number of an id. It
 * stands for nothing yet, a reference, a place, a transition, or one of each.
 */
final class Graph {
    private final Elements xml;
    private final NetBuilder net;
    private final Ids ids = new Ids();
    private final List<Reference> references = new ArrayList<>();
    /** The arcs whose ends were not both known when they came. */
    private final List<Arc> waiting = new ArrayList<>();
    /** By node, each -1 if there is none: its place, its transition, and the node that it refers to. */
    private int[] places = {};
    private int[] transitions = {};
    private int[] referents = {};
    /** By node: the subprocesses around its place, and whether it has an arc yet. */
    private int[] depths = {};
    private boolean[] joined = {};
    /** The number of ids that belong to a place and to a transition. */
    private int twins;

    Graph(Elements xml) {
        this.xml = xml;
        net = new NetBuilder(xml.file());
    }

    /** Says on which page the nodes that follow are drawn. */
    void drawOn(int page) {
        net.drawOn(page);
    }

    /** Returns the node for the id in an attribute of the element that has just started. */
    int node(int attribute) throws InputException {
        return withRoom(xml.attributeAsId(attribute, ids));
    }

    private int withRoom(int node) {
        if (node == places.length) {
            places = doubled(places);
            transitions = doubled(transitions);
            referents = doubled(referents);
            depths = doubled(depths);
            joined = Arrays.copyOf(joined, places.length);
        }
        return node;
    }

    private static int[] doubled(int[] column) {
        int[] longer = Arrays.copyOf(column, Math.max(1 << 8, 2 * column.length));
        Arrays.fill(longer, column.length, longer.length, -1);
        return longer;
    }

    /** Adds a place, unless it repeats one from outside the subprocess at {@code depth}. */
    void addPlace(int node, Place place, long capacity, Point point, int depth, Position position)
            throws InputException {
        if (places[node] >= 0 && depths[node] < depth) {
            return;
        }
        requireNew(node, places[node], transitions[node], position);
        places[node] = net.addPlace(place, point);
        depths[node] = depth;
        if (capacity != Counts.ABSENT) {
            net.limit(places[node], capacity, position);
        }
    }

    void addTransition(int node, String id, String label, Point point, Position position) throws InputException {
        requireNew(node, transitions[node], places[node], position);
        transitions[node] = net.addTransition(id, label, point, position);
    }

    boolean hasTransition(String id) {
        int node = withRoom(ids.numberOf(id));
        return transitions[node] >= 0;
    }

    /** Leaves a transition and its arcs out of the net. */
    void removeTransition(String id) {
        net.removeTransition(transitions[ids.numberOf(id)]);
    }

    void addReference(int node, int target, boolean toPlace, Position position) throws InputException {
        requireNew(node, Math.max(places[node], transitions[node]), -1, position);
        referents[node] = target;
        references.add(new Reference(node, toPlace, position));
    }

    /** Adds an arc whose start tag ends at a line and column. */
    void addArc(int source, int target, ArcType type, long weight, int line, int column) throws InputException {
        if (type == ArcType.INHIBITOR && weight == 0) {
            throw xml.error(new Position(line, column), "tools disagree on what an inhibitor arc of weight 0 means");
        }
        if (twins > 0 || !join(source, target, type, weight)) {
            waiting.add(new Arc(source, target, type, weight, line, column));
        }
    }

    /** Adds an arc to the net if its ends are a place and a transition in exactly one way. */
    private boolean join(int source, int target, ArcType type, long weight) throws InputException {
        boolean input = (places[source] | transitions[target]) >= 0;
        if (input == (transitions[source] | places[target]) >= 0) {
            return false;
        }
        int place = input ? source : target;
        int transition = input ? target : source;
        joined[place] = true;
        joined[transition] = true;
        type.addTo(net, input, places[place], transitions[transition], weight);
        return true;
    }

    /** Returns the net, once all arcs are in it. */
    NetBuilder finish() throws InputException {
        for (Reference reference : references) {
            resolve(reference);
        }
        for (int index = 0; index < waiting.size(); index++) {
            Arc arc = waiting.set(index, null);
            int source = end(arc, arc.source(), "source ");
            int target = end(arc, arc.target(), "target ");
            if (!join(source, target, arc.type(), arc.weight())) {
                throw error(arc, "the arc from " + quote(source) + " to " + quote(target)
                        + ((places[source] | transitions[target]) >= 0
                                ? " is ambiguous: each id belongs to a place and to a transition"
                                : " joins two " + (places[source] >= 0 ? "places" : "transitions")));
            }
        }
        return net;
    }

    private void resolve(Reference reference) throws InputException {
        int end = reference.node();
        for (int hops = 0; referents[end] >= 0; hops++) {
            if (hops > references.size()) {
                throw xml.error(reference.position(),
                        "the reference " + quote(reference.node()) + " leads into a circle of references");
            }
            end = referents[end];
        }
        if ((reference.toPlace() ? places[end] : transitions[end]) < 0) {
            throw xml.error(reference.position(), "the reference " + quote(reference.node()) + " leads to " + quote(end)
                    + ", which is no " + (reference.toPlace() ? "place" : "transition"));
        }
        // Shortening the whole chain keeps the time linear.
        for (int link = reference.node(); link != end;) {
            int next = referents[link];
            referents[link] = end;
            link = next;
        }
    }

    private int end(Arc arc, int named, String side) throws InputException {
        int node = referents[named] < 0 ? named : referents[named];
        if (places[node] < 0 && transitions[node] < 0) {
            throw error(arc, "this is a dangling arc: its " + side + quote(named)
                    + " is no place or transition of the net");
        }
        return node;
    }

    /** A place and a transition may share an id, unless that makes an arc ambiguous which has been joined already. */
    private void requireNew(int node, int ofSameKind, int ofOtherKind, Position position) throws InputException {
        twins += ofOtherKind >= 0 ? 1 : 0;
        if (ofSameKind >= 0 || referents[node] >= 0 || ofOtherKind >= 0 && twins > 1 && joined[node]) {
            throw xml.error(position, "the id " + quote(node) + " is used twice, so arcs cannot tell "
                    + "the two nodes apart");
        }
    }

    private String quote(int node) {
        return Texts.quote(ids.idOf(node));
    }

    private InputException error(Arc arc, String message) {
        return xml.error(new Position(arc.line(), arc.column()), message);
    }

    private record Arc(int source, int target, ArcType type, long weight, int line, int column) {
    }

    private record Reference(int node, boolean toPlace, Position position) {
    }
}
