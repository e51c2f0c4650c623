package net.iic.dsl.ui.internal.project;

import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;

/** Makes projects that have the {@link PnNature}. */
public final class Projects {
    /** What a new project is called when nothing suggests a name. */
    public static final String DEFAULT_NAME = "Petri Nets";

    private Projects() {
    }

    /**
     * Creates and opens a project.
     *
     * @param location its folder, or null for a new one in the workspace
     */
    public static void create(IProject project, URI location, IProgressMonitor monitor) throws CoreException {
        SubMonitor progress = SubMonitor.convert(monitor, 3);
        IProjectDescription description = project.getWorkspace().newProjectDescription(project.getName());
        description.setLocationURI(location);
        project.create(description, progress.split(1));
        configure(project, progress.split(2));
    }

    /** Returns the open project that lives in a folder, and creates it if the workspace has none. */
    public static IProject forFolder(Path folder, IProgressMonitor monitor) throws CoreException {
        SubMonitor progress = SubMonitor.convert(monitor, 3);
        for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            if (project.getLocation() != null && project.getLocation().toFile().equals(folder.toFile())) {
                if (!Files.exists(folder.resolve(IProjectDescription.DESCRIPTION_FILE_NAME))) {
                    project.delete(IResource.NEVER_DELETE_PROJECT_CONTENT, null);
                    break;
                }
                configure(project, progress);
                return project;
            }
        }
        IProject project = unused(String.valueOf(folder.getFileName()));
        create(project, folder.toUri(), progress);
        return project;
    }

    /** Returns the handle of a project that does not exist yet, with a name like the given one. */
    public static IProject unused(String preferred) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        String name = workspace.validateName(preferred, IResource.PROJECT).isOK() ? preferred : DEFAULT_NAME;
        IProject project = workspace.getRoot().getProject(name);
        for (int number = 2; project.exists(); number++) {
            project = workspace.getRoot().getProject(name + " " + number);
        }
        return project;
    }

    private static void configure(IProject project, IProgressMonitor monitor) throws CoreException {
        SubMonitor progress = SubMonitor.convert(monitor, 4);
        project.open(progress.split(1));
        project.refreshLocal(IResource.DEPTH_INFINITE, progress.split(1));
        PnNature.addTo(project, progress.split(1));
        // Eclipse warns of a project without an encoding, and sets one itself only in an empty folder.
        if (project.getDefaultCharset(false) == null) {
            project.setDefaultCharset(StandardCharsets.UTF_8.name(), progress.split(1));
        }
    }
}
