package net.iic.dsl.ui.internal.wizards;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.iic.dsl.Pn;
import net.iic.dsl.ui.internal.verification.ForeignNet;
import net.iic.dsl.ui.internal.verification.ReadChoices;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.engine.format.FileFormat;
import net.iic.engine.format.Format;
import net.iic.engine.format.ModelReader;
import net.iic.engine.format.TextFiles;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableContext;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.dialogs.ContainerGenerator;

/**
 * Converts another tool's file to a {@code .pn} file, and asks the user what needs asking.
 *
 * @param shell the parent of dialogs
 * @param context shows the progress
 */
public record Conversion(Shell shell, IRunnableContext context) {
    /** The name of the command, and the title of its questions. */
    public static final String TITLE = "Convert to .pn";

    static String targetName(String fileName) {
        return Format.stem(fileName) + FileFormat.PN.extension();
    }

    /**
     * Writes a {@code .pn} file beside a file, and tells the user if that fails.
     *
     * @param choices if empty, the user is asked for them where the file leaves something open
     * @return the new file, unless the user gave up
     */
    public Optional<SourceFile> beside(SourceFile source, Optional<ReadChoices> choices) {
        String name = targetName(source.name());
        SourceFile target = source instanceof SourceFile.InWorkspace member
                ? new SourceFile.InWorkspace(member.resource().getParent().getFile(IPath.forPosix(name)))
                : new SourceFile.External(((SourceFile.External) source).store().getParent().getChild(name));
        if (target.path().filter(Files::exists).isPresent()
                && !MessageDialog.openQuestion(shell, TITLE, Dialogs.message(List.of(name + " exists. Replace it?")))) {
            return Optional.empty();
        }
        try {
            return run(source.path().orElseThrow(), target, choices) ? Optional.of(target) : Optional.empty();
        } catch (Refusal refusal) {
            MessageDialog.openError(shell, "Cannot Convert", Dialogs.message(List.of(refusal.getMessage())));
            return Optional.empty();
        }
    }

    /** Asks how a file should be read, starting from earlier choices. Returns nothing if the user cancels. */
    public Optional<ReadChoices> askForChoices(SourceFile source, ReadChoices earlier) {
        List<String> nets;
        try {
            nets = Dialogs.compute(context, "Reading " + source.name(),
                    () -> ModelReader.netsIn(source.path().orElseThrow()));
        } catch (Refusal alreadyShownByTheViewer) {
            nets = List.of();
        }
        return ChoicesDialog.ask(shell, source.name(), nets, earlier);
    }

    /** Replaces the target if it exists. Returns false if the user gives up; the target is then untouched. */
    boolean run(Path source, SourceFile target, Optional<ReadChoices> given) throws Refusal {
        String task = "Converting " + source.getFileName();
        Optional<ForeignNet> read = given.isPresent() ? Optional.of(read(task, source, given.get()))
                : readAndAsk(task, source);
        if (read.isEmpty()) {
            return false;
        }
        ForeignNet net = read.get();
        Dialogs.compute(context, task, () -> write(target, Pn.print(net.specification(), net.caveats())));
        // Whoever brings choices has seen the warnings in the viewer.
        if (given.isEmpty() && !net.warnings().isEmpty()) {
            List<String> lines = new ArrayList<>(List.of(target.name() + " is written, but note:", ""));
            lines.addAll(net.warnings());
            MessageDialog.openWarning(shell, "Converted with Warnings", Dialogs.message(lines));
        }
        return true;
    }

    private Optional<ForeignNet> readAndAsk(String task, Path source) throws Refusal {
        List<String> nets = Dialogs.compute(context, task, () -> ModelReader.netsIn(source));
        if (nets.size() <= 1) {
            ForeignNet plain = read(task, source, ReadChoices.NONE);
            boolean lacksTarget = FileFormat.of(source.toString()).orElse(null) == FileFormat.TTS
                    && plain.specification().claims().isEmpty();
            if (!lacksTarget && plain.warnings().stream().noneMatch(warning -> warning.contains("--subprocesses"))) {
                return Optional.of(plain);
            }
        }
        Optional<ReadChoices> choices =
                ChoicesDialog.ask(shell, source.getFileName().toString(), nets, ReadChoices.NONE);
        return choices.isEmpty() ? Optional.empty() : Optional.of(read(task, source, choices.get()));
    }

    private ForeignNet read(String task, Path source, ReadChoices choices) throws Refusal {
        return Dialogs.compute(context, task, () -> choices.read(source));
    }

    private static SourceFile write(SourceFile target, String text) throws CoreException, IOException {
        if (!(target instanceof SourceFile.InWorkspace member)) {
            TextFiles.write(target.path().orElseThrow(), true, out -> out.write(text));
            return target;
        }
        IFile file = member.resource();
        InputStream contents = new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8));
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        if (file.exists()) {
            file.setContents(contents, IResource.KEEP_HISTORY, null);
        } else {
            new ContainerGenerator(file.getParent().getFullPath()).generateContainer(null);
            file.create(contents, false, null);
        }
        return target;
    }
}
