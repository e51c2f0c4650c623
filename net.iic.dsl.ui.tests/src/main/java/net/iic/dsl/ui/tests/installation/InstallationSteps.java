package net.iic.dsl.ui.tests.installation;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;

import net.iic.dsl.ui.tests.harness.KeepsProjects;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.editors.text.EditorsUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;

/**
 * What {@code InstallationIT} does in each start of an Eclipse that it has changed: one method for each start. The
 * class names none of our types, since it also runs after they have been uninstalled.
 */
@KeepsProjects
class InstallationSteps {
    private static final String SOUND = """
            place idle = any, lock = 1, critical
            transition enter: idle + lock -> critical
            transition leave: critical -> idle + lock
            property exclusion: never critical >= 2
            """;
    private static final String FAULTY = SOUND.replace("lock = 1", "lock = 2");

    private final IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("installed");
    private final IFile file = project.getFile("mutex.pn");

    @Test
    void verifiesANet() throws CoreException {
        project.create(null);
        project.open(null);
        file.create(new ByteArrayInputStream(SOUND.getBytes(StandardCharsets.UTF_8)), true, null);
        ITextEditor editor = open();
        awaitVerdict(IMarker.SEVERITY_INFO);

        save(editor, FAULTY);

        awaitVerdict(IMarker.SEVERITY_ERROR);
        // A view that needs what this Eclipse lacks logs an error, which fails the step. So would Eclipse, about the
        // icon, if a view were still open when its plug-in is uninstalled.
        for (String view : List.of("verification", "diagram", "game")) {
            IViewPart part = Ui.call(() -> Ui.page().showView("net.iic.dsl.ui." + view));
            Ui.run(() -> Ui.page().hideView(part));
        }
    }

    @Test
    void carriesOnWithTheEarlierWorkspace() throws CoreException {
        assertTrue(project.isNatureEnabled("net.iic.dsl.ui.nature"));
        awaitVerdict(IMarker.SEVERITY_ERROR);
        ITextEditor editor = open();
        assertEquals(FAULTY, Ui.call(() -> document(editor).get()));

        save(editor, SOUND);

        awaitVerdict(IMarker.SEVERITY_INFO);
    }

    @Test
    void opensTheNetAsPlainText() {
        assertNull(Platform.getBundle("net.iic.dsl.ui"));

        ITextEditor editor =
                Ui.call(() -> (ITextEditor) IDE.openEditor(Ui.page(), file, EditorsUI.DEFAULT_TEXT_EDITOR_ID));

        assertEquals(SOUND, Ui.call(() -> document(editor).get()));
    }

    private ITextEditor open() {
        return Ui.call(() -> IDE.openEditor(Ui.page(), file).getAdapter(ITextEditor.class));
    }

    private static void save(ITextEditor editor, String text) {
        Ui.run(() -> {
            document(editor).set(text);
            editor.doSave(null);
        });
    }

    private static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    private void awaitVerdict(int severity) {
        Ui.awaitEquals(List.of(severity), () -> Arrays
                .stream(file.findMarkers("net.iic.dsl.ui.verdict", true, IResource.DEPTH_ZERO))
                .map(marker -> marker.getAttribute(IMarker.SEVERITY, -1))
                .toList());
    }
}
