package net.iic.dsl.ui.internal.verification;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.ui.internal.Plugin;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Verifies saved files in the background, and keeps a {@link Snapshot} of each. Any thread may call any method, and
 * none of them waits for a parser or the engine.
 *
 * <p>A request goes from {@link FileState} to {@link SavedText}, which reads and compiles, and on to {@link Run},
 * which solves. Each change reaches the listeners and the {@link MarkerWriter}.
 */
public final class Verifications {
    /** The family of all jobs that read, solve or write markers. */
    public static final Object JOBS = new Object();

    private static Verifications instance;

    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();
    private final Map<NetFile, FileState> states = new ConcurrentHashMap<>();
    private final List<Consumer<NetFile>> listeners = new CopyOnWriteArrayList<>();
    private final MarkerWriter markers = new MarkerWriter(file -> state(file).flatMap(FileState::forMarkers));
    private final WorkspaceWatcher watcher = new WorkspaceWatcher(this);
    private volatile boolean stopped;

    private Verifications() {
    }

    /** Returns the one service, and starts it on first use. */
    public static synchronized Verifications get() {
        if (instance == null) {
            instance = new Verifications();
            instance.workspace.addResourceChangeListener(instance.watcher, IResourceChangeEvent.POST_CHANGE);
            Plugin.onStop(instance::shutDown);
        }
        return instance;
    }

    /** Returns what is known of a file; nothing until it has been built or opened, and read. */
    public Optional<Snapshot> snapshot(NetFile file) {
        return state(file).flatMap(FileState::snapshot);
    }

    /** The listener hears, on any thread, of each file that has a new snapshot. It must return quickly. */
    public void addListener(Consumer<NetFile> listener) {
        listeners.add(listener);
    }

    /** Undoes {@link #addListener}. */
    public void removeListener(Consumer<NetFile> listener) {
        listeners.remove(listener);
    }

    /** Reads a file again and, if the preferences say so, solves what has changed in its model. */
    public void refresh(NetFile file) {
        submit(file, Request.whatChanged());
    }

    /** Solves all properties of the saved text afresh, whatever is known of them. */
    public void verify(NetFile file) {
        submit(file, Request.everything());
    }

    /** Solves one property afresh, with its own time-out. */
    public void verify(NetFile file, String property, Duration timeout) {
        submit(file, Request.again(property, timeout));
    }

    /** Stops solving a file; what is left becomes unknown. */
    public void cancel(NetFile file) {
        state(file).ifPresent(FileState::cancel);
    }

    /** Tells whether some file is being solved, or waits for that. */
    public boolean isSolving() {
        return states.values().stream().anyMatch(FileState::isSolving);
    }

    /** Stops solving all files. */
    public void cancelAll() {
        states.values().forEach(FileState::cancel);
    }

    /** Takes note of what a file's editor holds. While that is not the saved text, the snapshot is stale. */
    public void edited(NetFile file, PnDocument text) {
        track(file).setDraft(text);
    }

    /** Takes note that a file's last editor is closed. */
    public void closed(NetFile file) {
        state(file).ifPresent(state -> state.setDraft(null));
        if (!(file instanceof NetFile.InWorkspace member && member.resource().exists())) {
            forget(file);
        }
    }

    /** Drops all results and markers of a project. */
    public void clean(IProject project) throws CoreException {
        for (NetFile file : states.keySet()) {
            if (file instanceof NetFile.InWorkspace member && member.resource().getProject().equals(project)) {
                forget(file);
            }
        }
        Markers.deleteAll(project);
    }

    /**
     * Takes up those of some files whose markers are not final, because Eclipse or their project was closed. A file
     * that is gone by now is passed over.
     */
    public void resume(List<NetFile.InWorkspace> files) {
        for (NetFile.InWorkspace file : files) {
            if (!isTracked(file) && Markers.areIncomplete(file.resource())) {
                refresh(file);
            }
        }
    }

    boolean isTracked(NetFile file) {
        return states.containsKey(file);
    }

    /** Drops the results and markers of a file. */
    void forget(NetFile file) {
        FileState state = states.get(file);
        if (state == null) {
            changed(file);
            return;
        }
        states.computeIfPresent(file, (key, current) -> current.isOpen() ? current : null);
        state.forget();
    }

    /** Cancels all work for good, and waits for it to end. */
    private void shutDown() throws InterruptedException {
        stopped = true;
        workspace.removeResourceChangeListener(watcher);
        Job.getJobManager().cancel(JOBS);
        Job.getJobManager().join(JOBS, null);
    }

    private void submit(NetFile file, Request request) {
        if (!stopped) {
            track(file).read(request);
        }
    }

    private Optional<FileState> state(NetFile file) {
        return Optional.ofNullable(states.get(file));
    }

    private FileState track(NetFile file) {
        return states.computeIfAbsent(file, key -> new FileState(key, this::changed));
    }

    private void changed(NetFile file) {
        if (stopped) {
            return;
        }
        if (file instanceof NetFile.InWorkspace member) {
            markers.update(member);
        }
        listeners.forEach(listener -> listener.accept(file));
    }
}
