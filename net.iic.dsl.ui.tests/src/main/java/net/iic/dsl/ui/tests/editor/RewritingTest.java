package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.iic.dsl.Pn;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RewritingTest {
    @Test
    void renameChangesAllMentionsAndOneUndoTakesItBack() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.select("never crit|ical");
        Desktop.press("alt+shift+r");
        Shell dialog = Controls.dialog("Rename");
        Text name = Ui.controls(dialog, Text.class).get(0);
        Ui.run(() -> name.setText("idle"));
        Controls.push(dialog, "OK");
        Ui.await("the refusal of a name that is taken", () -> Ui.call(() -> !dialog.getDefaultButton().isEnabled()));
        Ui.run(() -> name.setText("in use"));
        Controls.close(dialog, "OK");
        editor.awaitText(Nets.LOCK.replace("critical", "\"in use\""));

        editor.focus();
        Desktop.press("ctrl+z");
        editor.awaitText(Nets.LOCK);
    }

    @Test
    void toggleCommentWorksBothWays() throws CoreException {
        NetEditor editor = NetEditor.on("place a\n\nplace b\nplace c\n");
        editor.select("pla|ce a\n\nplace b\n|place c");
        Desktop.press("ctrl+slash");
        editor.awaitText("// place a\n\n// place b\nplace c\n");
        Desktop.press("ctrl+slash");
        editor.awaitText("place a\n\nplace b\nplace c\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 300})
    void formatKeepsCommentsAndTheCaretAndOneUndoTakesItBack(int lines) throws CoreException {
        String untidy = IntStream.range(0, lines).mapToObj(n -> "const  c" + n + "=1+2 // why\n")
                .collect(Collectors.joining("", "", "place   last\n"));
        NetEditor editor = NetEditor.on(untidy);
        editor.select("la|st");
        Desktop.press("ctrl+shift+f");
        editor.awaitText(Pn.format(untidy));
        assertTrue(editor.text().startsWith("const c0 = 1 + 2 // why\n"));
        assertEquals(editor.offsetOf("la|st"), editor.selection().offset());
        Desktop.press("ctrl+z");
        editor.awaitText(untidy);
    }
}
