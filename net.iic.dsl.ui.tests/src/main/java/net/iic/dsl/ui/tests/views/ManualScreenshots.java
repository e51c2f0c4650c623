package net.iic.dsl.ui.tests.views;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.StandardCopyOption;
import java.util.concurrent.atomic.AtomicBoolean;
import net.iic.dsl.ui.internal.views.verification.VerificationView;
import net.iic.dsl.ui.tests.editor.Nets;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/**
 * Renews the pictures in {@code docs/images}. It runs only when it is named:
 *
 * <pre>
 * mvn verify -pl net.iic.dsl.ui.tests -am -DskipTests -DskipWorkbench=false -Dworkbench.test=ManualScreenshots
 * </pre>
 */
@ExtendWith(ViewDriver.class)
class ManualScreenshots {
    @BeforeEach
    void showTheView() {
        ViewDriver.show(VerificationView.ID);
    }

    @Test
    void workbench() throws Exception {
        showEnd(ViewDriver.open("mesi-faulty.pn", ViewDriver.example("mesi-faulty.pn")));
        take("workbench", "Violated in");
    }

    @Test
    void editor() throws Exception {
        showEnd(ViewDriver.open("philosophers.pn",
                ViewDriver.example("philosophers.pn") + "property flows: never deadlock\n"));
        take("editor", "ends in a deadlock");
    }

    @Test
    void viewer() throws Exception {
        ViewDriver.open("order.pnml", Models.ORDER_PNML.getBytes(StandardCharsets.UTF_8));
        take("viewer", "tokens left behind");
    }

    private static void showEnd(ITextEditor editor) {
        Ui.run(() -> editor.selectAndReveal(ViewDriver.document(editor).getLength(), 0));
    }

    private static void take(String name, String summary) throws IOException {
        Ui.run(() -> BasicNewResourceWizard.selectAndReveal(
                Ui.page().getActiveEditor().getEditorInput().getAdapter(IFile.class), Ui.page().getWorkbenchWindow()));
        ViewDriver.awaitLabel(summary);
        ViewDriver.awaitLabel(", step ");
        Ui.await("the end of all jobs", Job.getJobManager()::isIdle);
        // The window is painted a frame after it has changed.
        AtomicBoolean painted = new AtomicBoolean();
        Ui.run(() -> Display.getCurrent().timerExec(1000, () -> painted.set(true)));
        Ui.await("the next frames", painted::get);
        Files.copy(Desktop.screenshot(name), Nets.ROOT.resolve("docs/images/" + name + ".png"),
                StandardCopyOption.REPLACE_EXISTING);
    }
}
