package net.iic.dsl.ui.internal.views.diagram;

import java.util.Optional;
import java.util.function.Consumer;
import net.iic.diagram.internal.draw.Legend;
import net.iic.diagram.internal.draw.Painter;
import net.iic.diagram.internal.draw.Palette;
import net.iic.diagram.internal.graph.Node;
import net.iic.diagram.internal.layout.Box;
import net.iic.diagram.internal.layout.Point;
import net.iic.diagram.internal.layout.Scene;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.dsl.ui.internal.views.run.Words;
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

    /** A picture starts whole if its names can just be read so, and otherwise in part, at a comfortable scale. */
    private static final double JUST_READABLE = 0.62;
    private static final double COMFORTABLE = 0.85;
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

    void show(Optional<Picture> next) {
        boolean newScene = next.map(Picture::scene).orElse(null) != picture.map(Picture::scene).orElse(null);
        boolean newSight = !next.map(Picture::inSight).equals(picture.map(Picture::inSight));
        picture = next;
        if (newScene) {
            fitted = true;
            wholeAtAnyScale = false;
            refit();
        } else if (newSight) {
            bringIntoSight();
        }
        canvas.redraw();
    }

    /** Shows the whole scene, however small that makes it. */
    void fit() {
        fitted = true;
        wholeAtAnyScale = true;
        refit();
        canvas.redraw();
    }

    void zoom(double factor) {
        picture.ifPresent(shown -> steer(viewport.zoomed(factor, frame(shown.scene()).centre())));
    }

    private void steer(Viewport next) {
        fitted = false;
        viewport = next;
        canvas.redraw();
    }

    private void refit() {
        if (fitted && picture.isPresent()) {
            Scene scene = picture.get().scene();
            viewport = Viewport.fitting(scene.width(), scene.height(), frame(scene), 0);
            if (viewport.scale() < JUST_READABLE && !wholeAtAnyScale) {
                viewport = Viewport.fitting(scene.width(), scene.height(), frame(scene), COMFORTABLE);
            }
            bringIntoSight();
        }
    }

    private void bringIntoSight() {
        Scene scene = picture.orElseThrow().scene();
        picture.get().inSight().stream().limit(scene.figures().size()).flatMap(node -> scene.figureOf(node).stream())
                .findFirst().ifPresent(figure -> viewport = viewport.showing(figure.shape().grown(SIGHT_MARGIN),
                        scene.width(), scene.height(), frame(scene)));
    }

    private Legend legend(Scene scene) {
        return new Legend(scene.excerpt(), canvas.getClientArea().width - 2 * LEGEND_MARGIN);
    }

    /** Returns the part of the canvas above the legend. */
    private Box frame(Scene scene) {
        Rectangle area = canvas.getClientArea();
        return new Box(0, 0, area.width, Math.max(0, area.height - legend(scene).height()));
    }

    private void paint(GC gc) {
        Palette palette = Theme.palette(canvas.getParent());
        Rectangle area = canvas.getClientArea();
        gc.setBackground(Theme.colour(palette.paper()));
        gc.fillRectangle(area);
        if (picture.isEmpty()) {
            return;
        }
        Scene scene = picture.get().scene();
        try (GcSurface surface = new GcSurface(gc, viewport)) {
            Painter.paint(scene, picture.get().overlay(), palette, surface);
        }
        int top = (int) frame(scene).bottom();
        gc.setBackground(Theme.colour(palette.paper()));
        gc.fillRectangle(0, top, area.width, area.height - top);
        try (GcSurface surface = new GcSurface(gc, UNSCALED)) {
            legend(scene).paint(new Point(LEGEND_MARGIN, top), palette, surface);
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
        return picture.map(Picture::scene).filter(scene -> frame(scene).contains(pointer))
                .flatMap(scene -> scene.nodeAt(viewport.toScene(pointer)));
    }

    /** Gives the full name and the exact contents, both of which the picture may have shortened. */
    private String tipFor(Node node) {
        Net net = picture.orElseThrow().net();
        String contents = picture.get().overlay().state().filter(state -> !node.isTransition())
                .map(state -> " = " + Words.contents(net, state, node)).orElse("");
        return Widgets.clip(node.label(net) + contents, LONGEST_TIP).replace("&", "&&");
    }

    private static Point pointOf(Event event) {
        return new Point(event.x, event.y);
    }
}
