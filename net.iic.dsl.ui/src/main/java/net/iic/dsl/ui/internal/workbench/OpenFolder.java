package net.iic.dsl.ui.internal.workbench;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.project.Projects;
import net.iic.dsl.ui.internal.verification.SourceFile;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** Makes a folder a project, and shows one of its nets unless one is open from last time. */
public final class OpenFolder extends WorkspaceJob {
    private static final String FIRST_EXAMPLE = "mutex.pn";

    private final Path folder;

    /** Does nothing until it is scheduled. */
    public OpenFolder(Path folder) {
        super("Opening " + folder);
        this.folder = folder;
        setRule(ResourcesPlugin.getWorkspace().getRoot());
    }

    /** Chooses the net to start with: the simplest example, or else the first by path. */
    public static Optional<IFile> firstNet(IContainer container) throws CoreException {
        return SourceFile.allIn(container).stream().map(SourceFile.InWorkspace::resource)
                .min(Comparator.comparing((IFile file) -> !file.getName().equals(FIRST_EXAMPLE))
                        .thenComparing(file -> file.getFullPath().toString()));
    }

    /** Opens a net in front of the user, and selects it in the Project Explorer. For the UI thread. */
    public static void show(IWorkbenchPage page, IFile file) {
        var welcome = PlatformUI.getWorkbench().getIntroManager();
        if (welcome.getIntro() != null) {
            welcome.closeIntro(welcome.getIntro());
        }
        BasicNewResourceWizard.selectAndReveal(file, page.getWorkbenchWindow());
        Editors.open(page, new SourceFile.InWorkspace(file), true);
    }

    @Override
    public IStatus runInWorkspace(IProgressMonitor monitor) throws CoreException {
        boolean firstStart = ResourcesPlugin.getWorkspace().getRoot().getProjects().length == 0;
        IProject project = Projects.forFolder(folder, monitor);
        IWorkbench workbench = PlatformUI.getWorkbench();
        firstNet(project).ifPresent(file -> workbench.getDisplay().asyncExec(() -> {
            if (workbench.isClosing()) {
                return;
            }
            IWorkbenchPage page = workbench.getWorkbenchWindows()[0].getActivePage();
            if (firstStart) {
                // Eclipse's first window is too small for the text and three views.
                page.getWorkbenchWindow().getShell().setMaximized(true);
            }
            if (Arrays.stream(page.getEditorReferences()).noneMatch(editor -> belongsTo(editor, project))) {
                show(page, file);
            }
        }));
        return Status.OK_STATUS;
    }

    private static boolean belongsTo(IEditorReference editor, IProject project) {
        try {
            IFile file = ResourceUtil.getFile(editor.getEditorInput());
            return file != null && file.getProject().equals(project);
        } catch (PartInitException unrestorable) {
            return false;
        }
    }
}
