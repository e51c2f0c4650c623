package net.iic.dsl.ui.internal.wizards;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

import org.eclipse.core.resources.IFile;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

import net.iic.dsl.ui.internal.workbench.OpenFolder;

/** Creates a file with a small net whose properties hold, and opens it. */
public final class FileWizard extends BasicNewResourceWizard {
    private NewFilePage page;

    @Override
    public void addPages() {
        setWindowTitle("New Petri Net");
        page = new NewFilePage("Petri Net", "Create a .pn file with a small net to start from.", getSelection()) {
            @Override
            protected InputStream getInitialContents() {
                try {
                    return Templates.openStarter();
                } catch (IOException damagedBundle) {
                    throw new UncheckedIOException(damagedBundle);
                }
            }
        };
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        IFile file = page.createNewFile();
        if (file != null) {
            OpenFolder.show(getWorkbench().getActiveWorkbenchWindow().getActivePage(), file);
        }
        return file != null;
    }
}
