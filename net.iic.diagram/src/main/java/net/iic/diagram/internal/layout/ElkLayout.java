package net.iic.diagram.internal.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.diagram.Box;
import net.iic.diagram.Lettering;
import net.iic.diagram.Node;
import net.iic.diagram.Point;
import net.iic.diagram.internal.graph.Arc;
import net.iic.diagram.internal.graph.Excerpt;
import net.iic.diagram.internal.layout.Scene.Caption;
import net.iic.diagram.internal.layout.Scene.Connection;
import net.iic.diagram.internal.layout.Scene.Figure;
import org.eclipse.elk.alg.layered.LayeredLayoutProvider;
import org.eclipse.elk.alg.layered.options.LayeredMetaDataProvider;
import org.eclipse.elk.alg.layered.options.LayeredOptions;
import org.eclipse.elk.alg.layered.options.NodePlacementStrategy;
import org.eclipse.elk.core.data.LayoutMetaDataService;
import org.eclipse.elk.core.math.ElkPadding;
import org.eclipse.elk.core.math.KVector;
import org.eclipse.elk.core.options.Direction;
import org.eclipse.elk.core.options.EdgeRouting;
import org.eclipse.elk.core.options.NodeLabelPlacement;
import org.eclipse.elk.core.util.IElkProgressMonitor;
import org.eclipse.elk.graph.ElkEdge;
import org.eclipse.elk.graph.ElkEdgeSection;
import org.eclipse.elk.graph.ElkGraphElement;
import org.eclipse.elk.graph.ElkLabel;
import org.eclipse.elk.graph.ElkNode;
import org.eclipse.elk.graph.ElkShape;
import org.eclipse.elk.graph.util.ElkGraphUtil;

/** One run of ELK's layered algorithm: an excerpt goes in, a scene comes out. */
final class ElkLayout {
    private static final double BOX_HEIGHT = 26;
    private static final double BOX_PADDING = 16;
    private static final double CHANNEL_WIDTH = 104;
    private static final double ROOM_PER_ARC = 9;
    /** Up to this many arcs, the slower placement that straightens more of them is worth its time. */
    private static final int FEW_ARCS = 80;

    static {
        // Under OSGi, ELK's service loader cannot see the algorithm's bundle.
        LayoutMetaDataService.getInstance().registerLayoutMetaDataProviders(new LayeredMetaDataProvider());
    }

    private final Excerpt excerpt;
    private final boolean downwards;
    private final Map<Node, Integer> ranks;
    private final ElkNode root = ElkGraphUtil.createGraph();
    private final Map<Node, ElkNode> shapes = new LinkedHashMap<>();
    private final List<ElkEdge> edges = new ArrayList<>();

    private ElkLayout(Excerpt excerpt, boolean downwards) {
        this.excerpt = excerpt;
        this.downwards = downwards;
        ranks = FlowOrder.of(excerpt);
    }

    /**
     * Returns nothing if the monitor was cancelled, which ELK notices between its phases.
     *
     * @param previous gives the order of the nodes across the flow
     */
    static Optional<Scene> run(Excerpt excerpt, boolean downwards, Optional<PreviousLayout> previous,
            IElkProgressMonitor monitor) {
        ElkLayout layout = new ElkLayout(excerpt, downwards);
        layout.configure();
        layout.ranks.keySet().forEach(layout::addNode);
        excerpt.arcs().forEach(layout::addArc);
        layout.shapes.forEach(layout::makeRoomForArcs);
        previous.ifPresent(layout::follow);
        new LayeredLayoutProvider().layout(layout.root, monitor);
        return monitor.isCanceled() ? Optional.empty() : Optional.of(layout.scene());
    }

