package net.iic.diagram.internal.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.function.ToIntFunction;
import net.iic.diagram.Box;
import net.iic.diagram.Lettering;
import net.iic.diagram.Node;
import net.iic.diagram.Point;
import net.iic.diagram.internal.graph.Arc;
import net.iic.diagram.internal.graph.Excerpt;
import net.iic.diagram.internal.graph.NetGraph;
import net.iic.diagram.internal.graph.SizeLimit;
import net.iic.diagram.internal.layout.Scene.Caption;
import net.iic.diagram.internal.layout.Scene.Connection;
import net.iic.diagram.internal.layout.Scene.Figure;
import net.iic.engine.format.Drawing;

/**
 * Lays a net out by its file's own coordinates, since people know their drawing. As in the tools that such files come
 * from, transitions are small and have their names beside them, and arcs are straight where nothing is in the way.
 */
public final class DrawnLayout {
    /** No search for positions is needed, so this is more than an automatic layout can show in a view. */
    public static final SizeLimit LIMIT = new SizeLimit(1000, 3000);

    private static final double TRANSITION_SIDE = 26;
    private static final double MARGIN = 16;
    private static final double GAP = 3;
    /** The drawing is spread by these factors in turn, until the names have room. */
    private static final double[] SPREADS = {1, 1.25, 1.55, 1.9};
    /** One name in so many may touch another, rather than that the whole drawing grows. */
    private static final int NAMES_PER_CLASH = 40;
    /** How far the middle of an arc may step aside, best first. */
    private static final double[] DETOURS = {0, 14, -14, 30, -30, 48, -48, 70, -70};
    /** To cover a name or a shape is so much worse than to touch an arc. */
    private static final int CLASH = 1000;

    private final Excerpt excerpt;
    private final BooleanSupplier isCancelled;
    private final Map<Node, Box> shapes = new LinkedHashMap<>();
    private final List<List<Point>> lines = new ArrayList<>();
    private final List<Box> taken = new ArrayList<>();
    private final Map<Node, Caption> names = new HashMap<>();
    private final List<Optional<Caption>> inscriptions = new ArrayList<>();
    private int clashes;

    private DrawnLayout(Excerpt excerpt, Map<Node, Point> centres, BooleanSupplier isCancelled) {
        this.excerpt = excerpt;
        this.isCancelled = isCancelled;
        for (Node node : excerpt.nodes()) {
            double side = node.isTransition() ? TRANSITION_SIDE : Figure.PLACE_DIAMETER;
            shapes.put(node, Box.around(centres.get(node), side, side));
        }
        taken.addAll(shapes.values());
        Map<List<Node>, List<Double>> detours = new HashMap<>();
        for (Arc arc : excerpt.arcs()) {
            lines.add(line(arc,
                    detours.computeIfAbsent(List.of(arc.store(), arc.transition()), ends -> new ArrayList<>())));
        }
        excerpt.nodes().forEach(node -> names.put(node, name(node)));
        for (int arc = 0; arc < lines.size(); arc++) {
            inscriptions.add(inscription(excerpt.arcs().get(arc), lines.get(arc)));
        }
    }

    /** Tells whether the net is small enough, and the drawing good enough, to be used. */
    public static boolean suits(NetGraph graph, Drawing drawing) {
        return graph.fits(LIMIT) && graph.net().channels().isEmpty() && DrawnPositions.suffice(graph.net(), drawing);
    }

    /**
     * Lays out the whole of a net that {@link #suits}.
     *
     * @throws CancellationException if cancelled
     */
    public static Scene of(NetGraph graph, Drawing drawing, BooleanSupplier isCancelled) {
        Excerpt excerpt = graph.excerpt(List.of(), LIMIT);
        DrawnPositions spots = new DrawnPositions(graph, excerpt.nodes(), drawing);
        DrawnLayout best = null;
        for (double spread : SPREADS) {
            DrawnLayout layout = new DrawnLayout(excerpt, spots.spread(spread), isCancelled);
            best = best == null || layout.clashes < best.clashes ? layout : best;
            if (best.clashes <= excerpt.nodes().size() / NAMES_PER_CLASH) {
                break;
            }
        }
        return best.scene();
    }

