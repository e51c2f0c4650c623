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

import net.iic.diagram.internal.draw.Overlay;
import net.iic.dsl.ui.internal.views.verification.TraceFormat;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;

@ExtendWith(Desk.class)
class TraceExplorerTest {
    private VerificationView view;

    @BeforeEach
    void showTheView() {
        view = (VerificationView) Desk.show(VerificationView.ID);
    }

    /** Closing the view would not do: it lives on while another perspective has it. */
    @AfterEach
    void restoreTheControls() {
        Ui.run(() -> {
            filters().forEach(filter -> filter.setText(""));
            List<String> switchedOff = Ui.controls(ToolBar.class).stream().flatMap(bar -> Stream.of(bar.getItems()))
                    .filter(item -> !item.getSelection()).map(ToolItem::getText)
                    .filter(List.of("Hide unchanged", "Fold loops")::contains).toList();
            switchedOff.forEach(Desk::useTool);
        });
    }

    private static List<Text> filters() {
        return Ui.call(() -> Ui.controls(Text.class).stream()
                .filter(text -> text.getMessage().equals("Filter places")).toList());
    }

    @Test
    void showsTheViolationWithItsChangesAndTheTokensAtFault() throws Exception {
        Desk.open("door.pn", Models.DOOR);

        Desk.awaitRows("Step", "0|(initial state)|2|·", "1|enter|1|1", "2|enter|0|2");
        Desk.awaitLabel("Violated in 2 steps. The run needs 2 processes (outside = 2).");
        Table table = Desk.table("Step");
        Ui.run(() -> {
            assertNotEquals(table.getItem(0).getBackground(2), table.getItem(1).getBackground(2));
            assertNotNull(table.getItem(2).getImage(3));
            assertNull(table.getItem(1).getImage(3));
        });
        Drawing.awaitMarked(Overlay::broken, "inside");
    }

    @Test
    void keysStepThroughTheTraceInTheEditorAndTheDiagram() throws Exception {
        ITextEditor editor = Desk.open("post.pn", Models.POST);
        Drawing.awaitTokens("done", 1);
        Desktop.focus(Desk.table("Step"));

        Desktop.press("Up");

        Desk.awaitSelected(editor, "part");
        Drawing.awaitMarked(Overlay::fired, "part", "second", "third", "wire");
        Drawing.awaitTokens("third", 1);
        Desk.useTool("Previous Step");
        Desk.awaitSelected(editor, "greet");
        assertTrue(Desk.rows("Step").get(2).endsWith("|[hello, bye]"));
        assertTrue(Desk.rows("Step").get(3).endsWith("|[]|wire loses hello; 1 crowd → east; 1 crowd → west"));
    }

    @Test
    void columnsCanBeShownAndFiltered() throws Exception {
        Desk.open("door.pn", Models.DOOR);
        Desk.table("Step");

        Desk.useTool("Hide unchanged");
        assertEquals(List.of("Step", "Transition", "outside", "inside", "key", "sign"), Desk.headings("Step"));
        Desktop.focus(filters().get(0));
        Desktop.type("ke,out");

        Ui.awaitEquals(List.of("Step", "Transition", "outside", "key"), () -> Desk.headings("Step"));
    }

    @Test
    void aWideTraceIsShownAPageOfColumnsAtATime() throws Exception {
        Desk.open("chain.pn", Models.chain(59));
        Desk.table("Step");
        assertEquals(List.of("far_end", "at[0]"), Desk.headings("Step").subList(2, 4));

        Desk.useTool("Later Columns");
        Desk.useTool("Later Columns");

        assertEquals("at[59]", Desk.headings("Step").get(12));
    }

    @Test
    void aLoopUnfoldsByKeyAndAltogether() throws Exception {
        Desk.open("pump.pn", Models.pump(100_000));
        Desk.awaitRows("Step", "0|(initial state)|100,000|·", "1–100,000|▸ 100,000 × pump|0|100,000");
        Desktop.focus(Desk.table("Step"));

        Desktop.press("Right");
        Ui.await("ranges of rounds", () -> Desk.rows("Step").contains("1–10,000|▸ rounds 1–10,000|90,000|10,000"));
        Desktop.focus(Desk.table("Step"));
        Desktop.press("Left");
        Ui.awaitEquals(2, () -> Desk.rows("Step").size());
        Desk.useTool("Fold loops");

        Ui.awaitEquals("100,000|pump|0|100,000", () -> Ui.call(() -> {
            Table table = Desk.table("Step");
            return Desk.row(table, table.getItemCount() - 1);
        }));
    }

    @Test
    void isCopiedAsTextAndExportedAsCsvAndJson(@TempDir Path folder) throws Exception {
        Desk.open("door.pn", Models.DOOR);
        Desktop.focus(Desk.table("Step"));

        Desktop.press("ctrl+c");
        Ui.run(() -> view.exportTrace(TraceFormat.CSV, folder.resolve("door.csv")));
        Ui.run(() -> view.exportTrace(TraceFormat.JSON, folder.resolve("door.json")));

        Ui.awaitValue("the copy", Desk::clipboard, text -> text.contains("2. enter: outside = 0, inside = 2"));
        Ui.await("the files", () -> Files.exists(folder.resolve("door.csv"))
                && Files.exists(folder.resolve("door.json")));
        assertEquals("2,enter,0,2,", Files.readAllLines(folder.resolve("door.csv")).get(3));
        assertTrue(Files.readString(folder.resolve("door.json")).matches("(?s)\\{\"initial\".*\"enter\".*"));
    }

    @Test
    void aFailedExportIsReported(@TempDir Path folder) throws Exception {
        Desk.open("door.pn", Models.DOOR);
        Desk.table("Step");

        Ui.run(() -> view.exportTrace(TraceFormat.CSV, folder.resolve("missing/door.csv")));

        Desk.awaitLabel("Cannot write");
    }
}
