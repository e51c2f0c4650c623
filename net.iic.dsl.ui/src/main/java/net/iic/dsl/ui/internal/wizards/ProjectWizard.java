package net.iic.dsl.ui.internal.wizards;

import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import net.iic.dsl.ui.internal.project.Projects;
import net.iic.dsl.ui.internal.workbench.OpenFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.INewWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.WorkspaceModifyOperation;
import org.eclipse.ui.dialogs.WizardNewProjectCreationPage;
import org.eclipse.ui.wizards.newresource.BasicNewProjectResourceWizard;

/** Creates a project with a first net or, as {@code ProjectWizard:examples}, with all examples, and opens a net. */
public final class ProjectWizard extends Wizard implements INewWizard, IExecutableExtension {
    private IConfigurationElement declaration;
    private boolean withExamples;
    private IWorkbenchWindow window;
    private WizardNewProjectCreationPage page;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object variant) {
        declaration = element;
        withExamples = "examples".equals(variant);
    }

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        window = workbench.getActiveWorkbenchWindow();
        setWindowTitle("New " + declaration.getAttribute("name"));
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        page = new WizardNewProjectCreationPage("project") {
            /** The page has given its name field the focus; with the name selected, typing replaces it. */
            @Override
            public void setVisible(boolean visible) {
                super.setVisible(visible);
                selectName((Composite) getControl(), getProjectName());
            }
        };
        page.setTitle(declaration.getAttribute("name"));
        page.setDescription(declaration.getChildren("description")[0].getValue());
        page.setInitialProjectName(
                Projects.unused(withExamples ? "Petri Net Examples" : Projects.DEFAULT_NAME).getName());
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IProject project = page.getProjectHandle();
        URI location = page.useDefaults() ? null : page.getLocationURI();
        try {
            getContainer().run(true, false, new WorkspaceModifyOperation() {
                @Override
                protected void execute(IProgressMonitor monitor) throws CoreException {
                    Projects.create(project, location, monitor);
                    if (withExamples) {
                        Templates.addExamples(project);
                    } else if (OpenFolder.firstNet(project).isEmpty()) {
                        Templates.addStarter(project);
                    }
                }
            });
            BasicNewProjectResourceWizard.updatePerspective(declaration);
            OpenFolder.firstNet(project).ifPresent(file -> OpenFolder.show(window.getActivePage(), file));
            return true;
        } catch (InvocationTargetException failure) {
            page.setErrorMessage(failure.getCause().getMessage());
        } catch (CoreException | InterruptedException failure) {
            page.setErrorMessage(failure.getMessage());
        }
        return false;
    }

    private static void selectName(Composite area, String name) {
        for (Control child : area.getChildren()) {
            if (child instanceof Text field && field.getText().equals(name)) {
                field.selectAll();
            } else if (child instanceof Composite inner) {
                selectName(inner, name);
            }
        }
    }
}