    /** Picks the least detour that passes the other nodes and that no arc between the same two nodes has taken. */
    private List<Point> line(Arc arc, List<Double> used) {
        Point store = shapes.get(arc.store()).centre();
        Point transition = shapes.get(arc.transition()).centre();
        List<Double> free = new ArrayList<>();
        for (double detour : DETOURS) {
            if (!used.contains(detour)) {
                free.add(detour);
            }
        }
        double half = store.distance(transition) / 2;
        double detour = cheapest(free.isEmpty() ? List.of(0.0) : free, aside -> {
            List<Point> line = List.of(store, store.towards(transition, half, aside), transition);
            return (int) shapes.values().stream().filter(shape -> touches(line, shape.grown(GAP))).count() - 2;
        });
        used.add(detour);
        Point middle = store.towards(transition, half, detour);
        return arc.to().isTransition() ? List.of(store, middle, transition) : List.of(transition, middle, store);
    }

    private Caption name(Node node) {
        Box shape = shapes.get(node);
        String text = Lettering.shorten(node.label(excerpt.net()));
        double width = Lettering.width(text, Lettering.NAME);
        double height = Lettering.height(Lettering.NAME);
        double dx = (shape.width() + width) / 2 + GAP;
        double dy = (shape.height() + height) / 2 + GAP;
        double[][] sides = {{0, dy}, {0, -dy}, {dx, 0}, {-dx, 0}, {dx, dy - GAP}, {-dx, dy - GAP}, {dx, GAP - dy},
            {-dx, GAP - dy}};
        List<Box> boxes = new ArrayList<>();
        for (double[] side : sides) {
            boxes.add(Box.around(shape.centre().plus(side[0], side[1]), width, height));
        }
        return caption(text, boxes);
    }

    private Optional<Caption> inscription(Arc arc, List<Point> line) {
        if (arc.label().isEmpty()) {
            return Optional.empty();
        }
        String text = Lettering.shorten(arc.label());
        double width = Lettering.width(text, Lettering.NOTE);
        double height = Lettering.height(Lettering.NOTE);
        List<Box> boxes = new ArrayList<>();
        for (double aside : new double[] {height / 2 + GAP, Math.max(width, height) / 2 + 2 * GAP}) {
            boxes.add(Box.around(line.get(1).towards(line.get(2), 0, aside), width, height));
            boxes.add(Box.around(line.get(1).towards(line.get(2), 0, -aside), width, height));
        }
        return Optional.of(caption(text, boxes));
    }

    private Caption caption(String text, List<Box> choices) {
        Box box = cheapest(choices, choice -> (covers(choice) ? CLASH : 0)
                + (int) lines.stream().filter(line -> touches(line, choice)).count());
        clashes += covers(box) ? 1 : 0;
        taken.add(box);
        return new Caption(text, box);
    }

    private boolean covers(Box box) {
        return taken.stream().anyMatch(box::overlaps);
    }

    private static boolean touches(List<Point> line, Box box) {
        return box.isCrossedBy(line.get(0), line.get(1)) || box.isCrossedBy(line.get(1), line.get(2));
    }

    /** Returns the first choice that costs nothing, or else the first of those that cost least. */
    private <T> T cheapest(List<T> choices, ToIntFunction<T> cost) {
        if (isCancelled.getAsBoolean()) {
            throw new CancellationException();
        }
        T best = null;
        int least = Integer.MAX_VALUE;
        for (int index = 0; index < choices.size() && least > 0; index++) {
            int price = cost.applyAsInt(choices.get(index));
            if (price < least) {
                best = choices.get(index);
                least = price;
            }
        }
        return best;
    }

    private Scene scene() {
        List<Box> all = new ArrayList<>(taken);
        lines.forEach(line -> all.add(Box.around(line.get(1), 0, 0)));
        double dx = MARGIN - all.stream().mapToDouble(Box::x).min().orElseThrow();
        double dy = MARGIN - all.stream().mapToDouble(Box::y).min().orElseThrow();
        Map<Node, Figure> figures = new LinkedHashMap<>();
        shapes.forEach((node, shape) ->
                figures.put(node, new Figure(node, shape.moved(dx, dy), names.get(node).moved(dx, dy))));
        Routes routes = new Routes(List.of());
        List<Connection> connections = new ArrayList<>();
        for (int index = 0; index < lines.size(); index++) {
            Arc arc = excerpt.arcs().get(index);
            List<Point> line = lines.get(index).stream().map(point -> point.plus(dx, dy)).toList();
            connections.add(new Connection(arc, routes.smooth(line, figures.get(arc.from()), figures.get(arc.to())),
                    inscriptions.get(index).map(caption -> caption.moved(dx, dy))));
        }
        return new Scene(excerpt, List.copyOf(figures.values()), List.copyOf(connections),
                all.stream().mapToDouble(Box::right).max().orElseThrow() + dx + MARGIN,
                all.stream().mapToDouble(Box::bottom).max().orElseThrow() + dy + MARGIN, false);
    }
}
