package net.iic.dsl.ui.internal.views.diagram;

import net.iic.diagram.Box;
import net.iic.diagram.Point;

/**
 * Where a scene lies on the screen.
 *
 * @param scale screen points for each unit of the scene
 * @param origin the scene's top left corner on the screen
 */
public record Viewport(double scale, Point origin) {
    private static final double SMALLEST = 0.05;
    private static final double LARGEST = 5;
    /** Fitting enlarges a small net no further. */
    private static final double LARGEST_FIT = 1.25;

    /** Centres a scene in a frame, as large as fits but at a scale of at least {@code least}. */
    static Viewport fitting(double width, double height, Box frame, double least) {
        double fit = Math.min(frame.width() / Math.max(1, width), frame.height() / Math.max(1, height));
        double scale = Math.max(Math.max(least, SMALLEST), Math.min(LARGEST_FIT, fit));
        return new Viewport(scale, new Point(frame.x() + Math.max(0, frame.width() - width * scale) / 2,
                frame.y() + Math.max(0, frame.height() - height * scale) / 2));
    }

    public Point toScreen(Point inScene) {
        return origin.plus(inScene.x() * scale, inScene.y() * scale);
    }

    Point toScene(Point onScreen) {
        return new Point((onScreen.x() - origin.x()) / scale, (onScreen.y() - origin.y()) / scale);
    }

    Viewport panned(double dx, double dy) {
        return new Viewport(scale, origin.plus(dx, dy));
    }

    /** Zooms so that what is at {@code pivot} on the screen stays there. */
    Viewport zoomed(double factor, Point pivot) {
        double next = Math.max(SMALLEST, Math.min(LARGEST, scale * factor));
        return new Viewport(next, pivot.between(origin, next / scale));
    }

    /** Pans a box of a scene of this size towards the middle of the frame, unless it is in the frame already. */
    Viewport showing(Box box, double width, double height, Box frame) {
        if (frame.contains(toScreen(new Point(box.x(), box.y())))
                && frame.contains(toScreen(new Point(box.right(), box.bottom())))) {
            return this;
        }
        return new Viewport(scale, new Point(frame.x() + offset(box.centre().x(), width, frame.width()),
                frame.y() + offset(box.centre().y(), height, frame.height())));
    }

    private double offset(double wanted, double extent, double room) {
        double spare = room - extent * scale;
        return spare >= 0 ? spare / 2 : Math.max(spare, Math.min(0, room / 2 - wanted * scale));
    }
}
