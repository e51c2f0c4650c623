package net.iic.dsl.ui.tests.harness;

import static org.junit.jupiter.api.Assertions.fail;

import java.util.List;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * Applies to every test without being named: photographs a failure, closes dialogs and editors, deletes the projects,
 * and fails the test if it left an error in the log.
 */
public final class CleanWorkbench implements AfterTestExecutionCallback, AfterEachCallback {

    /** For the service loader. */
    public CleanWorkbench() {
    }

    @Override
    public void afterTestExecution(ExtensionContext test) {
        if (test.getExecutionException().isPresent()) {
            Desktop.screenshot("failed-" + test.getRequiredTestClass().getSimpleName()
                    + "-" + test.getRequiredTestMethod().getName());
        }
    }

    @Override
    public void afterEach(ExtensionContext test) throws CoreException {
        Ui.run(CleanWorkbench::closeDialogs);
        Ui.run(() -> Ui.page().closeAllEditors(false));
        if (!test.getRequiredTestClass().isAnnotationPresent(KeepsProjects.class)) {
            for (IProject project : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
                project.delete(true, true, null);
            }
        }
        Ui.flush();
        List<IStatus> errors = ErrorLog.take();
        if (!errors.isEmpty()) {
            fail("Errors in the Eclipse log: " + errors, errors.get(0).getException());
        }
    }

    private static void closeDialogs() {
        for (Shell shell : Ui.shell().getShells()) {
            if (!shell.isDisposed() && shell.isVisible() && shell.getData() instanceof Window dialog) {
                dialog.close();
            }
        }
    }
}
