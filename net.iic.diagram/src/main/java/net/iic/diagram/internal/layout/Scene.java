package net.iic.diagram.internal.layout;

import java.util.List;
import java.util.Optional;

import net.iic.diagram.internal.graph.Arc;
import net.iic.diagram.internal.graph.Excerpt;
import net.iic.diagram.internal.graph.Node;

/** An excerpt with positions. It does not depend on the state of the net, so one scene serves a whole trace. */
public record Scene(Excerpt excerpt, List<Figure> figures, List<Connection> connections, double width, double height) {
    /** Finds the node whose shape or name is at a point. */
    public Optional<Node> nodeAt(Point point) {
        return figures.stream()
                .filter(figure -> figure.shape().grown(2).contains(point) || figure.name().box().contains(point))
                .map(Figure::node).findFirst();
    }

    /** Finds a node, which a partial scene may lack. */
    public Optional<Figure> figureOf(Node node) {
        return figures.stream().filter(figure -> figure.node().equals(node)).findFirst();
    }

    /** Text, and the room that is kept free for it. */
    public record Caption(String text, Box box) {
    }

    /**
     * A node in its place.
     *
     * @param shape the bounds of the circle or box
     * @param name inside a transition, and beside a place or channel
     */
    public record Figure(Node node, Box shape, Caption name) {
    }

    /**
     * An arc in its place.
     *
     * @param route from the outline of the arc's source to the outline of its target; at least two points
     */
    public record Connection(Arc arc, List<Point> route, Optional<Caption> inscription) {
    }
}
