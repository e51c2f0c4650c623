package net.iic.dsl.ui.tests.editor;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.preferences.Settings;
import net.iic.dsl.ui.internal.project.PnNature;
import net.iic.dsl.ui.internal.verification.Markers;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IncrementalProjectBuilder;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** Nets for the tests, and the workspace that holds them. */
public final class Nets {
    static final String LOCK = """
            // Threads that do not need the lock.
            place idle = any
            place lock = 1
            place critical

            transition enter: idle + lock -> critical
            transition leave: critical -> idle + lock

            property exclusion: never critical >= 2
            """;
    static final String BROKEN_LOCK = LOCK.replace("lock = 1", "lock = 2");
    /** Its property {@code endless} keeps any search busy: a binary counter would have to count to 2 to the 59th. */
    public static final String COUNTER = counter(60);

    /** The checkout. */
    public static final Path ROOT = Path.of(System.getProperty("iic.root", "."));

    private Nets() {
    }

    /** Returns an open project that has not been told of Petri nets. */
    static IProject plainProject() throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("nets");
        if (!project.exists()) {
            project.create(null);
            project.open(null);
        }
        return project;
    }

    static IProject project() throws CoreException {
        PnNature.addTo(plainProject(), null);
        return plainProject();
    }

    static IFile write(String name, String text) throws CoreException {
        return write(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static IFile write(String name, byte[] bytes) throws CoreException {
        IFile file = plainProject().getFile(name);
        if (file.exists()) {
            file.setContents(new ByteArrayInputStream(bytes), IResource.NONE, null);
        } else {
            file.create(new ByteArrayInputStream(bytes), IResource.NONE, null);
        }
        return file;
    }

    /** Builds now, so that a test need not wait for the automatic build's delay. */
    static void build() throws CoreException {
        project().build(IncrementalProjectBuilder.INCREMENTAL_BUILD, null);
    }

    /** Returns the markers as sorted lines such as {@code error 9: Property 'a' is violated}, without the times. */
    static List<String> markers(IResource resource, String type) throws CoreException {
        return Arrays.stream(resource.findMarkers(type, true, IResource.DEPTH_INFINITE))
                .map(marker -> List.of("info", "warning", "error").get(marker.getAttribute(IMarker.SEVERITY, 0))
                        + " " + marker.getAttribute(IMarker.LINE_NUMBER, 0) + ": "
                        + withoutTime(marker.getAttribute(IMarker.MESSAGE, "")))
                .sorted().toList();
    }

    static void awaitVerdicts(IResource resource, String... expected) {
        Ui.awaitEquals(List.of(expected), () -> markers(resource, Markers.VERDICT));
    }

    static void awaitMarker(IResource resource, String start, String part) {
        Ui.awaitValue("a marker " + start + " with " + part, () -> markers(resource, IMarker.PROBLEM),
                all -> all.stream().anyMatch(marker -> marker.startsWith(start) && marker.contains(part)));
    }

    /** Waits until nothing is read, solved or marked any more. */
    static void awaitRest() {
        Ui.await("the end of all verification", () -> Job.getJobManager().find(Verifications.JOBS).length == 0);
    }

    static Optional<Snapshot<SavedFile>> snapshot(IFile file) {
        return Verifications.get().snapshot(new SourceFile.InWorkspace(file));
    }

    static void awaitRunning(IFile file) {
        Ui.await("the engine to start", () -> snapshot(file).stream().flatMap(now -> now.savedStatuses().stream())
                .anyMatch(PropertyStatus.Running.class::isInstance));
    }

    static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode(Plugin.ID);
    }

    static void resetPreferences() {
        List.of(Settings.TIMEOUT, Settings.ENGINE, Settings.VERIFY_ON_SAVE, Settings.INFER_FACTS)
                .forEach(preferences()::remove);
    }

    static String withoutTime(String status) {
        return status.replaceAll(" in [\\d.]+ m?s\\b|, \\d+ s of \\d+ s", "");
    }

    private static String counter(int bits) {
        StringBuilder text = new StringBuilder("property endless: never one[" + (bits - 1) + "] >= 1\n");
        text.append("place zero[").append(bits).append("] = 1, one[").append(bits).append("]\n");
        String ones = "";
        String zeros = "";
        for (int bit = 0; bit < bits; bit++) {
            text.append("transition carry%d: zero[%d]%s -> one[%d]%s\n".formatted(bit, bit, ones, bit, zeros));
            ones += " + one[" + bit + "]";
            zeros += " + zero[" + bit + "]";
        }
        return text.toString();
    }
}
