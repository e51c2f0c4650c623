package net.iic.dsl.ui.internal.wizards;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;

/** Asks for the folder and the name of a new {@code .pn} file. It offers no link: the file must get our contents. */
class NewFilePage extends WizardNewFileCreationPage {
    NewFilePage(String title, String description, IStructuredSelection selection) {
        super("file", selection);
        setTitle(title);
        setDescription(description);
        setFileExtension("pn");
    }

    IFile file() {
        return ResourcesPlugin.getWorkspace().getRoot().getFile(getContainerFullPath().append(getFileName()));
    }

    @Override
    protected void createAdvancedControls(Composite parent) {
        // They hold nothing but the link.
    }

    @Override
    protected IStatus validateLinkedResource() {
        return Status.OK_STATUS;
    }

    @Override
    protected void createLinkTarget() {
        // There is no link.
    }
}
