package net.iic.dsl.ui.internal.verification;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.session.Request;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.preferences.Settings;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.preferences.IEclipsePreferences.PreferenceChangeEvent;
import org.eclipse.core.runtime.preferences.InstanceScope;

/**
 * Verifies saved files in the background, and keeps a {@link Snapshot} of each. Any thread may call any method, and
 * none of them waits for a parser or the engine.
 *
 * <p>Each file has a {@link FileState}, whose session reads it as a {@link SavedFile} and solves it in a
 * {@link WorkJob}. Each change reaches the listeners and the {@link MarkerWriter}.
 */
public final class Verifications {
    /** The family of all jobs that read, solve or write markers. */
    public static final Object JOBS = new Object();

    private static Verifications instance;

    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final Map<SourceFile, FileState> states = new ConcurrentHashMap<>();
    private final List<Consumer<SourceFile>> listeners = new CopyOnWriteArrayList<>();
    private final MarkerWriter markers = new MarkerWriter(this::snapshot);
    private final WorkspaceWatcher watcher = new WorkspaceWatcher(this);
    private volatile boolean stopped;

    private Verifications() {
    }

    /** Returns the one service, and starts it on first use. */
    public static synchronized Verifications get() {
        if (instance == null) {
            instance = new Verifications();
            instance.workspace.addResourceChangeListener(instance.watcher, IResourceChangeEvent.POST_CHANGE);
            InstanceScope.INSTANCE.getNode(Plugin.ID).addPreferenceChangeListener(instance::preferenceChanged);
            Plugin.onStop(instance::shutDown);
        }
        return instance;
    }

    /** Returns what is known of a file; nothing until it has been built or opened, and read. */
    public Optional<Snapshot<SavedFile>> snapshot(SourceFile file) {
        return state(file).flatMap(state -> state.session().snapshot());
    }

    /**
     * The listener hears of each file that has a new snapshot, and each second of those that are being solved. It runs
     * on any thread, and must return quickly.
     */
    public void addListener(Consumer<SourceFile> listener) {
        listeners.add(listener);
    }

    /** Undoes {@link #addListener}. */
    public void removeListener(Consumer<SourceFile> listener) {
        listeners.remove(listener);
    }

    /** Reads a file again and, if the preferences say so, solves what has changed in its model. */
    public void refresh(SourceFile file) {
        submit(file, Request.onSave(Settings.current().options()));
    }

    /** Solves all properties of the saved text afresh, whatever is known of them. */
    public void verify(SourceFile file) {
        submit(file, Request.everything(Settings.current().options()));
    }

    /** Solves one property afresh, with its own time-out. */
    public void verify(SourceFile file, String property, Duration timeout) {
        submit(file, Request.again(property, Settings.current().options().withTimeout(timeout)));
    }

    /** Stops solving a file; what is left becomes unknown. */
    public void cancel(SourceFile file) {
        state(file).ifPresent(state -> state.session().cancel());
    }

    /** Tells whether some file is being solved, or waits for that. */
    public boolean isSolving() {
        return states.values().stream().anyMatch(FileState::isSolving);
    }

    /** Stops solving all files. */
    public void cancelAll() {
        states.keySet().forEach(this::cancel);
    }

    /** Takes note of what a file's editor holds. While that is not the saved text, the snapshot is stale. */
    public void edited(SourceFile file, PnDocument text) {
        track(file).setDraft(text);
    }

    /** Takes note that a file's last editor is closed. */
    public void closed(SourceFile file) {
        state(file).ifPresent(state -> state.setDraft(null));
        if (!(file instanceof SourceFile.InWorkspace member && member.resource().exists())) {
            forget(file);
        }
    }

    /** Takes note that a viewer shows a file, and has the file read. Each call needs one of {@link #viewerClosed}. */
    public void viewerOpened(SourceFile file) {
        track(file).countViewers(1);
        refresh(file);
    }

    /** With its last viewer, a file of another tool loses its results and the user's choices. */
    public void viewerClosed(SourceFile file) {
        state(file).ifPresent(state -> {
            state.countViewers(-1);
            if (!state.isOpen() && !SourceFile.isPn(file.name())) {
                forget(file);
            }
        });
    }

    /** Returns how a file of another tool is read. */
    public ReadChoices choices(SourceFile file) {
        return state(file).map(FileState::choices).orElse(ReadChoices.NONE);
    }

    /** Reads a file of another tool anew, in another way. */
    public void choose(SourceFile file, ReadChoices choices) {
        track(file).choose(choices);
        refresh(file);
    }

    /** Drops all results and markers of a project. */
    public void clean(IProject project) throws CoreException {
        for (SourceFile file : states.keySet()) {
            if (file instanceof SourceFile.InWorkspace member && member.resource().getProject().equals(project)
                    && SourceFile.isPn(file.name())) {
                forget(file);
            }
        }
        Markers.deleteAll(project);
    }

    /**
     * Takes up those of some files whose markers are not final, because Eclipse or their project was closed. A file
     * that is gone by now is passed over.
     */
    public void resume(List<SourceFile.InWorkspace> files) {
        for (SourceFile.InWorkspace file : files) {
            if (!isTracked(file) && Markers.areIncomplete(file.resource())) {
                refresh(file);
            }
        }
    }

    boolean isTracked(SourceFile file) {
        return states.containsKey(file);
    }

    /** Drops the results and markers of a file. */
    void forget(SourceFile file) {
        FileState state = states.get(file);
        if (state == null) {
            changed(file);
            return;
        }
        states.computeIfPresent(file, (key, current) -> current.isOpen() ? current : null);
        state.session().forget();
    }

    /** Cancels all work for good, and waits for it to end. */
    private void shutDown() throws InterruptedException {
        stopped = true;
        workspace.removeResourceChangeListener(watcher);
        Job.getJobManager().cancel(JOBS);
        Job.getJobManager().join(JOBS, null);
    }

    private void preferenceChanged(PreferenceChangeEvent change) {
        if (change.getKey().equals(Settings.INFER_FACTS)) {
            states.keySet().stream().filter(file -> state(file).filter(FileState::isOpen).isPresent())
                    .forEach(this::refresh);
        }
    }

    private void submit(SourceFile file, Request request) {
        if (!stopped) {
            track(file).load(request);
        }
    }

    private Optional<FileState> state(SourceFile file) {
        return Optional.ofNullable(states.get(file));
    }

    private FileState track(SourceFile file) {
        return states.computeIfAbsent(file, key -> new FileState(key, () -> changed(key), () -> tell(key)));
    }

    private void changed(SourceFile file) {
        // A file that is not tracked may have brought markers along when it was renamed.
        if (!stopped && file instanceof SourceFile.InWorkspace member
                && (SourceFile.isPn(file.name()) || !isTracked(file))) {
            markers.update(member);
        }
        tell(file);
    }

    private void tell(SourceFile file) {
        if (!stopped) {
            listeners.forEach(listener -> listener.accept(file));
        }
    }
}
