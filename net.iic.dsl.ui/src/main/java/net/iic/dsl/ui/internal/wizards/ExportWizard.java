package net.iic.dsl.ui.internal.wizards;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.Pn;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.engine.format.ExportException;
import net.iic.engine.format.FileFormat;
import net.iic.engine.format.InputException;
import net.iic.engine.format.ModelWriter;
import net.iic.engine.format.TextFiles;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.ide.IDE;

/** Writes a net in another tool's format. It says beforehand what the format will not hold. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private ExportPage page;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        IFile selected = Adapters.adapt(selection.getFirstElement(), IFile.class);
        IEditorPart editor = workbench.getActiveWorkbenchWindow().getActivePage().getActiveEditor();
        Optional<Path> source = Optional.ofNullable(selected).filter(file -> SourceFile.isPn(file.getName()))
                .map(IFile::getLocationURI)
                .or(() -> editor != null && editor.getEditorInput() instanceof IURIEditorInput input
                        && SourceFile.isPn(input.getName()) ? Optional.ofNullable(input.getURI()) : Optional.empty())
                .filter(uri -> EFS.SCHEME_FILE.equals(uri.getScheme())).map(Path::of);
        page = new ExportPage(source);
        addPage(page);
        setWindowTitle("Export Petri Net");
        setNeedsProgressMonitor(true);
    }

    @Override
    public boolean performFinish() {
        Path source = page.source().orElseThrow();
        Path target = page.target().orElseThrow();
        FileFormat format = page.format();
        if (!IDE.saveAllEditors(inWorkspace(source), true)) {
            return false;
        }
        try {
            String task = "Exporting " + source.getFileName();
            ModelWriter writer = Dialogs.compute(getContainer(), task, () -> prepare(source, format));
            boolean exists = Files.exists(target);
            if (!confirm(writer.losses(), exists, target)) {
                return false;
            }
            return Dialogs.compute(getContainer(), task, () -> write(target, exists, writer));
        } catch (Refusal refusal) {
            MessageDialog.openError(getShell(), "Cannot Export", Dialogs.message(List.of(refusal.getMessage())));
            return false;
        }
    }

    private boolean confirm(List<String> losses, boolean exists, Path target) {
        List<String> lines = new ArrayList<>(losses);
        if (exists) {
            lines.add(0, target + " exists, and will be replaced.");
        }
        return lines.isEmpty() || MessageDialog.openConfirm(getShell(), "Confirm Export", Dialogs.message(lines));
    }

    private static ModelWriter prepare(Path source, FileFormat format) throws InputException, ExportException {
        Compilation compilation = Pn.compile(TextFiles.read(source));
        for (Diagnostic found : compilation.diagnostics()) {
            if (found.isError()) {
                throw new InputException(source.toString(), found.line(), found.column(), found.message());
            }
        }
        return ModelWriter.prepare(compilation.specification().orElseThrow(), format);
    }

    private static boolean write(Path target, boolean overwrite, ModelWriter writer) throws Refusal, CoreException {
        try {
            TextFiles.write(target, overwrite, writer);
        } catch (IOException failure) {
            throw new Refusal("Cannot write " + target + ": " + failure.getMessage());
        }
        for (IResource copy : inWorkspace(target)) {
            copy.refreshLocal(IResource.DEPTH_ZERO, null);
        }
        return true;
    }

    private static IResource[] inWorkspace(Path file) {
        return ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri());
    }
}
