package net.iic.dsl.ui.internal.views.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import net.iic.diagram.Box;
import net.iic.diagram.Lettering;
import net.iic.diagram.Point;
import net.iic.diagram.Surface;
import net.iic.dsl.ui.internal.Theme;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;

/** Paints with SWT. It scales coordinates and fonts itself, which keeps text sharp at every zoom. */
final class GcSurface implements Surface, AutoCloseable {
    private static final double SMALLEST_TEXT = 3;
    private static final float THINNEST_LINE = 0.6f;
    private static final int PROBE_POINTS = 100;
    private static final String PROBE = "waiting_room[10] Critical";

    private final GC gc;
    private final Viewport viewport;
    private final Font original;
    private final Map<Integer, Font> fonts = new HashMap<>();
    /** The size in points at which the system's font is as wide as the layout expects of size 1. */
    private final double pointsPerUnit;

    GcSurface(GC gc, Viewport viewport) {
        this.gc = gc;
        this.viewport = viewport;
        original = gc.getFont();
        gc.setAntialias(SWT.ON);
        gc.setTextAntialias(SWT.ON);
        gc.setFont(font(PROBE_POINTS));
        pointsPerUnit = PROBE_POINTS * Lettering.width(PROBE, 1) / gc.stringExtent(PROBE).x;
    }

    @Override
    public void line(List<Point> points, Pen pen) {
        paint(path -> trace(path, points), path -> stroke(path, pen));
    }

    @Override
    public void polygon(List<Point> corners, int fill) {
        paint(path -> trace(path, corners), path -> fill(path, fill));
    }

    @Override
    public void circle(Point centre, double radius, int fill, Pen pen) {
        box(Box.around(centre, 2 * radius, 2 * radius), radius, fill, pen);
    }

    @Override
    public void box(Box box, double cornerRadius, int fill, Pen pen) {
        Point corner = viewport.toScreen(new Point(box.x(), box.y()));
        float x = (float) corner.x();
        float y = (float) corner.y();
        float width = scaled(box.width());
        float height = scaled(box.height());
        float bend = scaled(2 * cornerRadius);
        paint(path -> {
            if (bend == 0) {
                path.addRectangle(x, y, width, height);
                return;
            }
            path.addArc(x + width - bend, y, bend, bend, 0, 90);
            path.addArc(x, y, bend, bend, 90, 90);
            path.addArc(x, y + height - bend, bend, bend, 180, 90);
            path.addArc(x + width - bend, y + height - bend, bend, bend, 270, 90);
            path.close();
        }, path -> {
            fill(path, fill);
            // SWT shifts thin lines by half a pixel, which would give a token a shadow.
            if (pen.colour() != fill) {
                stroke(path, pen);
            }
        });
    }

    @Override
    public void text(String text, Point at, Anchor anchor, double size, int colour) {
        if (scaled(size) < SMALLEST_TEXT) {
            return;
        }
        gc.setFont(font((int) Math.max(1, Math.round(scaled(size) * pointsPerUnit))));
        gc.setForeground(Theme.colour(colour));
        Point position = viewport.toScreen(at);
        var extent = gc.stringExtent(text);
        gc.drawString(text, (int) Math.round(position.x() - (anchor == Anchor.CENTRE ? extent.x / 2.0 : 0)),
                (int) Math.round(position.y() - extent.y / 2.0), true);
    }

    @Override
    public void close() {
        gc.setFont(original);
        fonts.values().forEach(Font::dispose);
    }

    private Font font(int points) {
        return fonts.computeIfAbsent(points, key -> new Font(gc.getDevice(),
                new FontData(JFaceResources.getDefaultFont().getFontData()[0].getName(), points, SWT.NORMAL)));
    }

    private void paint(Consumer<Path> outline, Consumer<Path> use) {
        Path path = new Path(gc.getDevice());
        try {
            outline.accept(path);
            use.accept(path);
        } finally {
            path.dispose();
        }
    }

    private void trace(Path path, List<Point> points) {
        Point start = viewport.toScreen(points.get(0));
        path.moveTo((float) start.x(), (float) start.y());
        for (Point point : points.subList(1, points.size())) {
            Point next = viewport.toScreen(point);
            path.lineTo((float) next.x(), (float) next.y());
        }
    }

    private void fill(Path path, int colour) {
        gc.setBackground(Theme.colour(colour));
        gc.fillPath(path);
    }

    private void stroke(Path path, Pen pen) {
        LineAttributes line = new LineAttributes(Math.max(THINNEST_LINE, scaled(pen.width())), SWT.CAP_FLAT,
                SWT.JOIN_ROUND);
        if (pen.dash() > 0) {
            float dash = Math.max(1, scaled(pen.dash()));
            line.style = SWT.LINE_CUSTOM;
            line.dash = new float[] {dash, dash};
        }
        gc.setLineAttributes(line);
        gc.setForeground(Theme.colour(pen.colour()));
        gc.drawPath(path);
    }

    private float scaled(double length) {
        return (float) (length * viewport.scale());
    }
}
