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

/**
 * What the diagram shows.
 *
 * @param centre the node that a partial scene was grown from
 * @param moment where the overlay's state comes from
 * @param inSight nodes of which one should be scrolled into view
 */
public record Picture(NetGraph graph, Budget budget, Scene scene, Optional<Node> centre, Overlay overlay,
        Optional<Moment> moment, List<Node> inSight) {
    /** Says what is left out; empty if nothing is. */
    String omission() {
        Excerpt excerpt = scene.excerpt();
        return excerpt.isWhole() ? "" : "Showing " + excerpt.extent() + ", around "
                + centre.map(node -> node.label(graph.net())).orElse("the start") + ".";
    }
}
