package net.iic.engine.internal.format.pnml;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.graph.NetBuilder;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Elements;
import net.iic.engine.model.Place;

/** Collects nodes and arcs in any order, and joins them into a net. */
final class Graph {
    private final Elements xml;
    private final Map<String, Node> nodes = new HashMap<>();
    private final NetBuilder net;
    private final List<Node> transitions = new ArrayList<>();
    private final List<Reference> references = new ArrayList<>();
    private final List<Arc> arcs = new ArrayList<>();
    private int page;

    Graph(Elements xml) {
        this.xml = xml;
        net = new NetBuilder(xml.file());
    }

    /** Says on which page the nodes that follow are drawn. */
    void drawOn(int index) {
        page = index;
        net.drawOn(index);
    }

    /** Adds a place, unless it repeats one from outside the subprocess at {@code depth}. */
    void addPlace(Place place, long capacity, Point point, int depth, Position position) throws InputException {
        Node node = node(place.name());
        if (node.place >= 0 && node.depth < depth) {
            return;
        }
        requireNew(node.place < 0 && node.reference == null, node, position);
        node.place = net.addPlace(place, point);
        node.depth = depth;
        if (capacity != Counts.ABSENT) {
            net.limit(node.place, capacity, position);
        }
    }

    void addTransition(String id, String label, Point point, Position position) throws InputException {
        Node node = node(id);
        requireNew(node.label == null && node.reference == null, node, position);
        node.label = label.equals(id) ? node.id : label;
        node.point = point;
        node.page = page;
        node.position = position;
        transitions.add(node);
    }

    boolean hasTransition(String id) {
        return node(id).label != null;
    }

    /** Leaves a transition and its arcs out of the net. */
    void removeTransition(String id) {
        node(id).removed = true;
    }

    void addReference(String id, String target, boolean toPlace, Position position) throws InputException {
        Node node = node(id);
        requireNew(node.place < 0 && node.label == null && node.reference == null, node, position);
        node.reference = node(target);
        references.add(new Reference(node, toPlace, position));
    }

    void addArc(String source, String target, ArcType type, long weight, Position position) throws InputException {
        if (type == ArcType.INHIBITOR && weight == 0) {
            throw xml.error(position, "tools disagree on what an inhibitor arc of weight 0 means");
        }
        arcs.add(new Arc(node(source), node(target), type, weight, position));
    }

    /** Returns the net, with each arc's ends looked up. */
    NetBuilder join() throws InputException {
        for (Reference reference : references) {
            resolve(reference);
        }
        for (Node node : transitions) {
            if (!node.removed) {
                net.drawOn(node.page);
                node.transition = net.addTransition(node.id, node.label, node.point, node.position);
            }
        }
        for (int index = 0; index < arcs.size(); index++) {
            orient(arcs.set(index, null));
        }
        return net;
    }

    private void resolve(Reference reference) throws InputException {
        Node end = reference.node();
        for (int hops = 0; end.reference != null; hops++) {
            if (hops > references.size()) {
                throw xml.error(reference.position(),
                        "the reference " + Texts.quote(reference.node().id) + " leads into a circle of references");
            }
            end = end.reference;
        }
        if (reference.toPlace() ? end.place < 0 : end.label == null) {
            throw xml.error(reference.position(), "the reference " + Texts.quote(reference.node().id) + " leads to "
                    + Texts.quote(end.id) + ", which is no " + (reference.toPlace() ? "place" : "transition"));
        }
        // Shortening the whole chain keeps the time linear.
        for (Node link = reference.node(); link != end;) {
            Node next = link.reference;
            link.reference = end;
            link = next;
        }
    }

    /** Finds out which end is the place, and adds the arc to the net. */
    private void orient(Arc arc) throws InputException {
        Node source = end(arc, arc.source);
        Node target = end(arc, arc.target);
        boolean input = source.place >= 0 && target.label != null;
        boolean output = source.label != null && target.place >= 0;
        if (input == output) {
            String problem = output ? "is ambiguous: each id belongs to a place and to a transition"
                    : "joins two " + (source.place >= 0 ? "places" : "transitions");
            throw error(arc,
                    "the arc from " + Texts.quote(source.id) + " to " + Texts.quote(target.id) + " " + problem);
        }
        Node transition = input ? target : source;
        if (!transition.removed) {
            arc.type.addTo(net, input, input ? source.place : target.place, transition.transition, arc.weight);
        }
    }

    private Node end(Arc arc, Node named) throws InputException {
        Node node = named.reference == null ? named : named.reference;
        if (node.place < 0 && node.label == null) {
            throw error(arc, "this is a dangling arc: its " + (named == arc.source ? "source " : "target ")
                    + Texts.quote(named.id) + " is no place or transition of the net");
        }
        return node;
    }

    private Node node(String id) {
        Node node = nodes.get(id);
        if (node == null) {
            node = new Node(id);
            nodes.put(id, node);
        }
        return node;
    }

    private void requireNew(boolean isNew, Node node, Position position) throws InputException {
        if (!isNew) {
            throw xml.error(position, "the id " + Texts.quote(node.id) + " is used twice, so arcs cannot tell "
                    + "the two nodes apart");
        }
    }

    private InputException error(Arc arc, String message) {
        return xml.error(new Position(arc.line, arc.column), message);
    }

    /** All that an id stands for: nothing yet, a reference, a place, a transition, or one of each. */
    private static final class Node {
        private final String id;
        private int place = -1;
        private int depth;
        /** Null unless the id is that of a transition. */
        private String label;
        private boolean removed;
        private int transition;
        private int page;
        private Point point;
        private Position position;
        private Node reference;

        Node(String id) {
            this.id = id;
        }
    }

    /** One object for each arc is all that a net of millions of them costs while it is read. */
    private static final class Arc {
        private final Node source;
        private final Node target;
        private final ArcType type;
        private final long weight;
        private final int line;
        private final int column;

        Arc(Node source, Node target, ArcType type, long weight, Position position) {
            this.source = source;
            this.target = target;
            this.type = type;
            this.weight = weight;
            line = position.line();
            column = position.column();
        }
    }

    private record Reference(Node node, boolean toPlace, Position position) {
    }
}
