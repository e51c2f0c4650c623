package net.iic.diagram;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

import net.iic.diagram.internal.draw.Legend;
import net.iic.diagram.internal.draw.Painter;
import net.iic.diagram.internal.graph.NetGraph;
import net.iic.diagram.internal.graph.SizeLimit;
import net.iic.diagram.internal.layout.DrawnLayout;
import net.iic.diagram.internal.layout.Layouter;
import net.iic.diagram.internal.layout.Scene;
import net.iic.engine.format.Drawing;
import net.iic.engine.model.Net;

/**
 * A net, or a part of a large one, with a position for everything. Immutable. It does not depend on the state of the
 * net, so one diagram serves a whole trace, with an {@link Overlay} for each step.
 */
public final class Diagram {
    private static final SizeLimit WHOLE = new SizeLimit(150, 300);
    private static final SizeLimit PART = new SizeLimit(24, 40);
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    private final Request request;
    private final NetGraph graph;
    private final SizeLimit limit;
    private final Scene scene;

    private Diagram(Request request, NetGraph graph, SizeLimit limit, Scene scene) {
        this.request = request;
        this.graph = graph;
        this.limit = limit;
        this.scene = scene;
    }

    /**
     * Lays a net out, which may take seconds.
     *
     * @param previous what the view has shown so far. It is itself returned if it still serves; after a small edit of
     *     its net, the nodes keep their sides.
     * @throws CancellationException if cancelled or interrupted
     */
    public static Diagram of(Request request, Optional<Diagram> previous, BooleanSupplier isCancelled) {
        Optional<Diagram> same = previous.filter(old -> old.net().equals(request.net()));
        NetGraph graph = same.map(old -> old.graph).orElseGet(() -> new NetGraph(request.net()));
        boolean isDrawn = !request.partOnly() && DrawnLayout.suits(graph, request.drawing());
        SizeLimit limit = isDrawn ? DrawnLayout.LIMIT : graph.fits(WHOLE) && !request.partOnly() ? WHOLE : PART;
        if (same.filter(old -> old.limit.equals(limit) && old.shows(request.essential())
                && (!isDrawn || old.request.drawing() == request.drawing())).isPresent()) {
            return same.get();
        }
        Scene scene = isDrawn ? DrawnLayout.of(graph, request.drawing(), isCancelled)
                : new Layouter(request.aspect(), PATIENCE, isCancelled).layOut(graph, request.focus(), limit,
                        previous.filter(old -> same.isEmpty() && old.limit.equals(limit)).map(old -> old.scene));
        return new Diagram(request, graph, limit, scene);
    }

    /** Tells whether one of the nodes is shown with all its neighbours, or with as many as any diagram can show. */
    private boolean shows(List<Node> nodes) {
        Set<Node> shown = Set.copyOf(nodes());
        return nodes.isEmpty() || centre().filter(nodes::contains).isPresent()
                || nodes.stream().anyMatch(node -> shown.contains(node) && !scene.excerpt().hidden().containsKey(node));
    }

    private Optional<Node> centre() {
        return request.focus().stream().findFirst();
    }

    /** Returns the net; it may be an earlier one that equals the net asked for. */
    public Net net() {
        return graph.net();
    }

    /** Returns the width, in units of about a pixel. */
    public double width() {
        return scene.width();
    }

    /** Returns the height, without the legend. */
    public double height() {
        return scene.height();
    }

    /** Returns the nodes that are shown, in the order of the net. */
    public List<Node> nodes() {
        return scene.excerpt().nodes();
    }

    /** Says what is left out; empty if nothing is. */
    public String omission() {
        return scene.excerpt().isWhole() ? "" : "Showing " + scene.excerpt().extent() + ", around "
                + centre().map(node -> node.label(net())).orElse("the start") + ".";
    }

    /** Finds the node whose shape or name is at a point. */
    public Optional<Node> nodeAt(Point point) {
        return scene.nodeAt(point);
    }

    /** Returns the bounds of a node's circle or box, if it is shown. */
    public Optional<Box> boundsOf(Node node) {
        return scene.figureOf(node).map(Scene.Figure::shape);
    }

    /** Paints from the origin, on a surface that already has the colour of the paper. */
    public void paint(Overlay overlay, Palette palette, Surface surface) {
        Painter.paint(scene, overlay, palette, surface);
    }

    /** Returns the height of the legend in rows of this width; zero if there is nothing to explain. */
    public double legendHeight(double room) {
        return new Legend(scene.excerpt(), room).height();
    }

    /** Paints the legend, in rows of this width, with its top left corner at {@code corner}. */
    public void paintLegend(Point corner, double room, Palette palette, Surface surface) {
        new Legend(scene.excerpt(), room).paint(corner, palette, surface);
    }

    /** Returns the diagram as a picture for a file. */
    public Page page(Overlay overlay) {
        return new Page(scene, overlay);
    }

    /**
     * What to lay out.
     *
     * @param net the net
     * @param drawing the file's own coordinates, or {@link Drawing#NONE}; used if most nodes have a spot of their own
     * @param focus what to show of a large net, the most important node first; if empty, the first tokens
     * @param essential nodes of which one must be shown with its neighbours, or else the previous diagram is replaced
     * @param partOnly treats even a net of medium size as large
     * @param aspect width divided by height of the view
     */
    public record Request(Net net, Drawing drawing, List<Node> focus, List<Node> essential, boolean partOnly,
            double aspect) {
    }
}
