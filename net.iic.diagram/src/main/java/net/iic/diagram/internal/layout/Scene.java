package net.iic.diagram.internal.layout;

import java.util.List;
import java.util.Optional;

import net.iic.diagram.Box;
import net.iic.diagram.Node;
import net.iic.diagram.Point;
import net.iic.diagram.internal.graph.Arc;
import net.iic.diagram.internal.graph.Excerpt;

/**
 * An excerpt with positions.
 *
 * @param downwards whether the layout has made tokens flow down
 */
public record Scene(Excerpt excerpt, List<Figure> figures, List<Connection> connections, double width, double height,
        boolean downwards) {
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

    /** Counts the pairs of arcs that cross. */
    int crossings() {
        int crossings = 0;
        for (int one = 0; one < connections.size(); one++) {
            for (int other = 0; other < one; other++) {
                crossings += cross(connections.get(one).route(), connections.get(other).route()) ? 1 : 0;
            }
        }
        return crossings;
    }

    private static boolean cross(List<Point> one, List<Point> other) {
        for (int first = 1; first < one.size(); first++) {
            for (int second = 1; second < other.size(); second++) {
                if (separates(one, first, other, second) && separates(other, second, one, first)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** Tells whether the line along one piece of a route has the ends of a piece of another on different sides. */
    private static boolean separates(List<Point> route, int piece, List<Point> other, int otherPiece) {
        Point from = route.get(piece - 1);
        Point to = route.get(piece);
        return side(from, to, other.get(otherPiece - 1)) * side(from, to, other.get(otherPiece)) < 0;
    }

    private static double side(Point from, Point to, Point point) {
        return (to.x() - from.x()) * (point.y() - from.y()) - (to.y() - from.y()) * (point.x() - from.x());
    }

    /** Text, and the room that is kept free for it. */
    public record Caption(String text, Box box) {
        Caption moved(double dx, double dy) {
            return new Caption(text, box.moved(dx, dy));
        }
    }

    /**
     * A node in its place.
     *
     * @param shape the bounds of the circle or box
     * @param name beside the shape, or inside that of a transition
     */
    public record Figure(Node node, Box shape, Caption name) {
        static final double PLACE_DIAMETER = 36;
    }

    /**
     * An arc in its place.
     *
     * @param route from the outline of the arc's source to the outline of its target; at least two points
     */
    public record Connection(Arc arc, List<Point> route, Optional<Caption> inscription) {
    }
}
