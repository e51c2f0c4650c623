package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.stream.Stream;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.internal.project.PnNature;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.workbench.OpenFolder;
import net.iic.dsl.ui.internal.workbench.OpenManual;
import net.iic.dsl.ui.internal.workbench.PnPerspective;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import net.iic.engine.Engine;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.help.HelpSystem;
import org.eclipse.help.IToc;
import org.eclipse.help.ITopic;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.PreferencesUtil;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.wizards.IWizardRegistry;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WizardTest {
    private static final String SWITCH_PERSPECTIVE = "SWITCH_PERSPECTIVE_ON_PROJECT_CREATION";

    private final IWizardRegistry wizards = PlatformUI.getWorkbench().getNewWizardRegistry();
    private final IEclipsePreferences ide = InstanceScope.INSTANCE.getNode("org.eclipse.ui.ide");
    private final IPerspectiveDescriptor perspective = Ui.call(Ui.page()::getPerspective);

    @AfterEach
    void restoreTheWorkbench() {
        ide.remove(SWITCH_PERSPECTIVE);
        Nets.resetPreferences();
        Ui.run(() -> Ui.page().setPerspective(perspective));
    }

    @Test
    void aNewProjectOpensOnProvedPropertiesInOurPerspective() {
        ide.put(SWITCH_PERSPECTIVE, "always");
        Controls.close(Controls.openWizard(wizards, "newProject"), "Finish");
        NetEditor editor = NetEditor.opened("model.pn");
        editor.awaitStatuses("proved", "proved, reached in 2 steps");
        assertTrue(PnNature.isOn(editor.file().getProject()));
        assertEquals(PnPerspective.ID, Ui.call(() -> Ui.page().getPerspective().getId()));
    }

    @Test
    void typingReplacesTheProposedNameOfAProject() {
        Shell wizard = Controls.openWizard(wizards, "newProject");
        Text name = Controls.fields(wizard).get(0);
        Ui.await("the keyboard focus", () -> Ui.call(name::isFocusControl));

        Desktop.type("mine");

        Ui.awaitEquals("mine", () -> Ui.call(name::getText));
    }

    @Test
    void theManualOpensWithoutABrowser() {
        assumeTrue(Ui.call(() -> Program.findProgram("html")) == null, "this machine has a browser");

        Ui.run(() -> PlatformUI.getWorkbench().getService(IHandlerService.class)
                .executeCommand(Plugin.ID + ".manual", null));

        StyledText page = Ui.controls(Controls.dialog("Petri Net Manual"), StyledText.class).get(0);
        assertTrue(Ui.call(page::getText).startsWith("# "));
    }

    @Test
    void aNewFileGetsItsExtensionAndVerdicts() throws CoreException {
        Shell wizard = Controls.openWizard(wizards, "newFile", Nets.plainProject());
        Ui.run(() -> Controls.fields(wizard).get(1).setText("jobs"));
        Controls.close(wizard, "Finish");
        NetEditor.opened("jobs.pn").awaitStatuses("proved", "proved, reached in 2 steps");
    }

    @Test
    void theExamplesProjectHasEveryExample() throws Exception {
        ide.put(SWITCH_PERSPECTIVE, "never");
        Controls.close(Controls.openWizard(wizards, "examples"), "Finish");
        IProject project = NetEditor.opened("mutex.pn").file().getProject();
        try (Stream<Path> files = Files.walk(Nets.ROOT.resolve("examples"))) {
            assertEquals(files.map(file -> file.getFileName().toString()).filter(SourceFile::isPn).sorted().toList(),
                    SourceFile.allIn(project).stream().map(SourceFile::name).sorted().toList());
        }
        Nets.awaitMarker(project, "error", "violated");
        assertEquals(0, project.findMarkers(IMarker.PROBLEM, true, IResource.DEPTH_ZERO).length);
    }

    @Test
    void aFolderBecomesAProjectOnceAndShowsANet(@TempDir Path folder) throws Exception {
        Files.writeString(folder.resolve("lock.pn"), Nets.LOCK);
        Files.writeString(folder.resolve(".project"), "<projectDescription><name>old</name></projectDescription>");
        for (int start = 0; start < 2; start++) {
            Job job = new OpenFolder(folder);
            job.schedule();
            job.join();
            NetEditor.opened("lock.pn").awaitStatuses("proved");
        }
        IProject[] projects = ResourcesPlugin.getWorkspace().getRoot().getProjects();
        assertEquals(1, projects.length);
        assertTrue(PnNature.isOn(projects[0]));
        assertEquals("UTF-8", projects[0].getDefaultCharset(false));
        Ui.run(() -> Ui.page().closeAllEditors(false));
        projects[0].delete(false, true, null);
    }

    @Test
    void thePreferencePageSetsTimeOutEngineAndVerifyOnSave() {
        Ui.post(() -> PreferencesUtil.createPreferenceDialogOn(Ui.shell(), Plugin.ID + ".preferences", null, null)
                .open());
        Shell dialog = Controls.dialog("Preferences");
        Text timeout = Controls.awaitControl(Text.class, text -> text.getText().equals("10"));
        Ui.run(() -> {
            timeout.setText("25");
            Controls.button(dialog, "Verify on save").setSelection(false);
        });
        Controls.push(dialog, "paper");
        Controls.close(dialog, "Apply and Close");
        assertEquals(new Settings(Duration.ofSeconds(25), Engine.PAPER, false, true), Settings.current());
    }

    @Test
    void helpHasEveryPageOfTheManual() throws Exception {
        IToc book = Arrays.stream(HelpSystem.getTocs()).filter(toc -> toc.getHref().contains(Plugin.ID)).findFirst()
                .orElseThrow();
        try (Stream<Path> pages = Files.list(Nets.ROOT.resolve("docs"))) {
            assertEquals(pages.filter(page -> page.toString().endsWith(".md")).count(), book.getTopics().length);
        }
        Path folder = OpenManual.folder();
        for (ITopic topic : book.getTopics()) {
            String page = Files.readString(folder.resolve(Path.of(topic.getHref()).getFileName().toString()));
            assertTrue(page.contains("<h1"), topic.getHref());
        }
    }
}
