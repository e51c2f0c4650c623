package net.iic.dsl.ui.internal.verification;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.runtime.IPath;

/**
 * Follows known files through saves, moves and deletions. The builder would hear of these too, but up to a second
 * later, and not at all while automatic builds are off.
 */
final class WorkspaceWatcher implements IResourceChangeListener {
    private final Verifications verifications;

    WorkspaceWatcher(Verifications verifications) {
        this.verifications = verifications;
    }

    @Override
    public void resourceChanged(IResourceChangeEvent event) {
        visit(event.getDelta());
    }

    private void visit(IResourceDelta change) {
        if (change.getResource() instanceof IFile resource) {
            follow(new SourceFile.InWorkspace(resource), change);
        }
        for (IResourceDelta child : change.getAffectedChildren()) {
            visit(child);
        }
    }

    private void follow(SourceFile file, IResourceDelta change) {
        IPath origin = change.getMovedFromPath();
        boolean bringsMarkers = origin != null && SourceFile.isPn(origin.lastSegment());
        if (!SourceFile.isPn(file.name()) && !verifications.isTracked(file)) {
            if (bringsMarkers) {
                verifications.forget(file);
            }
        } else if (change.getKind() == IResourceDelta.REMOVED) {
            verifications.forget(file);
        } else if (SourceFile.hasNewText(change) && (bringsMarkers || verifications.isTracked(file))) {
            verifications.refresh(file);
        }
    }
}
