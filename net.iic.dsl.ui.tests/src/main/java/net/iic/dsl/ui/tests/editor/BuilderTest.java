package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.internal.project.PnNature;
import net.iic.dsl.ui.internal.verification.Markers;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class BuilderTest {
    private static final String VIOLATED = "error 9: Property 'exclusion' is violated in 2 steps";

    @AfterEach
    void resetPreferences() {
        Nets.resetPreferences();
    }

    @Test
    void openingANetGivesItsProjectTheBuilder() throws CoreException {
        IFile unopened = Nets.write("other.pn", Nets.BROKEN_LOCK);
        assertFalse(PnNature.isOn(unopened.getProject()));
        NetEditor.on(Nets.LOCK);
        Nets.awaitVerdicts(unopened, VIOLATED);
    }

    @Test
    void aBuildSolvesOnlyTheFilesThatChanged() throws CoreException {
        IFile unchanged = built("a.pn");
        PropertyStatus before = Nets.snapshot(unchanged).orElseThrow().status(0);
        built("b.pn");
        assertSame(before, Nets.snapshot(unchanged).orElseThrow().status(0));
    }

    @Test
    void cleanRemovesTheMarkersAndTheNextBuildBringsThemBack() throws CoreException {
        IFile file = built("a.pn");
        IProject project = file.getProject();
        // The rule keeps the automatic build out.
        project.getWorkspace().run(monitor -> {
            project.build(IncrementalProjectBuilder.CLEAN_BUILD, null);
            assertEquals(List.of(), Nets.markers(project, Markers.ANY));
            assertEquals(Optional.empty(), Nets.snapshot(file));
        }, null);
        Nets.build();
        Nets.awaitVerdicts(file, VIOLATED);
    }

    @Test
    void markersFollowARenameAndAMove() throws CoreException {
        IFile file = built("a.pn");
        IFolder folder = file.getProject().getFolder("sub");
        folder.create(true, true, null);
        file.move(folder.getFile("b.pn").getFullPath(), true, null);
        Nets.awaitRest();
        Nets.awaitVerdicts(file.getProject(), VIOLATED);
        assertEquals(Optional.empty(), Nets.snapshot(file));
        assertTrue(Nets.snapshot(folder.getFile("b.pn")).isPresent());
    }

    @Test
    void aFileRenamedToAnotherTypeLosesItsMarkers() throws CoreException {
        IFile file = built("a.pn");
        file.move(file.getFullPath().addFileExtension("txt"), true, null);
        Ui.awaitEquals(List.of(), () -> Nets.markers(file.getProject(), Markers.ANY));
    }

    @Test
    void anOpenEditorFollowsARename() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.awaitStatuses("proved");
        editor.file().move(editor.file().getProject().getFile("renamed.pn").getFullPath(), true, null);
        NetEditor renamed = NetEditor.opened("renamed.pn");
        renamed.typeOver("lock = |1|", "2");
        renamed.save();
        renamed.awaitStatuses("violated in 2 steps");
        Nets.awaitVerdicts(renamed.file().getProject(), VIOLATED);
    }

    @Test
    void deletingAFileStopsItsRun() throws CoreException {
        IFile file = endless("a.pn");
        file.delete(true, null);
        Nets.awaitRest();
        assertEquals(Optional.empty(), Nets.snapshot(file));
        assertEquals(List.of(), Nets.markers(file.getProject(), Markers.ANY));
    }

    @Test
    void reopeningAProjectKeepsVerdictsAndResumesWhatWasCutShort() throws CoreException {
        IFile finished = built("a.pn");
        IFile unfinished = endless("b.pn");
        finished.getProject().close(null);
        Nets.awaitRest();

        finished.getProject().open(null);
        assertEquals(List.of(VIOLATED), Nets.markers(finished, Markers.VERDICT));
        Nets.awaitRunning(unfinished);
    }

    @Test
    void theScanAtStartUpPassesOverAFileThatIsGone() throws CoreException {
        IFile present = Nets.write("b.pn", Nets.BROKEN_LOCK);
        IFile gone = present.getProject().getFile("a.pn");

        Verifications.get().resume(List.of(new SourceFile.InWorkspace(gone), new SourceFile.InWorkspace(present)));

        Nets.awaitVerdicts(present, VIOLATED);
    }

    @Test
    void aHardNetInTheBuildDoesNotHoldUpTheOpenFile() throws CoreException {
        for (int index = 1; index <= 4; index++) {
            Nets.write("queued" + index + ".pn", Nets.COUNTER);
        }
        Nets.preferences().putInt(Settings.TIMEOUT, 3600);
        Nets.write("net.pn", Nets.LOCK);
        Nets.build();
        NetEditor.open(Nets.project().getFile("net.pn")).awaitStatuses("proved");
    }

    @Test
    void twoHundredFilesAreBuiltOnAFewThreads() throws CoreException {
        AtomicInteger mostAtOnce = new AtomicInteger();
        JobChangeAdapter counter = new JobChangeAdapter() {
            @Override
            public void running(IJobChangeEvent event) {
                long running = Arrays.stream(Job.getJobManager().find(Verifications.JOBS))
                        .filter(job -> job.getThread() != null).count();
                mostAtOnce.accumulateAndGet((int) running, Math::max);
            }
        };
        IProject project = Nets.plainProject();
        project.getWorkspace().run(monitor -> {
            for (int index = 0; index < 200; index++) {
                Nets.write("net" + index + ".pn", Nets.LOCK);
            }
        }, null);
        Job.getJobManager().addJobChangeListener(counter);
        try {
            Nets.build();
            Ui.awaitEquals(200, () -> Nets.markers(project, Markers.VERDICT).size());
        } finally {
            Job.getJobManager().removeJobChangeListener(counter);
        }
        // At most seven run at once, but the count is not taken in one instant.
        assertTrue(0 < mostAtOnce.get() && mostAtOnce.get() <= 20, mostAtOnce + " jobs at once");
    }

    private static IFile built(String name) throws CoreException {
        IFile file = Nets.write(name, Nets.BROKEN_LOCK);
        Nets.build();
        Nets.awaitVerdicts(file, VIOLATED);
        Ui.await("the marker that says all is done", () -> Nets.markers(file, Markers.ANY).size() == 2);
        Nets.awaitRest();
        return file;
    }

    private static IFile endless(String name) throws CoreException {
        Nets.preferences().putInt(Settings.TIMEOUT, 3600);
        IFile file = Nets.write(name, Nets.COUNTER);
        Nets.build();
        Nets.awaitRunning(file);
        return file;
    }
}
