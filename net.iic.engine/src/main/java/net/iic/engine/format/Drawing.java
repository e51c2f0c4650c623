package net.iic.engine.format;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Where a file draws the nodes of its net. */
public final class Drawing {
    /** The drawing of a file without coordinates. */
    public static final Drawing NONE = new Drawing(List.of(), List.of());

    private final Point[] places;
    private final Point[] transitions;

    /** Takes the centre of each node in the order of the net, with null for a node that is not drawn. */
    public Drawing(List<Point> places, List<Point> transitions) {
        this.places = places.toArray(new Point[0]);
        this.transitions = transitions.toArray(new Point[0]);
    }

    /** Returns the centre of the place with this index in the net. */
    public Optional<Point> place(int index) {
        return Optional.ofNullable(index < places.length ? places[index] : null);
    }

    /** Returns the centre of the transition with this index in the net. */
    public Optional<Point> transition(int index) {
        return Optional.ofNullable(index < transitions.length ? transitions[index] : null);
    }

    /**
     * Tells whether the drawing can stand in for a layout: every node is drawn, and most have a spot of their own.
     * Generators often write the same coordinates for all nodes.
     */
    public boolean isComplete() {
        Point[] all = Arrays.copyOf(places, places.length + transitions.length);
        System.arraycopy(transitions, 0, all, places.length, transitions.length);
        return !Arrays.asList(all).contains(null) && 4 * Arrays.stream(all).distinct().count() > 3L * all.length;
    }

    /**
     * A spot in a drawing whose unit is about a pixel: a place is 20 to 40 units wide.
     *
     * @param x grows to the right, and may be negative
     * @param y grows downwards, and may be negative
     */
    public record Point(double x, double y) {
        /** Rejects what is not a finite number. */
        public Point {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                throw new IllegalArgumentException("a point cannot lie at " + x + ", " + y);
            }
        }
    }
}
