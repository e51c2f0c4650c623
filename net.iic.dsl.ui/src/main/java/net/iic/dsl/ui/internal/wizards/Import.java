package net.iic.dsl.ui.internal.wizards;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ContainerGenerator;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;

import net.iic.dsl.Pn;
import net.iic.engine.format.Format;
import net.iic.engine.format.ModelReader;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.format.Reading;

/**
 * Converts another tool's file to a {@code .pn} file of the workspace, and asks the user what needs asking.
 *
 * @param shell the parent of dialogs
 * @param context shows the progress
 */
record Import(Shell shell, IRunnableContext context) {
    static boolean canRead(String fileName) {
        return Format.of(fileName).filter(format -> format != Format.PN).isPresent();
    }

    static String targetName(String fileName) {
        return Format.stem(fileName) + Format.PN.extension();
    }

    /** Replaces the target if it exists. Returns false if the user gives up; the target is then untouched. */
    boolean run(Path source, IFile target) throws Refusal {
        String task = "Converting " + source.getFileName();
        Optional<ReadOptions> options = chooseNet(task, source);
        if (options.isEmpty()) {
            return false;
        }
        List<String> warnings = Dialogs.compute(context, task, () -> {
            Reading reading = ModelReader.read(source, options.get());
            write(target, Pn.print(reading.model()));
            return reading.warnings().stream().map(Object::toString).toList();
        });
        if (!warnings.isEmpty()) {
            List<String> lines = new ArrayList<>(List.of(target.getName() + " is written, but note:", ""));
            lines.addAll(warnings);
            MessageDialog.openWarning(shell, "Converted with Warnings", Dialogs.message(lines));
        }
        return true;
    }

    private Optional<ReadOptions> chooseNet(String task, Path source) throws Refusal {
        ReadOptions options = ReadOptions.defaults().withTargetRequired(false);
        List<String> nets = Format.of(source.toString()).orElse(null) != Format.PNML ? List.of()
                : Dialogs.compute(context, task, () -> ModelReader.netsIn(source));
        if (nets.size() <= 1) {
            return Optional.of(options);
        }
        var dialog = new ElementListSelectionDialog(shell, new LabelProvider());
        dialog.setTitle("Choose a Net");
        dialog.setMessage(Dialogs.message(List.of(source.getFileName() + " holds " + nets.size() + " nets. Convert:")));
        dialog.setElements(nets.toArray());
        return dialog.open() == Window.OK ? Optional.of(options.withNet((String) dialog.getFirstResult()))
                : Optional.empty();
    }

    private static void write(IFile target, String text) throws CoreException {
        InputStream contents = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        if (target.exists()) {
            target.setContents(contents, IResource.KEEP_HISTORY, null);
        } else {
            new ContainerGenerator(target.getParent().getFullPath()).generateContainer(null);
            target.create(contents, false, null);
        }
    }
}
