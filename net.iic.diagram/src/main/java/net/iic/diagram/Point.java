package net.iic.diagram;

import java.util.Collection;

/** A position in a picture; y grows downwards. */
public record Point(double x, double y) {
    /** Returns the mean of some points, or the origin if there are none. */
    public static Point middle(Collection<Point> points) {
        return new Point(points.stream().mapToDouble(Point::x).average().orElse(0),
                points.stream().mapToDouble(Point::y).average().orElse(0));
    }

    public Point plus(double dx, double dy) {
        return new Point(x + dx, y + dy);
    }

    public double distance(Point other) {
        return Math.hypot(other.x - x, other.y - y);
    }

    /** Returns the point that is a fraction of the way to {@code other}. */
    public Point between(Point other, double fraction) {
        return plus((other.x - x) * fraction, (other.y - y) * fraction);
    }

    /** Returns the point that lies {@code ahead} in the direction of {@code other}, and {@code aside} to the right. */
    public Point towards(Point other, double ahead, double aside) {
        double length = distance(other);
        if (length == 0) {
            return this;
        }
        double dx = (other.x - x) / length;
        double dy = (other.y - y) / length;
        return plus(dx * ahead - dy * aside, dy * ahead + dx * aside);
    }
}
