package net.iic.dsl.ui.internal.project;

import java.util.List;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;

/** Finishes the verification that was cut short when Eclipse or a project was closed. */
public final class ProjectScan {
    private ProjectScan() {
    }

    /** Scans the open projects now, and each other one when it is opened. */
    public static void start() {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        IResourceChangeListener onOpen = event -> {
            for (IResourceDelta change : event.getDelta().getAffectedChildren()) {
                if ((change.getFlags() & IResourceDelta.OPEN) != 0) {
                    scan(change.getResource().getProject());
                }
            }
        };
        workspace.addResourceChangeListener(onOpen, IResourceChangeEvent.POST_CHANGE);
        Plugin.onStop(() -> workspace.removeResourceChangeListener(onOpen));
        List.of(workspace.getRoot().getProjects()).forEach(ProjectScan::scan);
    }

    private static void scan(IProject project) {
        try {
            if (PnNature.isOn(project)) {
                Verifications.get().resume(SourceFile.allIn(project));
            }
        } catch (CoreException failure) {
            if (project.isOpen()) {
                Plugin.log("Cannot look for unverified nets in " + project.getName(), failure);
            }
        }
    }
}
