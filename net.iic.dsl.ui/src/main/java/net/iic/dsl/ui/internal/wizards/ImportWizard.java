package net.iic.dsl.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.workbench.OpenFolder;
import net.iic.engine.format.FileFormat;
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
            boolean done = new Conversion(getShell(), getContainer())
                    .run(page.source().orElseThrow(), new SourceFile.InWorkspace(page.file()), Optional.empty());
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
            super("Petri Net", "Convert another tool's file to a .pn file.", selection);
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
                setErrorMessage(FileFormat.all().stream().filter(format -> format != FileFormat.PN)
                        .flatMap(format -> format.extensions().stream())
                        .collect(Collectors.joining(" ", "Choose a file that ends in one of ", " (also .gz or .xz).")));
                return false;
            }
            return super.validatePage();
        }

        Optional<Path> source() {
            return field.path().filter(Files::isRegularFile)
                    .filter(path -> FileFormat.of(path.toString()).orElse(FileFormat.PN) != FileFormat.PN);
        }

        private void sourceChanged() {
            source().ifPresent(path -> setFileName(Conversion.targetName(path.getFileName().toString())));
            setPageComplete(validatePage());
        }
    }
}
