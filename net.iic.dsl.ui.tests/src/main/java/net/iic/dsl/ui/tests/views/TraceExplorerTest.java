package net.iic.dsl.ui.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import net.iic.diagram.Overlay;
import net.iic.dsl.ui.internal.views.verification.TraceFormat;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(ViewDriver.class)
class TraceExplorerTest {
    private VerificationView view;

    @BeforeEach
    void showTheView() {
        view = (VerificationView) ViewDriver.show(VerificationView.ID);
    }

    /** Closing the view would not do: it lives on while another perspective has it. */
    @AfterEach
    void restoreTheControls() {
        Ui.run(() -> {
            filters().forEach(filter -> filter.setText(""));
            List<String> switchedOff = Ui.controls(ToolBar.class).stream().flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(item -> !item.getSelection()).map(ToolItem::getText)
                    .filter(List.of("Hide unchanged", "Fold loops")::contains).toList();
            switchedOff.forEach(ViewDriver::useTool);
        });
    }

    private static List<Text> filters() {
        return Ui.call(() -> Ui.controls(Text.class).stream()
                .filter(text -> text.getMessage().equals("Filter places")).toList());
    }

    @Test
    void showsTheViolationWithItsChangesAndTheTokensAtFault() throws Exception {
        ViewDriver.open("door.pn", Models.DOOR);

        ViewDriver.awaitRows("Step", "0|(initial state)|outside = 2, key = 1, sign = 4|2|·",
                "1|enter|outside -1, inside +1|1|1", "2|enter|outside -1, inside +1|0|2");
        ViewDriver.awaitLabel("Violated in 2 steps. The run needs 2 processes (outside = 2).");
        Table table = ViewDriver.table("Step");
        Ui.run(() -> {
            assertNotEquals(table.getItem(0).getBackground(3), table.getItem(1).getBackground(3));
            assertNotNull(table.getItem(2).getImage(4));
            assertNull(table.getItem(1).getImage(4));
        });
        DiagramDriver.awaitMarked(Overlay::broken, "inside");
    }

    @Test
    void keysStepThroughTheTraceInTheEditorAndTheDiagram() throws Exception {
        ITextEditor editor = ViewDriver.open("post.pn", Models.POST);
        DiagramDriver.awaitTokens("done", 1);
        Desktop.focus(ViewDriver.table("Step"));

        Desktop.press("Up");

        ViewDriver.awaitSelected(editor, "part");
        DiagramDriver.awaitMarked(Overlay::fired, "part", "second", "third", "wire");
        DiagramDriver.awaitTokens("third", 1);
        ViewDriver.useTool("Previous Step");
        ViewDriver.awaitSelected(editor, "greet");
        assertTrue(ViewDriver.rows("Step").get(2).endsWith("|[hello, bye]"));
        assertTrue(ViewDriver.rows("Step").get(3).endsWith(
                "|[]|wire loses hello; moves 1 token from crowd to east; moves 1 token from crowd to west"));
    }

    @Test
    void columnsCanBeShownAndFiltered() throws Exception {
        ViewDriver.open("door.pn", Models.DOOR);
        ViewDriver.table("Step");

        ViewDriver.useTool("Hide unchanged");
        assertEquals(List.of("Step", "Transition", "Effect", "outside", "inside", "key", "sign"),
                ViewDriver.headings("Step"));
        Desktop.focus(filters().get(0));
        Desktop.type("ke,out");

        Ui.awaitEquals(List.of("Step", "Transition", "Effect", "outside", "key"), () -> ViewDriver.headings("Step"));
    }

    @Test
    void aWideTraceIsShownAPageOfColumnsAtATime() throws Exception {
        ViewDriver.open("chain.pn", Models.chain(59));
        ViewDriver.table("Step");
        assertEquals(List.of("far_end", "at[0]"), ViewDriver.headings("Step").subList(3, 5));

        ViewDriver.useTool("Later Columns");
        ViewDriver.useTool("Later Columns");

        assertEquals("at[59]", ViewDriver.headings("Step").get(13));
    }

    @Test
    void aLoopUnfoldsByKeyAndAltogether() throws Exception {
        ViewDriver.open("pump.pn", Models.pump(100_000));
        ViewDriver.awaitRows("Step", "0|(initial state)|full = 100000|100,000|·",
                "1–100,000|▸ 100,000 × pump|full -100000, drained +100000|0|100,000");
        Desktop.focus(ViewDriver.table("Step"));

        Desktop.press("Right");
        Ui.await("ranges of rounds", () -> ViewDriver.rows("Step")
                .contains("1–10,000|▸ rounds 1–10,000|full -10000, drained +10000|90,000|10,000"));
        Desktop.focus(ViewDriver.table("Step"));
        Desktop.press("Left");
        Ui.awaitEquals(2, () -> ViewDriver.rows("Step").size());
        ViewDriver.useTool("Fold loops");

        Ui.awaitEquals("100,000|pump|full -1, drained +1|0|100,000", () -> Ui.call(() -> {
            Table table = ViewDriver.table("Step");
            return ViewDriver.row(table, table.getItemCount() - 1);
        }));
    }

    @Test
    void isCopiedAsTextAndExportedAsCsvAndJson(@TempDir Path folder) throws Exception {
        ViewDriver.open("door.pn", Models.DOOR);
        Desktop.focus(ViewDriver.table("Step"));

        Desktop.press("ctrl+c");
        Ui.run(() -> view.exportTrace(TraceFormat.CSV, folder.resolve("door.csv")));
        Ui.run(() -> view.exportTrace(TraceFormat.JSON, folder.resolve("door.json")));

        Ui.awaitValue("the copy", ViewDriver::clipboard, text -> text.contains("2. enter: outside = 0, inside = 2"));
        Ui.await("the files", () -> Files.exists(folder.resolve("door.csv"))
                && Files.exists(folder.resolve("door.json")));
        assertEquals("2,enter,0,2,", Files.readAllLines(folder.resolve("door.csv")).get(3));
        assertTrue(Files.readString(folder.resolve("door.json")).matches("(?s)\\{\"initial\".*\"enter\".*"));
    }

    @Test
    void aFailedExportIsReported(@TempDir Path folder) throws Exception {
        ViewDriver.open("door.pn", Models.DOOR);
        ViewDriver.table("Step");

        Ui.run(() -> view.exportTrace(TraceFormat.CSV, folder.resolve("missing/door.csv")));

        ViewDriver.awaitLabel("Cannot write");
    }
}
