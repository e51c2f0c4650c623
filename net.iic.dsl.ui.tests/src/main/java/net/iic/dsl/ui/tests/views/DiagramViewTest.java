package net.iic.dsl.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import net.iic.diagram.Overlay;
import net.iic.diagram.Point;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(ViewDriver.class)
class DiagramViewTest {
    private static void placeCaret(ITextEditor editor, String at) {
        Ui.run(() -> {
            Ui.page().activate(editor);
            editor.selectAndReveal(ViewDriver.document(editor).get().indexOf(at) + 1, 0);
        });
    }

    private static double scale() {
        return Ui.call(() -> DiagramDriver.pane().viewport().scale());
    }

    @Test
    void followsTheEditorAndItsUnsavedTextAndOutlastsErrors() throws Exception {
        ViewDriver.open("door.pn", Models.DOOR);
        DiagramDriver.awaitNode("outside");
        ITextEditor editor = ViewDriver.open("harbour.pn", Models.HARBOUR);
        Ui.awaitEquals(List.of("anchored", "berth", "moored", "dock", "sail"), DiagramDriver::names);

        ViewDriver.replace(editor, "transition sail", "transition quit");
        DiagramDriver.awaitNode("quit");
        ViewDriver.replace(editor, "-> moored", "-> nowhere");

        ViewDriver.awaitLabel("this is its last good version");
        assertTrue(DiagramDriver.names().contains("quit"));
    }

    @Test
    void selectionGoesBothWays() throws Exception {
        ITextEditor editor = ViewDriver.open("harbour.pn", Models.HARBOUR);

        DiagramDriver.click("moored");
        ViewDriver.awaitSelected(editor, "moored");
        placeCaret(editor, "sail");

        DiagramDriver.awaitMarked(Overlay::selected, "sail");
    }

    @Test
    void zoomsPansAndFits() throws Exception {
        ViewDriver.open("harbour.pn", Models.HARBOUR);
        DiagramDriver.awaitNode("berth");
        ViewDriver.awaitLabel("Initial state");
        Canvas canvas = DiagramDriver.focus();
        ViewDriver.useTool("Fit");
        double fitted = scale();
        Point home = DiagramDriver.positionOf("berth");

        Desktop.moveTo(canvas, 10, 10);
        Desktop.xdotool("mousedown", "1", "mousemove_relative", "30", "20", "mouseup", "1");
        Ui.await("the drag", () -> DiagramDriver.positionOf("berth").distance(home.plus(30, 20)) < 1);
        Desktop.xdotool("click", "4");
        Ui.await("the wheel", () -> scale() > fitted);
        ViewDriver.useTool("Zoom Out");
        assertTrue(scale() < fitted);
        Desktop.press("0");

        Ui.awaitEquals(home, () -> DiagramDriver.positionOf("berth"));
    }

    @Test
    void aNetOpensWholeAndAnEditKeepsTheFitOrTheZoom() throws Exception {
        ITextEditor editor = ViewDriver.open("chain.pn", Models.chain(8));
        DiagramDriver.awaitNode("far_end");
        Canvas canvas = DiagramDriver.focus();
        assertTrue(DiagramDriver.isWhole(canvas));

        ViewDriver.useTool("Fit");
        ViewDriver.replace(editor, "N = 8", "N = 40");
        DiagramDriver.awaitNode("at[40]");
        assertTrue(DiagramDriver.isWhole(canvas));

        ViewDriver.useTool("Zoom In");
        double zoomed = scale();
        ViewDriver.replace(editor, "N = 40", "N = 41");
        DiagramDriver.awaitNode("at[41]");
        assertEquals(zoomed, scale());
    }

    @Test
    void aLargeNetShowsTheNeighbourhoodOfTheSelectionAndSaysSo() throws Exception {
        ITextEditor editor = ViewDriver.open("chain.pn", Models.chain(2000).replace("property stays", "// "));
        DiagramDriver.awaitNode("at[0]");
        ViewDriver.awaitLabel("of 2,002 places");

        placeCaret(editor, "arrive");

        ViewDriver.awaitLabel("around arrive");
        assertTrue(DiagramDriver.names().contains("at[1999]"));
        assertFalse(DiagramDriver.names().contains("at[0]"));
    }

    @Test
    void aLargeNetFollowsTheTrace() throws Exception {
        ViewDriver.show(VerificationView.ID);
        ViewDriver.open("chain.pn", Models.chain(200));
        DiagramDriver.awaitMarked(Overlay::broken, "far_end");
        DiagramDriver.awaitNode("arrive");

        Desktop.focus(ViewDriver.table("Step"));
        Desktop.press("Home", "Down");

        DiagramDriver.awaitMarked(Overlay::fired, "hop[0]", "at[0]", "at[1]");
        assertTrue(DiagramDriver.names().contains("hop[0]"));
    }

    @Test
    void exportsSvgAndPng(@TempDir Path folder) throws Exception {
        ViewDriver.open("harbour.pn", Models.HARBOUR);
        DiagramDriver.awaitNode("moored");
        double width = Ui.call(() -> DiagramDriver.pane().picture().orElseThrow().diagram().width());

        Ui.run(() -> DiagramDriver.pane().exportSvg(folder.resolve("harbour.svg")));
        Ui.run(() -> DiagramDriver.pane().exportPng(folder.resolve("harbour.png")));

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
