package net.iic.dsl.ui.internal.project;

import java.util.Arrays;
import java.util.stream.Stream;

import org.eclipse.core.resources.ICommand;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.resources.IProjectNature;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.jobs.Job;

import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.verification.Verifications;

/** Marks a project whose {@code .pn} files {@link PnBuilder} looks after. */
public final class PnNature implements IProjectNature {
    /** Stored in {@code .project} files. */
    public static final String ID = Plugin.ID + ".nature";

    private IProject project;

    /** Tells whether a project is open and has the nature. */
    public static boolean isOn(IProject project) {
        try {
            return project.hasNature(ID);
        } catch (CoreException closedOrDeleted) {
            return false;
        }
    }

    /** Gives an open project the nature, unless it has it. */
    public static void addTo(IProject project, IProgressMonitor monitor) throws CoreException {
        if (!project.isOpen() || isOn(project)) {
            return;
        }
        IProjectDescription description = project.getDescription();
        description.setNatureIds(
                Stream.concat(Arrays.stream(description.getNatureIds()), Stream.of(ID)).toArray(String[]::new));
        project.setDescription(description, monitor);
    }

    /** Does {@link #addTo} in the background, for someone who has opened a net in the project. */
    public static void addLater(IProject project) {
        if (isOn(project)) {
            return;
        }
        Job job = Job.createSystem("Adding the Petri net builder", monitor -> {
            try {
                addTo(project, monitor);
            } catch (CoreException readOnlyProject) {
                // Files that are open in an editor are verified without the builder too, so nobody needs to know.
                return;
            }
        });
        job.setRule(project.getWorkspace().getRoot());
        job.schedule();
    }

    @Override
    public void configure() throws CoreException {
        IProjectDescription description = project.getDescription();
        ICommand builder = description.newCommand();
        builder.setBuilderName(PnBuilder.ID);
        description.setBuildSpec(
                Stream.concat(otherBuilders(description), Stream.of(builder)).toArray(ICommand[]::new));
        project.setDescription(description, null);
    }

    @Override
    public void deconfigure() throws CoreException {
        IProjectDescription description = project.getDescription();
        description.setBuildSpec(otherBuilders(description).toArray(ICommand[]::new));
        project.setDescription(description, null);
        Verifications.get().clean(project);
    }

    @Override
    public IProject getProject() {
        return project;
    }

    @Override
    public void setProject(IProject value) {
        project = value;
    }

    private static Stream<ICommand> otherBuilders(IProjectDescription description) {
        return Arrays.stream(description.getBuildSpec())
                .filter(command -> !PnBuilder.ID.equals(command.getBuilderName()));
    }
}
