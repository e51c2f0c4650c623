package net.iic.dsl.ui.internal.views.diagram;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;

import net.iic.diagram.internal.draw.Overlay;
import net.iic.diagram.internal.graph.Budget;
import net.iic.diagram.internal.graph.Excerpt;
import net.iic.diagram.internal.graph.NetGraph;
import net.iic.diagram.internal.graph.Node;
import net.iic.diagram.internal.layout.Layouter;
import net.iic.diagram.internal.layout.Scene;
import net.iic.dsl.ui.internal.views.Moment;
import net.iic.engine.model.Net;

/**
 * What the diagram should show.
 *
 * @param moment ignored unless it is of an equal net
 * @param selected nodes of {@code net}; if there are any, they and not the moment decide what is shown of a large net
 * @param partOnly treats even a net of medium size as large
 * @param aspect width divided by height of the view
 */
record Wish(Net net, Optional<Moment> moment, List<Node> selected, boolean partOnly, double aspect) {
    private static final Budget WHOLE = new Budget(150, 300);
    private static final Budget PART = new Budget(24, 40);
    private static final Duration PATIENCE = Duration.ofSeconds(10);

    /** Keeps the layout of the previous picture wherever it still serves, so that the nodes stay where they are. */
    Picture grant(Optional<Picture> previous, BooleanSupplier cancellation) {
        Optional<Picture> kept = previous.filter(picture -> picture.net().equals(net));
        NetGraph graph = kept.map(Picture::graph).orElseGet(() -> new NetGraph(net));
        // Comparing large nets takes time, so a step need not repeat what the step before it found.
        Net twin = kept.flatMap(Picture::moment).map(Moment::net).orElse(net);
        Optional<Moment> shown = moment.filter(offered -> offered.net().equals(twin));
        List<Node> focus = selected.isEmpty() ? shown.map(Moment::focus).orElse(List.of()) : selected;
        List<Node> essential = selected.isEmpty() ? focus.stream().limit(1).toList() : selected;
        Budget budget = graph.fits(WHOLE) && !partOnly ? WHOLE : PART;
        Overlay overlay = shown.map(Moment::overlay).orElse(Overlay.NONE).withSelected(Set.copyOf(selected));

        if (kept.filter(picture -> picture.budget().equals(budget) && serves(picture, essential)).isPresent()) {
            Picture old = kept.get();
            return new Picture(net, graph, budget, old.scene(), old.centre(), overlay, shown, essential);
        }
        Scene scene = new Layouter(aspect, PATIENCE, cancellation).layOut(graph, focus, budget);
        return new Picture(net, graph, budget, scene, focus.stream().findFirst(), overlay, shown, essential);
    }

    /** A picture serves if it shows one of the nodes with all its neighbours, or with as many as any picture can. */
    private static boolean serves(Picture picture, List<Node> nodes) {
        Excerpt excerpt = picture.scene().excerpt();
        Set<Node> shown = Set.copyOf(excerpt.nodes());
        return nodes.isEmpty() || picture.centre().filter(nodes::contains).isPresent()
                || nodes.stream().anyMatch(node -> shown.contains(node) && !excerpt.hidden().containsKey(node));
    }
}
