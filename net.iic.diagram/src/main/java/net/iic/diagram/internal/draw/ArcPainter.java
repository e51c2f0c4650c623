package net.iic.diagram.internal.draw;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import net.iic.diagram.Palette;
import net.iic.diagram.Point;
import net.iic.diagram.Surface;
import net.iic.diagram.Surface.Pen;
import net.iic.diagram.internal.graph.Arc;

/** The notation for arcs. Each kind differs in its line or its end, so that none depends on colour. */
record ArcPainter(Surface surface, Palette palette) {
    private static final double WIDTH = 1.2;
    private static final double HEAD = 8;
    private static final double KNOB = 3.6;
    private static final double GAUGE = 3.2;

    int colourOf(Arc.Kind kind) {
        return switch (kind) {
            case FLOW, LOOP -> palette.faint();
            case READ -> palette.read();
            case INHIBITOR -> palette.inhibitor();
            case TRANSFER -> palette.transfer();
            case RESET -> palette.reset();
            case MESSAGE -> palette.message();
        };
    }

    /** Paints an arc; {@code active} ones belong to the step just taken. */
    void paint(Arc.Kind kind, List<Point> route, boolean active) {
        int colour = active ? palette.fired().line() : colourOf(kind);
        double width = active ? 2 : WIDTH;
        Point tip = route.get(route.size() - 1);
        List<Point> shaft = shortened(route, HEAD - 1);
        Point back = shaft.get(shaft.size() - 1);
        switch (kind) {
            case READ, INHIBITOR -> {
                surface.line(shaft, Pen.solid(colour, width));
                surface.circle(tip.towards(back, KNOB + 0.5, 0), KNOB, kind == Arc.Kind.READ ? colour : palette.paper(),
                        Pen.solid(colour, width));
            }
            case TRANSFER -> {
                surface.line(parallel(shaft, GAUGE / 2), Pen.solid(colour, width));
                surface.line(parallel(shaft, -GAUGE / 2), Pen.solid(colour, width));
                head(tip, back, 5.5, colour);
            }
            case RESET -> {
                surface.line(shaft, new Pen(colour, width + 0.3, 2));
                head(tip, back, 3.6, colour);
                List<Point> rest = shortened(shaft, HEAD - 1);
                head(back, rest.get(rest.size() - 1), 3.6, colour);
            }
            case LOOP -> {
                List<Point> both = shortened(reversed(shaft), HEAD - 1);
                surface.line(both, Pen.solid(colour, width));
                head(tip, back, 3.6, colour);
                head(route.get(0), both.get(both.size() - 1), 3.6, colour);
            }
            default -> {
                surface.line(shaft, new Pen(colour, width, kind == Arc.Kind.MESSAGE ? 5 : 0));
                head(tip, back, 3.6, colour);
            }
        }
    }

    private void head(Point tip, Point back, double halfWidth, int colour) {
        surface.polygon(List.of(tip, tip.towards(back, HEAD, halfWidth), tip.towards(back, HEAD, -halfWidth)), colour);
    }

    /** Cuts a length off the end of a line, so that it does not blunt an arrowhead. */
    private static List<Point> shortened(List<Point> route, double length) {
        List<Point> points = new ArrayList<>(route);
        Point tip = points.remove(points.size() - 1);
        while (points.size() > 1 && tip.distance(points.get(points.size() - 1)) < length) {
            points.remove(points.size() - 1);
        }
        points.add(tip.towards(points.get(points.size() - 1), length, 0));
        return points;
    }

    private static List<Point> parallel(List<Point> route, double aside) {
        List<Point> points = new ArrayList<>();
        for (int index = 0; index < route.size(); index++) {
            Point before = route.get(Math.max(0, index - 1));
            Point after = route.get(Math.min(route.size() - 1, index + 1));
            Point point = route.get(index);
            points.add(point.towards(point.plus(after.x() - before.x(), after.y() - before.y()), 0, aside));
        }
        return points;
    }

    private static List<Point> reversed(List<Point> points) {
        List<Point> copy = new ArrayList<>(points);
        Collections.reverse(copy);
        return copy;
    }
}
