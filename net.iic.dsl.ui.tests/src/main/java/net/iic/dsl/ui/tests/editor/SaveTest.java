package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.internal.verification.Markers;
import net.iic.dsl.ui.internal.verification.Verifications;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import net.iic.engine.Judgement;
import org.eclipse.core.commands.Command;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.bindings.keys.KeySequence;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.keys.IBindingService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SaveTest {
    private static final String PROVED = "info 9: Property 'exclusion' is proved";
    private static final String VIOLATED = "error 9: Property 'exclusion' is violated in 2 steps";

    @AfterEach
    void resetPreferences() {
        Nets.resetPreferences();
    }

    @Test
    void breakingTheProtocolMarksThePropertyAndMendingProvesIt() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        Nets.awaitVerdicts(editor.file(), PROVED);

        editor.typeOver("lock = |1|", "2");
        editor.awaitStatuses("stale: save to verify");
        editor.save();
        Nets.awaitVerdicts(editor.file(), VIOLATED);
        editor.awaitStatuses("violated in 2 steps");
        IMarker marker = editor.file().findMarkers(Markers.VERDICT, false, IResource.DEPTH_ZERO)[0];
        assertEquals(editor.offsetOf("exclusion"), marker.getAttribute(IMarker.CHAR_START, -1));

        editor.typeOver("lock = |2|", "1");
        editor.save();
        Nets.awaitVerdicts(editor.file(), PROVED);
        editor.awaitStatuses("proved");
    }

    @Test
    void undoingAnEditBringsTheVerdictBack() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.awaitStatuses("proved");
        editor.typeOver("lock = |1|", "2");
        editor.awaitStatuses("stale: save to verify");
        Desktop.press("ctrl+z");
        editor.awaitStatuses("proved");
    }

    @Test
    void anEditToCommentsMovesTheMarkerWithoutSolvingAgain() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        Nets.awaitVerdicts(editor.file(), PROVED);
        Judgement before = firstJudgement(editor.file());

        editor.typeOver("|// Threads", "// More\n");
        editor.save();
        Ui.awaitEquals(editor.text(), () -> Nets.snapshot(editor.file()).orElseThrow().source().text());
        Nets.awaitVerdicts(editor.file(), PROVED.replace(" 9:", " 10:"));
        assertSame(before, firstJudgement(editor.file()));
    }

    @Test
    void aNewSaveCancelsTheOldRun() throws CoreException {
        Nets.preferences().putInt(Settings.TIMEOUT, 3600);
        NetEditor editor = NetEditor.on(Nets.COUNTER + "property second: never one[0] >= 2\n");
        editor.awaitStatuses("running", "proved");
        Nets.awaitMarker(editor.file(), "info", "second");

        editor.setText(Nets.LOCK);
        editor.save();
        Nets.awaitRest();
        Nets.awaitVerdicts(editor.file(), PROVED);
    }

    @Test
    void aResultThatComesAfterAnEditDoesNotLandOnTheNewText() throws CoreException {
        Nets.preferences().putInt(Settings.TIMEOUT, 3600);
        NetEditor editor = NetEditor.on(Nets.COUNTER);
        editor.awaitStatuses("running");
        editor.typeOver("|property", "\n");
        Desktop.press("shift+F9");
        Nets.awaitRest();
        editor.awaitStatuses("stale: save to verify");
        assertEquals(List.of(), Nets.markers(editor.file(), Markers.VERDICT));

        Desktop.press("ctrl+z");
        Nets.awaitMarker(editor.file(), "warning 1: Property 'endless' is unknown", "cancelled");
    }

    @Test
    void aRunningCheckCountsTheSecondsOfItsLimit() throws CoreException {
        Nets.preferences().putInt(Settings.TIMEOUT, 3600);
        NetEditor editor = NetEditor.on(Nets.COUNTER);

        Ui.await("the seconds", () -> editor.labels().stream()
                .anyMatch(label -> label.matches("running, [1-9]\\d* s of 3600 s")));
        Ui.await("the job's name", () -> Stream.of(Job.getJobManager().find(Verifications.JOBS))
                .anyMatch(job -> job.getName().endsWith(" s of 3600 s)")));
    }

    @Test
    void cancelIsEnabledOnlyWhileSomethingRuns() throws CoreException {
        Command cancel = PlatformUI.getWorkbench().getService(ICommandService.class).getCommand(Plugin.ID + ".cancel");
        Nets.preferences().putInt(Settings.TIMEOUT, 3600);
        NetEditor.on(Nets.COUNTER);
        Ui.await("Cancel to be enabled", () -> Ui.call(cancel::isEnabled));

        Desktop.press("shift+F9");

        Ui.await("Cancel to be disabled", () -> !Ui.call(cancel::isEnabled));
    }

    @Test
    void f9IsBoundOnlyInOurEditorAndViews() throws CoreException {
        IBindingService keys = PlatformUI.getWorkbench().getService(IBindingService.class);
        Callable<Boolean> bound = () -> Ui.call(() -> keys.isPerfectMatch(KeySequence.getInstance("F9")));
        NetEditor.on(Nets.LOCK);
        Ui.await("the key in the editor", bound);

        Ui.run(() -> Ui.page().showView(IPageLayout.ID_PROJECT_EXPLORER));
        Ui.awaitEquals(false, bound);

        Ui.run(() -> Ui.page().showView(Plugin.ID + ".game"));
        Ui.await("the key in the view", bound);
        Controls.hideView(Plugin.ID + ".game");
    }

    @Test
    void aTimeOutIsAWarningAndItsQuickFixChecksAgain() throws CoreException {
        Nets.preferences().putInt(Settings.TIMEOUT, 1);
        NetEditor editor = NetEditor.on(Nets.COUNTER);
        Nets.awaitMarker(editor.file(), "warning 1:", "'endless' is unknown");

        editor.select("end|less");
        Desktop.press("ctrl+1");
        assertEquals(1, Controls.awaitProposals().size(), Controls.proposals().toString());
        Controls.choose("Check again with a time-out of ");
        editor.awaitStatuses("running");
    }

    @Test
    void withoutVerifyOnSaveOnlyTheCommandSolves() throws CoreException {
        Nets.preferences().putBoolean(Settings.VERIFY_ON_SAVE, false);
        Nets.preferences().put(Settings.ENGINE, "backward");
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.awaitStatuses("not verified");

        editor.typeOver("lock = |1|", "2");
        Desktop.press("F9");
        Nets.awaitVerdicts(editor.file(), VIOLATED);
        assertEquals("backward", firstJudgement(editor.file()).engine());
    }

    @Test
    void anErrorInTheTextReplacesTheVerdicts() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        Nets.awaitVerdicts(editor.file(), PROVED);
        editor.typeOver("never |critical|", "x");
        editor.save();
        Nets.awaitMarker(editor.file(), "error 9:", "'x'");
        Nets.awaitVerdicts(editor.file());
        editor.awaitStatuses();
    }

    @Test
    void aFileOutsideTheWorkspaceIsVerifiedOnSave(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("out side.PN"), Nets.LOCK);
        NetEditor editor = NetEditor.of((ITextEditor) Ui.call(
                () -> IDE.openEditorOnFileStore(Ui.page(), EFS.getStore(file.toUri()))));
        editor.awaitStatuses("proved");
        editor.typeOver("lock = |1|", "2");
        editor.save();
        editor.awaitStatuses("violated in 2 steps");
        Ui.run(() -> Ui.page().closeAllEditors(false));
    }

    @Test
    void theEngineWarnsOfDeadTransitionsAndVacuousProperties() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK + """
                place ghost
                transition haunt: ghost -> idle
                property calm: never ghost >= 1 and critical >= 1
                """);
        Ui.awaitEquals(List.of("warning 11: Transition 'haunt' can never fire",
                "warning 12: Property 'calm' holds only because place 'ghost' is never marked"),
                () -> Nets.markers(editor.file(), Markers.PROBLEM));
        Ui.awaitEquals(List.of("haunt", "calm"), () -> editor.annotated(mark -> mark.getType().endsWith(".warning")));
    }

    private static Judgement firstJudgement(IFile file) {
        return Nets.snapshot(file).orElseThrow().status(0).lastJudgement().orElseThrow();
    }
}
