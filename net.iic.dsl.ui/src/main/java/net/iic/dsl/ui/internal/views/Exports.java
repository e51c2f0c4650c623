package net.iic.dsl.ui.internal.views;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.engine.format.Format;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;

/** Saves what a view shows to a file. For the UI thread. */
public final class Exports {
    private Exports() {
    }

    /** Asks where to save, and suggests a name like the net's, beside it. The dialog confirms overwriting. */
    public static Optional<Path> choose(Shell shell, Optional<SourceFile> net, String extension) {
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setText("Export");
        dialog.setOverwrite(true);
        dialog.setFilterExtensions(new String[] {"*." + extension});
        dialog.setFileName(net.map(file -> Format.stem(file.name())).orElse("net") + "." + extension);
        if (net.orElse(null) instanceof SourceFile.InWorkspace member) {
            Optional.ofNullable(member.resource().getParent().getLocation()).map(IPath::toOSString)
                    .ifPresent(dialog::setFilterPath);
        }
        return Optional.ofNullable(dialog.open()).map(Path::of);
    }

    /** Writes in a job that the user can cancel, and tells the user if that fails. */
    public static void write(Path file, Writing writing) {
        Display display = Display.getCurrent();
        Job.create("Exporting " + file.getFileName(), monitor -> {
            try {
                writing.write(monitor::isCanceled);
            } catch (CancellationException cancelled) {
                return;
            } catch (IOException failure) {
                String message = "Cannot write " + file + ": " + reason(failure);
                new UiUpdate(display, () -> MessageDialog.openError(display.getActiveShell(), "Export", message))
                        .request();
                return;
            }
            for (IFile member : ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
                member.refreshLocal(IResource.DEPTH_ZERO, null);
            }
        }).schedule();
    }

    private static String reason(IOException failure) {
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        return failure instanceof NoSuchFileException ? "there is no such folder" : failure.getMessage();
    }

    /** The part of an export that runs in the background. */
    public interface Writing {
        /** May throw {@link CancellationException} once {@code cancellation} is true. */
        void write(BooleanSupplier cancellation) throws IOException;
    }
}
