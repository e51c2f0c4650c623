package net.iic.diagram.internal.layout;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.iic.diagram.Node;
import net.iic.diagram.Point;
import net.iic.diagram.internal.graph.NetGraph;
import net.iic.engine.format.Drawing;
import net.iic.engine.model.Net;

/**
 * Turns a file's coordinates into a centre for every node. Tools differ in their units, so the drawing is scaled by the
 * usual distance between its nodes. A node that has no spot, or shares one, gets a free one nearby.
 */
final class DrawnPositions {
    /** The usual distance from a node to the nearest other is brought into this range. */
    private static final double LEAST_USUAL = 62;
    private static final double MOST_USUAL = 100;
    /** Nearer than this, two shapes leave no room for an arrow. */
    private static final double CLEARANCE = 48;
    /** A wider empty strip is narrowed to this, so that one stray node does not shrink the rest to a dot. */
    private static final double WIDEST_STRIP = 320;
    /** Keeps all arithmetic finite. */
    private static final double FARTHEST = 1e12;
    private static final int SPOTS_PER_RING = 8;

    private final NetGraph graph;
    private final List<Node> nodes;
    private final Map<Node, Point> drawn = new LinkedHashMap<>();

    DrawnPositions(NetGraph graph, List<Node> nodes, Drawing drawing) {
        this.graph = graph;
        this.nodes = nodes;
        nodes.forEach(node -> spot(node, drawing).ifPresent(point -> drawn.put(node, point)));
        double usual = usualDistance(drawn.values().stream().distinct().toList());
        double scale = Math.max(LEAST_USUAL, Math.min(MOST_USUAL, usual)) / usual;
        Map<Double, Double> xs = axis(Point::x, scale);
        Map<Double, Double> ys = axis(Point::y, scale);
        drawn.replaceAll((node, point) -> new Point(xs.get(point.x()), ys.get(point.y())));
    }

    /** Tells whether most nodes have a spot of their own. Generators often write the same coordinates for all. */
    static boolean suffice(Net net, Drawing drawing) {
        long distinct = Stream.concat(IntStream.range(0, net.places().size()).mapToObj(Node::place),
                IntStream.range(0, net.transitions().size()).mapToObj(Node::transition))
                .flatMap(node -> spot(node, drawing).stream()).distinct().count();
        return distinct > 1 && 3 * distinct >= 2L * (net.places().size() + net.transitions().size());
    }

    private static Optional<Point> spot(Node node, Drawing drawing) {
        return (node.isTransition() ? drawing.transition(node.index()) : drawing.place(node.index()))
                .map(point -> new Point(tamed(point.x()), tamed(point.y())));
    }

    /** Rounds too, so that two different spots are a distance apart that one can divide by. */
    private static double tamed(double coordinate) {
        return Math.round(Math.max(-FARTHEST, Math.min(FARTHEST, coordinate)) * 1e6) / 1e6;
    }

    /** Returns the median distance to the nearest other point. */
    private static double usualDistance(List<Point> points) {
        double[] nearest = points.stream().mapToDouble(point -> points.stream().filter(other -> other != point)
                .mapToDouble(point::distance).min().orElseThrow()).sorted().toArray();
        return nearest[(nearest.length - 1) / 2];
    }

    private Map<Double, Double> axis(ToDoubleFunction<Point> coordinate, double scale) {
        TreeSet<Double> values = new TreeSet<>();
        drawn.values().forEach(point -> values.add(coordinate.applyAsDouble(point)));
        Map<Double, Double> positions = new HashMap<>();
        double last = values.first();
        double position = 0;
        for (double value : values) {
            position += Math.min(WIDEST_STRIP, (value - last) * scale);
            positions.put(value, position);
            last = value;
        }
        return positions;
    }

    /** Returns the centres, with all distances of the drawing multiplied by a factor. */
    Map<Node, Point> spread(double factor) {
        Map<Node, Point> centres = new HashMap<>();
        Map<Node, Point> crowded = new LinkedHashMap<>();
        drawn.forEach((node, spot) -> {
            Point point = new Point(spot.x() * factor, spot.y() * factor);
            (isFree(point, centres.values()) ? centres : crowded).put(node, point);
        });
        crowded.forEach((node, point) -> centres.put(node, freeNear(point, centres.values())));
        Deque<Node> settled = new ArrayDeque<>(drawn.keySet());
        for (Node stray : nodes) {
            while (!settled.isEmpty()) {
                for (Node neighbour : graph.neighbours(settled.remove())) {
                    settle(neighbour, centres, settled);
                }
            }
            settle(stray, centres, settled);
        }
        return centres;
    }

    /** Puts a node that has no centre yet amid those of its neighbours that have. */
    private void settle(Node node, Map<Node, Point> centres, Deque<Node> settled) {
        if (!centres.containsKey(node)) {
            List<Point> around = graph.neighbours(node).stream().map(centres::get).filter(Objects::nonNull).toList();
            centres.put(node, freeNear(Point.middle(around), centres.values()));
            settled.add(node);
        }
    }

    private static Point freeNear(Point wanted, Collection<Point> others) {
        Point point = wanted;
        for (int ring = 1; !isFree(point, others); ring++) {
            for (int spot = 0; spot < ring * SPOTS_PER_RING && !isFree(point, others); spot++) {
                double angle = 2 * Math.PI * spot / (ring * SPOTS_PER_RING);
                point = wanted.plus(ring * CLEARANCE / 2 * Math.sin(angle), ring * CLEARANCE / 2 * Math.cos(angle));
            }
        }
        return point;
    }

    private static boolean isFree(Point point, Collection<Point> others) {
        return others.stream().noneMatch(other -> Math.abs(other.x() - point.x()) < CLEARANCE
                && Math.abs(other.y() - point.y()) < CLEARANCE && other.distance(point) < CLEARANCE);
    }
}
