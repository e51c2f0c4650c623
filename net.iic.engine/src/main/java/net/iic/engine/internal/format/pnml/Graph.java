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

/** Collects nodes and arcs in any order, and finds the ends of each arc by their ids. */
final class Graph {
    private final Elements xml;
    private final NetBuilder net;
    private final Ids ids = new Ids();
    private final List<Reference> references = new ArrayList<>();
    /** The arcs whose ends were not both known when they came. */
    private final List<Arc> waiting = new ArrayList<>();
    private Node[] nodes = new Node[1 << 8];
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

    /** Returns what the id in an attribute of the element that has just started stands for. */
    Node node(int attribute) throws InputException {
        return numbered(xml.attributeAsId(attribute, ids));
    }

    private Node numbered(int number) {
        if (number == nodes.length) {
            nodes = Arrays.copyOf(nodes, 2 * number);
        }
        if (nodes[number] == null) {
            nodes[number] = new Node(number);
        }
        return nodes[number];
    }

    /** Adds a place, unless it repeats one from outside the subprocess at {@code depth}. */
    void addPlace(Node node, Place place, long capacity, Point point, int depth, Position position)
            throws InputException {
        if (node.place >= 0 && node.depth < depth) {
            return;
        }
        requireNew(node, node.place, node.transition, position);
        node.place = net.addPlace(place, point);
        node.depth = depth;
        if (capacity != Counts.ABSENT) {
            net.limit(node.place, capacity, position);
        }
    }

    void addTransition(Node node, String id, String label, Point point, Position position) throws InputException {
        requireNew(node, node.transition, node.place, position);
        node.transition = net.addTransition(id, label, point, position);
    }

    boolean hasTransition(String id) {
        return numbered(ids.numberOf(id)).transition >= 0;
    }

    /** Leaves a transition and its arcs out of the net. */
    void removeTransition(String id) {
        net.removeTransition(numbered(ids.numberOf(id)).transition);
    }

    void addReference(Node node, Node target, boolean toPlace, Position position) throws InputException {
        requireNew(node, Math.max(node.place, node.transition), -1, position);
        node.reference = target;
        references.add(new Reference(node, toPlace, position));
    }

    /** Adds an arc whose start tag ends at a line and column. */
    void addArc(Node source, Node target, ArcType type, long weight, int line, int column) throws InputException {
        if (type == ArcType.INHIBITOR && weight == 0) {
            throw xml.error(new Position(line, column), "tools disagree on what an inhibitor arc of weight 0 means");
        }
        if (twins > 0 || !join(source, target, type, weight)) {
            waiting.add(new Arc(source, target, type, weight, line, column));
        }
    }

    /** Adds an arc to the net if its ends are a place and a transition in exactly one way. */
    private boolean join(Node source, Node target, ArcType type, long weight) throws InputException {
        boolean input = (source.place | target.transition) >= 0;
        if (input == (source.transition | target.place) >= 0) {
            return false;
        }
        Node place = input ? source : target;
        Node transition = input ? target : source;
        place.joined = true;
        transition.joined = true;
        type.addTo(net, input, place.place, transition.transition, weight);
        return true;
    }

    /** Returns the net, once all arcs are in it. */
    NetBuilder finish() throws InputException {
        for (Reference reference : references) {
            resolve(reference);
        }
        for (int index = 0; index < waiting.size(); index++) {
            Arc arc = waiting.set(index, null);
            Node source = end(arc, arc.source(), "source ");
            Node target = end(arc, arc.target(), "target ");
            if (!join(source, target, arc.type(), arc.weight())) {
                throw error(arc, "the arc from " + quote(source) + " to " + quote(target)
                        + ((source.place | target.transition) >= 0
                                ? " is ambiguous: each id belongs to a place and to a transition"
                                : " joins two " + (source.place >= 0 ? "places" : "transitions")));
            }
        }
        return net;
    }

    private void resolve(Reference reference) throws InputException {
        Node end = reference.node();
        for (int hops = 0; end.reference != null; hops++) {
            if (hops > references.size()) {
                throw xml.error(reference.position(),
                        "the reference " + quote(reference.node()) + " leads into a circle of references");
            }
            end = end.reference;
        }
        if ((reference.toPlace() ? end.place : end.transition) < 0) {
            throw xml.error(reference.position(), "the reference " + quote(reference.node()) + " leads to " + quote(end)
                    + ", which is no " + (reference.toPlace() ? "place" : "transition"));
        }
        // Shortening the whole chain keeps the time linear.
        for (Node link = reference.node(); link != end;) {
            Node next = link.reference;
            link.reference = end;
            link = next;
        }
    }

    private Node end(Arc arc, Node named, String side) throws InputException {
        Node node = named.reference == null ? named : named.reference;
        if (node.place < 0 && node.transition < 0) {
            throw error(arc, "this is a dangling arc: its " + side + quote(named)
                    + " is no place or transition of the net");
        }
        return node;
    }

    /** A place and a transition may share an id, unless that makes an arc ambiguous which has been joined already. */
    private void requireNew(Node node, int ofSameKind, int ofOtherKind, Position position) throws InputException {
        twins += ofOtherKind >= 0 ? 1 : 0;
        if (ofSameKind >= 0 || node.reference != null || ofOtherKind >= 0 && twins > 1 && node.joined) {
            throw xml.error(position, "the id " + quote(node) + " is used twice, so arcs cannot tell "
                    + "the two nodes apart");
        }
    }

    private String quote(Node node) {
        return Texts.quote(ids.idOf(node.number));
    }

    private InputException error(Arc arc, String message) {
        return xml.error(new Position(arc.line(), arc.column()), message);
    }

    /** All that an id stands for: nothing yet, a reference, a place, a transition, or one of each. */
    static final class Node {
        private final int number;
        private int place = -1;
        private int transition = -1;
        private int depth;
        private boolean joined;
        private Node reference;

        private Node(int number) {
            this.number = number;
        }
    }

    private record Arc(Node source, Node target, ArcType type, long weight, int line, int column) {
    }

    private record Reference(Node node, boolean toPlace, Position position) {
    }
}
