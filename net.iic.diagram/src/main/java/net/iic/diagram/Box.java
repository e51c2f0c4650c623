package net.iic.diagram;

/** An upright rectangle, given by its top left corner and its size. */
public record Box(double x, double y, double width, double height) {
    /** Returns the box of this size with {@code centre} in its middle. */
    public static Box around(Point centre, double width, double height) {
        return new Box(centre.x() - width / 2, centre.y() - height / 2, width, height);
    }

    public Point centre() {
        return new Point(x + width / 2, y + height / 2);
    }

    public double right() {
        return x + width;
    }

    public double bottom() {
        return y + height;
    }

    /** Returns this box with a margin added on every side. */
    public Box grown(double margin) {
        return new Box(x - margin, y - margin, width + 2 * margin, height + 2 * margin);
    }

    /** Tells whether the straight line between two points passes through this box. */
    public boolean isCrossedBy(Point from, Point to) {
        if (Math.max(from.x(), to.x()) < x || Math.min(from.x(), to.x()) > right()
                || Math.max(from.y(), to.y()) < y || Math.min(from.y(), to.y()) > bottom()) {
            return false;
        }
        double dx = to.x() - from.x();
        double dy = to.y() - from.y();
        double offset = dx * (centre().y() - from.y()) - dy * (centre().x() - from.x());
        return Math.abs(offset) <= (Math.abs(dx) * height + Math.abs(dy) * width) / 2;
    }

    public Box moved(double dx, double dy) {
        return new Box(x + dx, y + dy, width, height);
    }

    /** Tells whether two boxes share more than an edge. */
    public boolean overlaps(Box other) {
        return x < other.right() && other.x < right() && y < other.bottom() && other.y < bottom();
    }

    public boolean contains(Point point) {
        return point.x() >= x && point.x() <= right() && point.y() >= y && point.y() <= bottom();
    }
}
