package net.iic.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import net.iic.diagram.Box;
import net.iic.diagram.Node;
import net.iic.diagram.Point;
import net.iic.diagram.internal.layout.Scene.Figure;

/** Turns the polylines of the layout, which knows only boxes, into smooth arcs that touch the real outlines. */
final class Routes {
    /** How much of its offset an arc keeps as it closes in on a circle; more than none keeps parallel arcs apart. */
    private static final double SPREAD = 0.5;
    private static final double BOX_INSET = 6;
    /** A last piece shorter than this looks like a kink. */
    private static final double STUB = 18;
    private static final double LONGEST_CURVE = 22;
    /** Straight room for an arrowhead. */
    private static final double TIP = 9;
    private static final int CURVE_PIECES = 8;
    /** How often a curve is halved so as not to cut through a label. */
    private static final int TIGHTENINGS = 2;
    private static final int BISECTIONS = 16;

    private final List<Box> obstacles;

    /** Prepares to route among {@code obstacles}: all shapes, names and inscriptions of the scene. */
    Routes(List<Box> obstacles) {
        this.obstacles = obstacles;
    }

    List<Point> smooth(List<Point> polyline, Figure from, Figure to) {
        List<Point> points = withoutNeedlessPoints(polyline);
        for (Figure end : List.of(to, from)) {
            dockLast(points, end, end == to ? from : to);
            Collections.reverse(points);
        }
        return rounded(points, from, to);
    }

    private static List<Point> withoutNeedlessPoints(List<Point> polyline) {
        List<Point> points = new ArrayList<>(List.of(polyline.get(0)));
        for (int index = 1; index < polyline.size() - 1; index++) {
            Point before = points.get(points.size() - 1);
            Point point = polyline.get(index);
            Point after = polyline.get(index + 1);
            if (before.distance(point) + point.distance(after) - before.distance(after) > 0.01) {
                points.add(point);
            }
        }
        points.add(polyline.get(polyline.size() - 1));
        return points;
    }

    /** Aims the end of a line into its node, as a hand would, unless the new course runs over something. */
    private void dockLast(List<Point> points, Figure end, Figure start) {
        int last = points.size() - 1;
        Point port = points.get(last);
        Point aim = aim(end, port);
        if (last > 1 && port.distance(points.get(last - 1)) < STUB && isClear(points.get(last - 2), aim, end, start)) {
            points.remove(--last);
        }
        Point bend = points.get(last - 1);
        if (isClear(bend, aim, end, start)) {
            points.set(last, outline(end, aim, bend));
        } else if (isRound(end)) {
            points.add(outline(end, aim, port.towards(aim, -1, 0)));
        }
    }

    private static Point aim(Figure figure, Point port) {
        Box shape = figure.shape();
        if (isRound(figure)) {
            return shape.centre().between(port, SPREAD);
        }
        Box core = shape.grown(-BOX_INSET);
        return new Point(Math.max(core.x(), Math.min(core.right(), port.x())),
                Math.max(core.y(), Math.min(core.bottom(), port.y())));
    }

    private boolean isClear(Point from, Point to, Figure end, Figure start) {
        return obstacles.stream().noneMatch(box -> box.isCrossedBy(from, to) && !box.equals(end.shape())
                && !box.equals(start.shape()));
    }

    /** Finds where the line from a point inside a figure to a point outside leaves it. */
    private static Point outline(Figure figure, Point from, Point to) {
        Box shape = figure.shape();
        Point inside = from;
        Point outside = to;
        for (int round = 0; round < BISECTIONS; round++) {
            Point middle = inside.between(outside, 0.5);
            if (isRound(figure) ? middle.distance(shape.centre()) < shape.width() / 2 : shape.contains(middle)) {
                inside = middle;
            } else {
                outside = middle;
            }
        }
        return outside;
    }

    private static boolean isRound(Figure figure) {
        return figure.node().kind() == Node.Kind.PLACE;
    }

    private List<Point> rounded(List<Point> points, Figure from, Figure to) {
        int last = points.size() - 1;
        List<Point> route = new ArrayList<>(List.of(points.get(0)));
        for (int index = 1; index < last; index++) {
            Point corner = points.get(index);
            Point entry = leaving(corner, points.get(index - 1), index == 1);
            Point exit = leaving(corner, points.get(index + 1), index == last - 1);
            for (int round = 0; round < TIGHTENINGS && !isClear(entry, exit, from, to); round++) {
                entry = entry.between(corner, 0.5);
                exit = exit.between(corner, 0.5);
            }
            for (int piece = 0; piece <= CURVE_PIECES; piece++) {
                double fraction = (double) piece / CURVE_PIECES;
                route.add(entry.between(corner, fraction).between(corner.between(exit, fraction), fraction));
            }
        }
        route.add(points.get(last));
        return List.copyOf(route);
    }

    private static Point leaving(Point corner, Point neighbour, boolean isEnd) {
        double length = corner.distance(neighbour);
        return corner.towards(neighbour, Math.min(LONGEST_CURVE, isEnd ? Math.max(0, length - TIP) : length / 2), 0);
    }
}
