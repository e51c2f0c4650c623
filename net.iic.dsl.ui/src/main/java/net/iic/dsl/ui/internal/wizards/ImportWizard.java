package net.iic.dsl.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchWindow;

import net.iic.dsl.ui.internal.workbench.OpenFolder;

/** Brings a file of another tool into a project, as a {@code .pn} file. */
public final class ImportWizard extends Wizard implements IImportWizard {
    private IWorkbenchWindow window;
    private Page page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        window = workbench.getActiveWorkbenchWindow();
        page = new Page(selection);
        addPage(page);
        setWindowTitle("Import Petri Net");
        setNeedsProgressMonitor(true);
    }

    @Override
    public boolean performFinish() {
        try {
            boolean done = new Import(getShell(), getContainer()).run(page.source().orElseThrow(), page.file());
            if (done) {
                OpenFolder.show(window.getActivePage(), page.file());
            }
            return done;
        } catch (Refusal refusal) {
            MessageDialog.openError(getShell(), "Cannot Import", Dialogs.message(List.of(refusal.getMessage())));
            return false;
        }
    }

    private static final class Page extends NewFilePage {
        private PathField field;

        Page(IStructuredSelection selection) {
            super("Petri Net", "Convert a PNML, mist (.spec) or bfc (.tts) file to a .pn file.", selection);
        }

        @Override
        public void createControl(Composite parent) {
            Composite area = new Composite(parent, SWT.NONE);
            GridLayoutFactory.fillDefaults().applyTo(area);
            field = new PathField(area, "&From file:", SWT.OPEN, this::sourceChanged);
            super.createControl(area);
            getControl().setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
            setControl(area);
        }

        @Override
        public void setVisible(boolean visible) {
            super.setVisible(visible);
            field.setFocus();
        }

        @Override
        protected boolean validatePage() {
            if (source().isEmpty()) {
                setErrorMessage("Choose a .pnml, .xml, .spec or .tts file; it may be compressed (.gz, .xz).");
                return false;
            }
            return super.validatePage();
        }

        Optional<Path> source() {
            return field.path().filter(path -> Import.canRead(path.toString()) && Files.isRegularFile(path));
        }

        private void sourceChanged() {
            source().ifPresent(path -> setFileName(Import.targetName(path.getFileName().toString())));
            setPageComplete(validatePage());
        }
    }
}
