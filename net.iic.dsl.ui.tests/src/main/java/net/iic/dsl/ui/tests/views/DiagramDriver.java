package net.iic.dsl.ui.tests.views;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import net.iic.diagram.Node;
import net.iic.diagram.Overlay;
import net.iic.diagram.Point;
import net.iic.dsl.ui.internal.viewer.NetViewer;
import net.iic.dsl.ui.internal.views.diagram.DiagramPane;
import net.iic.dsl.ui.internal.views.diagram.DiagramView;
import net.iic.dsl.ui.internal.views.diagram.Picture;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Display;

/** Reads and works the diagram by the names of its nodes. */
final class DiagramDriver {
    private DiagramDriver() {
    }

    /** Returns the diagram of the viewer, if that is in front, and else that of the view. */
    static DiagramPane pane() {
        return Ui.call(() -> Ui.page().getActiveEditor() instanceof NetViewer viewer ? viewer.pane()
                : ((DiagramView) Ui.page().findView(DiagramView.ID)).pane());
    }

    /** Gives the diagram the keyboard, and returns its canvas. */
    static Canvas focus() {
        Ui.await("an active window", () -> Ui.call(() -> {
            Ui.shell().forceActive();
            return Display.getCurrent().getActiveShell() == Ui.shell();
        }));
        return Ui.call(() -> {
            Ui.page().activate(Ui.page().getActiveEditor() instanceof NetViewer viewer ? viewer
                    : ViewDriver.show(DiagramView.ID));
            pane().setFocus();
            return (Canvas) Display.getCurrent().getFocusControl();
        });
    }

    static List<String> names() {
        return picture().stream().flatMap(picture -> picture.diagram().nodes().stream()
                .map(node -> node.label(picture.net()))).toList();
    }

    static void awaitNode(String name) {
        Ui.awaitValue(name + " in the diagram", DiagramDriver::names, names -> names.contains(name));
    }

    static void awaitMarked(Function<Overlay, Set<Node>> kind, String... names) {
        Ui.awaitEquals(Set.of(names), () -> picture().stream().flatMap(picture -> kind.apply(picture.overlay()).stream()
                .map(node -> node.label(picture.net()))).collect(Collectors.toSet()));
    }

    static void awaitTokens(String place, long tokens) {
        Ui.awaitEquals(Optional.of(tokens), () -> picture().flatMap(picture -> picture.overlay().state()
                .map(state -> state.tokens(picture.net().placeIndex(place).orElseThrow()))));
    }

    /** Returns where the middle of a node is on the canvas. */
    static Point positionOf(String name) {
        return Ui.call(() -> {
            Picture picture = pane().picture().orElseThrow();
            return pane().viewport().toScreen(picture.diagram().nodes().stream()
                    .filter(node -> node.label(picture.net()).equals(name)).findFirst()
                    .flatMap(picture.diagram()::boundsOf).orElseThrow().centre());
        });
    }

    /** Tells whether every node is on the canvas. */
    static boolean isWhole(Canvas canvas) {
        return Ui.call(() -> names().stream().map(DiagramDriver::positionOf)
                .allMatch(centre -> canvas.getClientArea().contains((int) centre.x(), (int) centre.y())));
    }

    static void click(String name) {
        awaitNode(name);
        Canvas canvas = focus();
        Point position = positionOf(name);
        Desktop.click(canvas, (int) position.x(), (int) position.y());
    }

    private static Optional<Picture> picture() {
        return Ui.call(() -> pane().picture());
    }
}
