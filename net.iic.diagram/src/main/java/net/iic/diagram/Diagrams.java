package net.iic.diagram;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

import net.iic.diagram.internal.graph.NetGraph;
import net.iic.diagram.internal.graph.SizeLimit;
import net.iic.diagram.internal.layout.DrawnLayout;
import net.iic.diagram.internal.layout.Layouter;
import net.iic.diagram.internal.layout.Scene;
import net.iic.engine.format.Drawing;
import net.iic.engine.model.Net;

/** Draws nets into files, without a display. */
public final class Diagrams {
    /** A file can be zoomed and searched, so it may hold much more than a view. */
    private static final SizeLimit FILE_LIMIT = new SizeLimit(1000, 2000);
    private static final Duration PATIENCE = Duration.ofSeconds(20);
    private static final double LANDSCAPE = 1.4;

    private Diagrams() {
    }

    /** Draws a net with its initial tokens. Of a net too large to draw, the part around its first tokens is drawn. */
    public static Svg toSvg(Net net) {
        return toSvg(net, Drawing.NONE);
    }

    /** Like {@link #toSvg(Net)}, by the file's own coordinates if most nodes have a spot of their own. */
    public static Svg toSvg(Net net, Drawing drawing) {
        NetGraph graph = new NetGraph(net);
        Scene scene = DrawnLayout.suits(graph, drawing) ? DrawnLayout.of(graph, drawing, () -> false)
                : new Layouter(LANDSCAPE, PATIENCE, () -> false).layOut(graph, List.of(), FILE_LIMIT, Optional.empty());
        Optional<String> warning = scene.excerpt().isWhole() ? Optional.empty()
                : Optional.of("the net is too large to draw whole; the diagram shows " + scene.excerpt().extent());
        return new Svg(new Page(scene, Overlay.NONE).toSvg(), warning);
    }

    /**
     * A finished diagram.
     *
     * @param text the document, to be stored as UTF-8
     * @param warning for the user, if part of the net is left out
     */
    public record Svg(String text, Optional<String> warning) {
    }
}