    private void configure() {
        boolean small = excerpt.arcs().size() <= FEW_ARCS;
        root.setProperty(LayeredOptions.DIRECTION, downwards ? Direction.DOWN : Direction.RIGHT);
        root.setProperty(LayeredOptions.EDGE_ROUTING, EdgeRouting.POLYLINE);
        root.setProperty(LayeredOptions.PADDING, new ElkPadding(16));
        root.setProperty(LayeredOptions.THOROUGHNESS, small ? 12 : 4);
        root.setProperty(LayeredOptions.NODE_PLACEMENT_STRATEGY,
                small ? NodePlacementStrategy.NETWORK_SIMPLEX : NodePlacementStrategy.BRANDES_KOEPF);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE, 22.0);
        root.setProperty(LayeredOptions.SPACING_NODE_NODE_BETWEEN_LAYERS, 30.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_NODE, 14.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_EDGE, 10.0);
        root.setProperty(LayeredOptions.SPACING_EDGE_LABEL, 5.0);
        root.setProperty(LayeredOptions.SPACING_LABEL_NODE, 6.0);
        root.setProperty(LayeredOptions.SPACING_COMPONENT_COMPONENT, 30.0);
    }

    /** Fixes the order of the old nodes within each layer. New nodes and all arcs go where they cross least. */
    private void follow(PreviousLayout previous) {
        root.setProperty(LayeredOptions.CROSSING_MINIMIZATION_SEMI_INTERACTIVE, true);
        shapes.forEach((node, shape) -> previous.centre(node).ifPresent(centre ->
                shape.setProperty(LayeredOptions.POSITION, new KVector(centre.x(), centre.y()))));
    }

    private void addNode(Node node) {
        ElkNode shape = ElkGraphUtil.createNode(root);
        shapes.put(node, shape);
        String name = nameOf(node);
        if (node.isTransition()) {
            shape.setDimensions(Math.max(BOX_HEIGHT, Lettering.width(name, Lettering.NAME) + BOX_PADDING), BOX_HEIGHT);
            return;
        }
        if (node.kind() == Node.Kind.PLACE) {
            shape.setDimensions(Figure.PLACE_DIAMETER, Figure.PLACE_DIAMETER);
        } else {
            shape.setDimensions(CHANNEL_WIDTH, BOX_HEIGHT);
        }
        // The name goes on a side that no arc uses.
        shape.setProperty(LayeredOptions.NODE_LABELS_PLACEMENT, downwards
                ? EnumSet.of(NodeLabelPlacement.OUTSIDE, NodeLabelPlacement.H_RIGHT, NodeLabelPlacement.V_CENTER)
                : NodeLabelPlacement.outsideBottomCenter());
        addLabel(shape, name, Lettering.NAME);
    }

    private String nameOf(Node node) {
        Integer hidden = excerpt.hidden().get(node);
        return Lettering.shorten(node.label(excerpt.net())) + (hidden == null ? "" : " (+" + hidden + ")");
    }

    private void addArc(Arc arc) {
        ElkNode from = shapes.get(arc.from());
        ElkNode to = shapes.get(arc.to());
        ElkEdge edge = isBackward(arc) ? ElkGraphUtil.createSimpleEdge(to, from)
                : ElkGraphUtil.createSimpleEdge(from, to);
        if (!arc.label().isEmpty()) {
            addLabel(edge, Lettering.shorten(arc.label()), Lettering.NOTE);
        }
        edges.add(edge);
    }

    private void makeRoomForArcs(Node node, ElkNode shape) {
        if (node.kind() != Node.Kind.PLACE) {
            int arcs = Math.max(shape.getIncomingEdges().size(), shape.getOutgoingEdges().size());
            double side = ROOM_PER_ARC * (arcs + 1);
            shape.setDimensions(Math.max(shape.getWidth(), downwards ? side : 0),
                    Math.max(shape.getHeight(), downwards ? 0 : side));
        }
    }

    private static void addLabel(ElkGraphElement owner, String text, double size) {
        ElkGraphUtil.createLabel(text, owner).setDimensions(Lettering.width(text, size), Lettering.height(size));
    }

    private boolean isBackward(Arc arc) {
        return ranks.get(arc.from()) > ranks.get(arc.to());
    }

    private Scene scene() {
        Map<Node, Figure> figures = new LinkedHashMap<>();
        for (Node node : excerpt.nodes()) {
            ElkNode shape = shapes.get(node);
            Box bounds = bounds(shape, 0, 0);
            Box name = node.isTransition() ? bounds : bounds(shape.getLabels().get(0), bounds.x(), bounds.y());
            figures.put(node, new Figure(node, bounds, new Caption(nameOf(node), name)));
        }
        List<Box> obstacles = new ArrayList<>();
        figures.values().forEach(figure -> Collections.addAll(obstacles, figure.shape(), figure.name().box()));
        edges.forEach(edge -> edge.getLabels().forEach(label -> obstacles.add(bounds(label, 0, 0))));
        Routes routes = new Routes(obstacles);
        List<Connection> connections = new ArrayList<>();
        for (int index = 0; index < edges.size(); index++) {
            Arc arc = excerpt.arcs().get(index);
            List<Point> polyline = polyline(edges.get(index).getSections().get(0));
            if (isBackward(arc)) {
                Collections.reverse(polyline);
            }
            Optional<ElkLabel> label = edges.get(index).getLabels().stream().findFirst();
            connections.add(new Connection(arc, routes.smooth(polyline, figures.get(arc.from()), figures.get(arc.to())),
                    label.map(text -> new Caption(text.getText(), bounds(text, 0, 0)))));
        }
        return new Scene(excerpt, List.copyOf(figures.values()), List.copyOf(connections), root.getWidth(),
                root.getHeight(), downwards);
    }

    private static List<Point> polyline(ElkEdgeSection section) {
        List<Point> points = new ArrayList<>(List.of(new Point(section.getStartX(), section.getStartY())));
        section.getBendPoints().forEach(bend -> points.add(new Point(bend.getX(), bend.getY())));
        points.add(new Point(section.getEndX(), section.getEndY()));
        return points;
    }

    private static Box bounds(ElkShape shape, double originX, double originY) {
        return new Box(originX + shape.getX(), originY + shape.getY(), shape.getWidth(), shape.getHeight());
    }
}
