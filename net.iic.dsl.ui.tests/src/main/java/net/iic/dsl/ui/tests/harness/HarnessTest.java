package net.iic.dsl.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;

class HarnessTest {
    @Test
    void keysReachAModalDialog() {
        InputDialog dialog = Ui.call(() -> new InputDialog(Ui.shell(), "Harness", "Text:", "", null));
        Ui.post(dialog::open);
        Ui.await("the dialog", () -> Ui.call(() -> dialog.getShell() != null && dialog.getShell().isVisible()));
        Text field = Ui.controls(dialog.getShell(), Text.class).get(0);

        Desktop.focus(field);
        Desktop.type("-> a >= 1");

        Ui.awaitEquals("-> a >= 1", () -> Ui.call(field::getText));
    }

    @Test
    void aScreenshotShowsMoreThanOneColour() {
        Ui.await("a painted window", () -> {
            ImageData image = new ImageData(Desktop.screenshot("workbench").toString());
            int[] diagonal = new int[image.height];
            Arrays.setAll(diagonal, i -> image.getPixel(i, i));
            return Arrays.stream(diagonal).distinct().count() > 1;
        });
    }

    @Test
    void aFailureOnTheUiThreadReachesTheTest() {
        assertThrows(AssertionError.class, () -> Ui.run(() -> assertTrue(Ui.shell().isDisposed())));
    }

    @Test
    void loggedErrorsAreNoticed() {
        ILog.of(HarnessTest.class).error("Logged on purpose by a test");

        assertEquals(List.of("Logged on purpose by a test"),
                ErrorLog.take().stream().map(IStatus::getMessage).toList());
    }
}
