package net.iic.dsl.ui.internal.views;

import java.util.List;
import java.util.function.Consumer;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.engine.model.Net;

/**
 * A state of a net that a view wants the diagram to show.
 *
 * @param focus what to show of a large net, the most important node first
 * @param caption says where the state comes from
 * @param onClick hears of clicks on the diagram's nodes, on the UI thread
 */
public record SelectedState(Net net, Overlay overlay, List<Node> focus, String caption, Consumer<Node> onClick) {
}
