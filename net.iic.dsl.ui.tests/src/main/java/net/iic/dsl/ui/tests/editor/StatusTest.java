package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;

class StatusTest {
    private static final String VIEW = Plugin.ID + ".verification";

    private NetEditor editor;

    @BeforeEach
    void openABrokenNet() throws CoreException {
        Widgets.hideView(VIEW);
        editor = NetEditor.on(Nets.BROKEN_LOCK);
        editor.awaitStatuses("violated in 2 steps");
    }

    @Test
    void aClickOnTheInlineStatusShowsTheTrace() {
        Point lineEnd = editor.pointAt(editor.offsetOf(">= 2|"));
        Cursor hand = Ui.call(() -> editor.widget().getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        AtomicInteger moves = new AtomicInteger();
        Ui.await("the pointer to find the label", () -> {
            Desktop.moveTo(editor.widget(), lineEnd.x + 60 + moves.incrementAndGet() % 2, lineEnd.y);
            return Ui.call(editor.widget()::getCursor) == hand;
        });
        Desktop.xdotool("click", "1");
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
        Widgets.choose("Show the trace");
        awaitTheTrace();
    }

    private static void awaitTheTrace() {
        Ui.await("the view", () -> Ui.call(() -> Ui.page().findView(VIEW) != null));
        Widgets.awaitControl(Table.class, table -> Arrays.stream(table.getItems()).filter(
                row -> IntStream.range(0, table.getColumnCount()).anyMatch(cell -> row.getText(cell).contains("enter")))
                .count() == 2);
    }
}
