package net.iic.diagram;

import java.util.Set;

import net.iic.diagram.Surface.Anchor;
import net.iic.diagram.Surface.Pen;
import net.iic.diagram.internal.draw.Legend;
import net.iic.diagram.internal.draw.Painter;
import net.iic.diagram.internal.draw.SvgSurface;
import net.iic.diagram.internal.layout.Scene;

/** A picture that stands on its own in a file: the net on white, its legend, and a note if the net is cut. */
public final class Page {
    private static final double MARGIN = 16;
    private static final double NARROWEST_LEGEND = 320;

    private final Scene scene;
    private final Overlay overlay;
    private final Legend legend;
    private final String note;

    Page(Scene scene, Overlay overlay) {
        this.scene = scene;
        this.overlay = overlay.withSelected(Set.of());
        legend = new Legend(scene.excerpt(), Math.max(NARROWEST_LEGEND, scene.width() - 2 * MARGIN));
        note = scene.excerpt().isWhole() ? "" : "Part of a large net: " + scene.excerpt().extent();
    }

    public double width() {
        double footer = Math.max(legend.width(), Lettering.width(note, Lettering.NOTE));
        return Math.ceil(Math.max(scene.width(), footer + 2 * MARGIN));
    }

    public double height() {
        double footer = legend.height() + (note.isEmpty() ? 0 : MARGIN);
        return Math.ceil(Math.max(2 * MARGIN, scene.height()) + (footer > 0 ? footer + MARGIN / 2 : 0));
    }

    /** Paints the whole page, the background included. */
    public void paint(Surface surface) {
        Palette palette = Palette.LIGHT;
        surface.box(new Box(0, 0, width(), height()), 0, palette.paper(), Pen.solid(palette.paper(), 1));
        Painter.paint(scene, overlay, palette, surface);
        legend.paint(new Point(MARGIN, scene.height()), palette, surface);
        if (!note.isEmpty()) {
            surface.text(note, new Point(MARGIN, scene.height() + legend.height() + MARGIN / 2), Anchor.LEFT,
                    Lettering.NOTE, palette.ink());
        }
    }

    /** Returns a complete SVG document, to be stored as UTF-8. */
    public String toSvg() {
        SvgSurface svg = new SvgSurface(scene.excerpt().net().name(), width(), height());
        paint(svg);
        return svg.finish();
    }
}
