package net.iic.dsl.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

import net.iic.diagram.internal.draw.Overlay;
import net.iic.diagram.internal.layout.Point;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;

@ExtendWith(Desk.class)
class DiagramViewTest {
    private static void placeCaret(ITextEditor editor, String at) {
        Ui.run(() -> {
            Ui.page().activate(editor);
            editor.selectAndReveal(Desk.document(editor).get().indexOf(at) + 1, 0);
        });
    }

    private static double scale() {
        return Ui.call(() -> Drawing.view().viewport().scale());
    }

    @Test
    void followsTheEditorAndItsUnsavedTextAndOutlastsErrors() throws Exception {
        Desk.open("door.pn", Models.DOOR);
        Drawing.awaitNode("outside");
        ITextEditor editor = Desk.open("harbour.pn", Models.HARBOUR);
        Ui.awaitEquals(List.of("anchored", "berth", "moored", "dock", "sail"), Drawing::names);

        Desk.replace(editor, "transition sail", "transition quit");
        Drawing.awaitNode("quit");
        Desk.replace(editor, "-> moored", "-> nowhere");

        Desk.awaitLabel("this is its last good version");
        assertTrue(Drawing.names().contains("quit"));
    }

    @Test
    void selectionGoesBothWays() throws Exception {
        ITextEditor editor = Desk.open("harbour.pn", Models.HARBOUR);

        Drawing.click("moored");
        Desk.awaitSelected(editor, "moored");
        placeCaret(editor, "sail");

        Drawing.awaitMarked(Overlay::selected, "sail");
    }

    @Test
    void zoomsPansAndFits() throws Exception {
        Desk.open("harbour.pn", Models.HARBOUR);
        Drawing.awaitNode("berth");
        Desk.awaitLabel("Initial state");
        Canvas canvas = Drawing.focus();
        Desk.useTool("Fit");
        double fitted = scale();
        Point home = Drawing.positionOf("berth");

        Desktop.moveTo(canvas, 10, 10);
        Desktop.xdotool("mousedown", "1", "mousemove_relative", "30", "20", "mouseup", "1");
        Ui.await("the drag", () -> Drawing.positionOf("berth").distance(home.plus(30, 20)) < 1);
        Desktop.xdotool("click", "4");
        Ui.await("the wheel", () -> scale() > fitted);
        Desk.useTool("Zoom Out");
        assertTrue(scale() < fitted);
        Desktop.press("0");

        Ui.awaitEquals(home, () -> Drawing.positionOf("berth"));
    }

    @Test
    void aLargeNetShowsTheNeighbourhoodOfTheSelectionAndSaysSo() throws Exception {
        ITextEditor editor = Desk.open("chain.pn", Models.chain(2000).replace("property stays", "// "));
        Drawing.awaitNode("at[0]");
        Desk.awaitLabel("of 2,002 places");

        placeCaret(editor, "arrive");

        Desk.awaitLabel("around arrive");
        assertTrue(Drawing.names().contains("at[1999]"));
        assertFalse(Drawing.names().contains("at[0]"));
    }

    @Test
    void aLargeNetFollowsTheTrace() throws Exception {
        Desk.show(VerificationView.ID);
        Desk.open("chain.pn", Models.chain(200));
        Drawing.awaitMarked(Overlay::broken, "far_end");
        Drawing.awaitNode("arrive");

        Desktop.focus(Desk.table("Step"));
        Desktop.press("Home", "Down");

        Drawing.awaitMarked(Overlay::fired, "hop[0]", "at[0]", "at[1]");
        assertTrue(Drawing.names().contains("hop[0]"));
    }

    @Test
    void exportsSvgAndPng(@TempDir Path folder) throws Exception {
        Desk.open("harbour.pn", Models.HARBOUR);
        Drawing.awaitNode("moored");
        double width = Ui.call(() -> Drawing.view().picture().orElseThrow().scene().width());

        Ui.run(() -> Drawing.view().exportSvg(folder.resolve("harbour.svg")));
        Ui.run(() -> Drawing.view().exportPng(folder.resolve("harbour.png")));

        Ui.await("the files", () -> Files.exists(folder.resolve("harbour.svg"))
                && Files.exists(folder.resolve("harbour.png")));
        assertTrue(Files.readString(folder.resolve("harbour.svg")).contains(">moored</text>"));
        ImageData png = new ImageData(folder.resolve("harbour.png").toString());
        assertEquals(2 * width, png.width, 2);
        int[] pixels = new int[png.width * png.height];
        Arrays.setAll(pixels, index -> png.getPixel(index % png.width, index / png.width));
        assertTrue(Arrays.stream(pixels).distinct().count() > 10);
    }
}
