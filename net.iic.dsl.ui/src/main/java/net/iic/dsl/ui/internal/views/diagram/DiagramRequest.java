package net.iic.dsl.ui.internal.views.diagram;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import net.iic.diagram.Diagram;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.dsl.ui.internal.views.SelectedState;
import net.iic.engine.Overview;
import net.iic.engine.format.Drawing;
import net.iic.engine.model.Net;

/**
 * What the canvas should show.
 *
 * @param drawing the file's own coordinates
 * @param state ignored unless it is of an equal net
 * @param selected nodes of {@code net}; if there are any, they and not the state decide what is shown of a large net
 * @param inferred its dead transitions are greyed out, if it is of an equal net
 * @param partOnly treats even a net of medium size as large
 * @param aspect width divided by height of the canvas
 */
record DiagramRequest(Net net, Drawing drawing, Optional<SelectedState> state, List<Node> selected,
        Optional<Overview> inferred, boolean partOnly, double aspect) {
    /** Keeps the layout of the previous picture wherever it still serves, so that the nodes stay where they are. */
    Picture layOut(Optional<Picture> previous, BooleanSupplier cancellation) {
        // Comparing large nets takes time, so a step need not repeat what the step before it found.
        Net known = previous.filter(picture -> picture.net() == net).flatMap(Picture::state).map(SelectedState::net)
                .orElse(net);
        Optional<SelectedState> shown = state.filter(offered -> offered.net() == known || fits(offered.net()));
        List<Node> focus = selected.isEmpty() ? shown.map(SelectedState::focus).orElse(List.of()) : selected;
        List<Node> essential = selected.isEmpty() ? focus.stream().limit(1).toList() : selected;
        Set<Node> dead = inferred.filter(overview -> !overview.deadTransitions().isEmpty())
                .filter(overview -> fits(overview.questions().net())).stream()
                .flatMap(overview -> overview.deadTransitions().stream().map(Node::transition))
                .collect(Collectors.toSet());
        Overlay overlay = shown.map(SelectedState::overlay).orElse(Overlay.NONE).withSelected(Set.copyOf(selected))
                .withDead(dead);
        Diagram diagram = Diagram.of(new Diagram.Request(net, drawing, focus, essential, partOnly, aspect),
                previous.map(Picture::diagram), cancellation);
        return new Picture(net, diagram, overlay, shown, essential);
    }

    /** The runs of a workflow may start with a token that its file lacks. */
    private boolean fits(Net other) {
        return other.equals(net) || other.equals(Overview.questionsOf(net).net());
    }
}
