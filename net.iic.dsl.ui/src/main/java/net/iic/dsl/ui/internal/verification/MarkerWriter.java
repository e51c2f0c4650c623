package net.iic.dsl.ui.internal.verification;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Function;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.engine.Answer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceStatus;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/** Makes each file's markers agree with its latest snapshot. One job writes them all, so none overtakes another. */
final class MarkerWriter extends Job {
    private final Function<SourceFile, Optional<Snapshot<SavedFile>>> snapshots;
    private final Queue<SourceFile.InWorkspace> queue = new ConcurrentLinkedQueue<>();
    private final Set<SourceFile> queued = ConcurrentHashMap.newKeySet();

    MarkerWriter(Function<SourceFile, Optional<Snapshot<SavedFile>>> snapshots) {
        super("Updating Petri net markers");
        this.snapshots = snapshots;
        setSystem(true);
        setPriority(INTERACTIVE);
    }

    void update(SourceFile.InWorkspace file) {
        if (queued.add(file)) {
            queue.add(file);
            schedule();
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Verifications.JOBS;
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        while (!queue.isEmpty() && !monitor.isCanceled()) {
            SourceFile.InWorkspace file = queue.remove();
            queued.remove(file);
            IFile resource = file.resource();
            try {
                resource.getWorkspace().run(progress -> write(resource, snapshots.apply(file)), null,
                        IWorkspace.AVOID_UPDATE, null);
            } catch (CoreException failure) {
                // A file or a marker that is deleted meanwhile causes another update, if one is needed.
                if (resource.exists() && failure.getStatus().getCode() != IResourceStatus.MARKER_NOT_FOUND) {
                    Plugin.log("Cannot update the markers of " + resource.getFullPath(), failure);
                }
            }
        }
        return Status.OK_STATUS;
    }

    private static void write(IFile file, Optional<Snapshot<SavedFile>> latest) throws CoreException {
        if (latest.isEmpty() || !SourceFile.isPn(file.getName())) {
            Markers.deleteAll(file);
            return;
        }
        Snapshot<SavedFile> snapshot = latest.get();
        if (snapshot.source().stamp() != file.getModificationStamp()) {
            return;
        }
        Set<Markers.Spec> missing = new LinkedHashSet<>(Markers.describe(snapshot));
        if (isFinal(snapshot)) {
            missing.add(Markers.finalFor(snapshot.source().stamp()));
        }
        for (IMarker marker : file.findMarkers(Markers.ANY, true, IResource.DEPTH_ZERO)) {
            var attributes = Optional.ofNullable(marker.getAttributes()).orElseGet(HashMap::new);
            if (!missing.remove(new Markers.Spec(marker.getType(), new HashMap<>(attributes)))) {
                marker.delete();
            }
        }
        // An editor would pin a new marker to the same offsets in its newer text.
        if (!snapshot.stale()) {
            for (Markers.Spec spec : missing) {
                file.createMarker(spec.type(), spec.attributes());
            }
        }
    }

    private static boolean isFinal(Snapshot<SavedFile> snapshot) {
        return snapshot.finished() && snapshot.savedStatuses().stream().noneMatch(
                status -> status instanceof PropertyStatus.Done done && done.gaveUp(Answer.Reason.CANCELLED));
    }
}
