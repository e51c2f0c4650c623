package net.iic.dsl.ui.internal.views.diagram;

import java.util.Optional;
import java.util.function.Consumer;
import net.iic.diagram.Box;
import net.iic.diagram.Diagram;
import net.iic.diagram.Node;
import net.iic.diagram.Palette;
import net.iic.diagram.Point;
import net.iic.dsl.internal.report.NetText;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.views.Nodes;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.engine.model.Net;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;

/** Paints a picture, and lets the user zoom, pan and click. */
final class DiagramCanvas {
    static final double ZOOM_STEP = 1.25;

    /** A picture starts whole if its shapes can be told apart so, and otherwise in part, at a comfortable scale. */
    private static final double JUST_VISIBLE = 0.25;
    private static final double COMFORTABLE = 0.85;
    /** Up to so many nodes, the outline of the whole says more than a part would, even in a small window. */
    private static final int FEW_NODES = 60;
    private static final int DRAG_THRESHOLD = 4;
    private static final int PAN_STEP = 40;
    private static final int LEGEND_MARGIN = 8;
    private static final int SIGHT_MARGIN = 14;
    private static final int LONGEST_TIP = 300;
    private static final Viewport UNSCALED = new Viewport(1, new Point(0, 0));

    private final Canvas canvas;
    private final Consumer<Optional<Node>> onClick;
    private Optional<Picture> picture = Optional.empty();
    private Viewport viewport = UNSCALED;
    /** Until the user zooms or pans, the picture is fitted anew whenever the canvas changes its size. */
    private boolean fitted = true;
    private boolean wholeAtAnyScale;
    /** Where the pointer last was while the button is down; null while it is up. */
    private Point grip;
    private boolean dragged;
    private Optional<Node> pointed = Optional.empty();

