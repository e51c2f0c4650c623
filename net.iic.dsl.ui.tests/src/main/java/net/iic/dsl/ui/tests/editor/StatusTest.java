package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StatusTest {
    private static final String VIEW = Plugin.ID + ".verification";

    private NetEditor editor;

    @BeforeEach
    void openABrokenNet() throws CoreException {
        Controls.hideView(VIEW);
        editor = NetEditor.on(Nets.BROKEN_LOCK);
        editor.awaitStatuses("violated in 2 steps");
    }

    @Test
    void aClickOnTheInlineStatusShowsTheTrace() {
        Point lineEnd = editor.pointAt(editor.offsetOf(">= 2|"));

        editor.clickLabel(lineEnd.x + 60, lineEnd.y);

        awaitTheTrace();
    }

    @Test
    void theStatusOfALongLineStaysInSight() {
        editor.setText(Nets.BROKEN_LOCK.replace(">= 2", ">= 2 //" + " and so on".repeat(40)));
        Desktop.press("ctrl+Home");
        editor.save();
        editor.awaitStatuses("violated in 2 steps");

        editor.clickLabel(Ui.call(editor.widget()::getClientArea).width - 30,
                editor.pointAt(editor.offsetOf("exclusion")).y);

        awaitTheTrace();
    }

    @Test
    void aClickOnTheGutterShowsTheTrace() {
        assertEquals(List.of("exclusion"), editor.annotated(mark -> mark.getType().endsWith(".status.violated")));
        editor.clickGutter("exclusion");
        awaitTheTrace();
    }

    @Test
    void aQuickFixShowsTheTrace() {
        editor.select("never| critical");
        Desktop.press("ctrl+1");
        Controls.choose("Show the trace");
        awaitTheTrace();
    }

    private static void awaitTheTrace() {
        Ui.await("the view", () -> Ui.call(() -> Ui.page().findView(VIEW) != null));
        Controls.awaitControl(Table.class, table -> Arrays.stream(table.getItems()).filter(
                row -> IntStream.range(0, table.getColumnCount()).anyMatch(cell -> row.getText(cell).contains("enter")))
                .count() == 2);
    }
}
