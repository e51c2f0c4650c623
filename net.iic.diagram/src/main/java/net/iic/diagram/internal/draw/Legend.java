package net.iic.diagram.internal.draw;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import net.iic.diagram.Lettering;
import net.iic.diagram.Palette;
import net.iic.diagram.Point;
import net.iic.diagram.Surface;
import net.iic.diagram.Surface.Anchor;
import net.iic.diagram.internal.graph.Arc;
import net.iic.diagram.internal.graph.Excerpt;

/** Explains whatever a picture has beyond the ordinary notation, in rows. It is empty for a plain net. */
public final class Legend {
    private static final double ROW = 18;
    private static final double SAMPLE = 36;
    private static final double GAP = 16;

    private final List<Entry> entries = new ArrayList<>();
    private double width;
    private double height;

    /** Arranges the entries in rows no wider than {@code room}, unless one entry alone is wider. */
    public Legend(Excerpt excerpt, double room) {
        double x = 0;
        for (Arc.Kind kind : Arc.Kind.values()) {
            if (!meaning(kind).isEmpty() && excerpt.arcs().stream().anyMatch(arc -> arc.kind() == kind)) {
                x = add(Optional.of(kind), meaning(kind), x, room);
            }
        }
        if (!excerpt.hidden().isEmpty()) {
            add(Optional.empty(), "(+n): neighbours not shown", x, room);
        }
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    /** Paints the legend with its top left corner at {@code corner}. */
    public void paint(Point corner, Palette palette, Surface surface) {
        for (Entry entry : entries) {
            Point at = corner.plus(entry.at().x(), entry.at().y());
            entry.sample().ifPresent(kind ->
                    new ArcPainter(surface, palette).paint(kind, List.of(at, at.plus(SAMPLE - 6, 0)), false));
            surface.text(entry.text(), at.plus(entry.sample().isPresent() ? SAMPLE : 0, 0), Anchor.LEFT, Lettering.NOTE,
                    palette.faint());
        }
    }

    private double add(Optional<Arc.Kind> sample, String text, double x, double room) {
        double needed = (sample.isPresent() ? SAMPLE : 0) + Lettering.width(text, Lettering.NOTE);
        double start = x + needed > room ? 0 : x;
        if (start == 0) {
            height += ROW;
        }
        entries.add(new Entry(sample, text, new Point(start, height - ROW / 2)));
        width = Math.max(width, start + needed);
        return start + needed + GAP;
    }

    private static String meaning(Arc.Kind kind) {
        return switch (kind) {
            case FLOW, LOOP -> "";
            case READ -> "read";
            case INHIBITOR -> "inhibitor";
            case TRANSFER -> "transfer";
            case RESET -> "reset";
            case MESSAGE -> "!send, ?receive";
        };
    }

    private record Entry(Optional<Arc.Kind> sample, String text, Point at) {
    }
}