    /** Calls {@code onClick} with the node that is clicked, or with nothing for the background. */
    DiagramCanvas(Composite parent, Consumer<Optional<Node>> onClick) {
        this.onClick = onClick;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND);
        canvas.setDragDetect(false);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.Resize, event -> refit());
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.MouseWheel, event ->
                steer(viewport.zoomed(Math.pow(ZOOM_STEP, Math.signum(event.count) / 2), pointOf(event))));
        canvas.addListener(SWT.KeyDown, this::type);
        canvas.addListener(SWT.Traverse, event ->
                event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
    }

    Canvas control() {
        return canvas;
    }

    Optional<Picture> picture() {
        return picture;
    }

    Viewport viewport() {
        return viewport;
    }

    /** Returns width divided by height. */
    double aspect() {
        Rectangle area = canvas.getClientArea();
        return area.isEmpty() ? 1 : (double) area.width / area.height;
    }

    /** After an edit, the picture stays fitted or zoomed as it was. After an empty canvas, it starts afresh. */
    void show(Optional<Picture> next) {
        boolean newLayout = next.map(Picture::diagram).orElse(null) != picture.map(Picture::diagram).orElse(null);
        boolean newSight = !next.map(Picture::inSight).equals(picture.map(Picture::inSight));
        boolean wasWhole = picture.filter(shown -> shown.diagram().omission().isEmpty()).isPresent();
        wholeAtAnyScale &= picture.isPresent();
        picture = next;
        pointed = Optional.empty();
        canvas.setToolTipText(null);
        canvas.setCursor(null);
        if (newLayout) {
            // Another part of a large net has nothing in the same spot, so there is no view of it to keep.
            fitted |= !wasWhole || next.filter(shown -> shown.diagram().omission().isEmpty()).isEmpty();
            refit();
        } else if (newSight && picture.isPresent()) {
            bringIntoSight();
        }
        canvas.redraw();
    }

    /** Shows the whole diagram, however small that makes it. */
    void fit() {
        fitted = true;
        wholeAtAnyScale = true;
        refit();
        canvas.redraw();
    }

    void zoom(double factor) {
        picture.ifPresent(shown -> steer(viewport.zoomed(factor, frame(shown.diagram()).centre())));
    }

    private void steer(Viewport next) {
        fitted = false;
        viewport = next;
        canvas.redraw();
    }

    private void refit() {
        if (fitted && picture.isPresent()) {
            Diagram diagram = picture.get().diagram();
            viewport = Viewport.fitting(diagram.width(), diagram.height(), frame(diagram), 0);
            boolean isSmallNet = diagram.omission().isEmpty() && diagram.nodes().size() <= FEW_NODES;
            if (viewport.scale() < JUST_VISIBLE && !wholeAtAnyScale && !isSmallNet) {
                viewport = Viewport.fitting(diagram.width(), diagram.height(), frame(diagram), COMFORTABLE);
            }
            bringIntoSight();
        }
    }

    private void bringIntoSight() {
        Diagram diagram = picture.orElseThrow().diagram();
        picture.get().inSight().stream().limit(diagram.nodes().size())
                .flatMap(node -> diagram.boundsOf(node).stream()).findFirst()
                .ifPresent(shape -> viewport = viewport.showing(shape.grown(SIGHT_MARGIN),
                        diagram.width(), diagram.height(), frame(diagram)));
    }

    private double legendRoom() {
        return canvas.getClientArea().width - 2 * LEGEND_MARGIN;
    }

    /** Returns the part of the canvas above the legend. */
    private Box frame(Diagram diagram) {
        Rectangle area = canvas.getClientArea();
        return new Box(0, 0, area.width, Math.max(0, area.height - diagram.legendHeight(legendRoom())));
    }

    private void paint(GC gc) {
        Palette palette = Theme.palette(canvas.getParent());
        Rectangle area = canvas.getClientArea();
        gc.setBackground(Theme.colour(palette.paper()));
        gc.fillRectangle(area);
        if (picture.isEmpty()) {
            return;
        }
        Diagram diagram = picture.get().diagram();
        try (GcSurface surface = new GcSurface(gc, viewport)) {
            diagram.paint(picture.get().overlay(), palette, surface);
        }
        int top = (int) frame(diagram).bottom();
        gc.setBackground(Theme.colour(palette.paper()));
        gc.fillRectangle(0, top, area.width, area.height - top);
        try (GcSurface surface = new GcSurface(gc, UNSCALED)) {
            diagram.paintLegend(new Point(LEGEND_MARGIN, top), legendRoom(), palette, surface);
        }
    }

    private void press(Event event) {
        canvas.setFocus();
        grip = event.button <= 2 ? pointOf(event) : null;
        dragged = false;
    }

    private void move(Event event) {
        Point pointer = pointOf(event);
        if (grip == null) {
            Optional<Node> node = nodeAt(pointer);
            if (node.equals(pointed)) {
                return;
            }
            pointed = node;
            canvas.setCursor(node.isPresent() ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            canvas.setToolTipText(node.map(this::tipFor).orElse(null));
        } else if (dragged || grip.distance(pointer) > DRAG_THRESHOLD) {
            dragged = true;
            steer(viewport.panned(pointer.x() - grip.x(), pointer.y() - grip.y()));
            grip = pointer;
        }
    }

    private void release(Event event) {
        move(event);
        boolean clicked = grip != null && !dragged && event.button == 1;
        grip = null;
        if (clicked) {
            onClick.accept(nodeAt(pointOf(event)));
        }
    }

    private void type(Event event) {
        switch (event.character == 0 ? event.keyCode : event.character) {
            case '+', '=' -> zoom(ZOOM_STEP);
            case '-' -> zoom(1 / ZOOM_STEP);
            case '0' -> fit();
            case SWT.ARROW_LEFT -> steer(viewport.panned(PAN_STEP, 0));
            case SWT.ARROW_RIGHT -> steer(viewport.panned(-PAN_STEP, 0));
            case SWT.ARROW_UP -> steer(viewport.panned(0, PAN_STEP));
            case SWT.ARROW_DOWN -> steer(viewport.panned(0, -PAN_STEP));
            default -> { }
        }
    }

    private Optional<Node> nodeAt(Point pointer) {
        return picture.map(Picture::diagram).filter(diagram -> frame(diagram).contains(pointer))
                .flatMap(diagram -> diagram.nodeAt(viewport.toScene(pointer)));
    }

    /** Gives the full name and the exact contents, both of which the picture may have shortened. */
    private String tipFor(Node node) {
        Net net = picture.orElseThrow().net();
        String contents = picture.get().overlay().state().filter(state -> !node.isTransition())
                .map(state -> " = " + new NetText(net).contents(state, Nodes.element(node))).orElse("");
        return Widgets.clip(node.label(net) + contents, LONGEST_TIP).replace("&", "&&");
    }

    private static Point pointOf(Event event) {
        return new Point(event.x, event.y);
    }
}
