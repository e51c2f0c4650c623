package net.iic.dsl.ui.internal.views.diagram;

import java.util.List;
import java.util.Optional;
import net.iic.diagram.Diagram;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.dsl.ui.internal.views.SelectedState;
import net.iic.engine.model.Net;

/**
 * What the canvas shows.
 *
 * @param net the net that was asked for; the diagram may be that of an earlier, equal one
 * @param state where the overlay's tokens come from
 * @param inSight nodes of which one should be scrolled into view
 */
public record Picture(Net net, Diagram diagram, Overlay overlay, Optional<SelectedState> state, List<Node> inSight) {
}
