package net.iic.dsl.ui.internal.views.diagram;

import java.util.List;
import java.util.Optional;

import net.iic.diagram.internal.draw.Overlay;
import net.iic.diagram.internal.graph.Budget;
import net.iic.diagram.internal.graph.Excerpt;
import net.iic.diagram.internal.graph.NetGraph;
import net.iic.diagram.internal.graph.Node;
import net.iic.diagram.internal.layout.Scene;
import net.iic.dsl.ui.internal.views.Moment;
import net.iic.engine.model.Net;

/**
 * What the diagram shows.
 *
 * @param net the net that was asked for; the graph may be that of an earlier, equal one
 * @param centre the node that a partial scene was grown from
 * @param moment where the overlay's state comes from
 * @param inSight nodes of which one should be scrolled into view
 */
public record Picture(Net net, NetGraph graph, Budget budget, Scene scene, Optional<Node> centre, Overlay overlay,
        Optional<Moment> moment, List<Node> inSight) {
    /** Says what is left out; empty if nothing is. */
    String omission() {
        Excerpt excerpt = scene.excerpt();
        return excerpt.isWhole() ? "" : "Showing " + excerpt.extent() + ", around "
                + centre.map(node -> node.label(net)).orElse("the start") + ".";
    }
}
