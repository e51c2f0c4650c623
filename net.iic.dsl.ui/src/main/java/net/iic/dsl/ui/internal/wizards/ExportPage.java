package net.iic.dsl.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.engine.format.FileFormat;
import net.iic.engine.format.Format;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;

/** Asks for a net, a format and a destination. The format and the destination's extension follow each other. */
final class ExportPage extends WizardPage {
    private final Optional<Path> suggestion;
    private final Map<FileFormat, Button> formats = new LinkedHashMap<>();
    private PathField from;
    private PathField to;

    ExportPage(Optional<Path> suggestion) {
        super("export", "Petri Net", null);
        this.suggestion = suggestion;
        setDescription("Write a .pn file in the format of another tool.");
        setPageComplete(false);
    }

    @Override
    public void createControl(Composite parent) {
        Composite area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().applyTo(area);
        from = new PathField(area, "&Net:", SWT.OPEN, () -> source().ifPresentOrElse(this::aimAt, this::validate));

        Group choice = new Group(area, SWT.NONE);
        choice.setText("Format");
        GridLayoutFactory.swtDefaults().applyTo(choice);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(choice);
        FileFormat.all().stream().filter(format -> format.isWritable() && format != FileFormat.PN)
                .forEach(format -> addFormat(choice, format));

        to = new PathField(area, "&To file:", SWT.SAVE, this::validate);
        suggestion.ifPresent(from::set);
        setControl(area);
    }

    Optional<Path> source() {
        return from.path().filter(path -> SourceFile.isPn(path.toString()) && Files.isRegularFile(path));
    }

    Optional<Path> target() {
        return to.path().filter(path -> FileFormat.of(path.toString()).filter(formats::containsKey).isPresent());
    }

    FileFormat format() {
        return formats.keySet().stream().filter(format -> formats.get(format).getSelection()).findFirst()
                .orElse(FileFormat.PNML);
    }

    private void addFormat(Composite parent, FileFormat format) {
        Button button = new Button(parent, SWT.RADIO);
        button.setText(format.toString());
        button.setSelection(format == FileFormat.PNML);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                to.path().ifPresent(this::aimAt);
            }
        });
        formats.put(format, button);
    }

    private void aimAt(Path sibling) {
        to.set(sibling.resolveSibling(Format.stem(sibling.getFileName().toString()) + format().extension()));
    }

    private void validate() {
        target().flatMap(path -> FileFormat.of(path.toString()))
                .ifPresent(named -> formats.forEach((format, button) -> button.setSelection(format == named)));
        String problem = null;
        if (source().isEmpty()) {
            problem = "Choose a .pn file.";
        } else if (target().isEmpty()) {
            problem = "The destination must be a full path that ends in " + format().extension() + ".";
        } else if (!Files.isDirectory(target().get().getParent())) {
            problem = "The destination's folder does not exist.";
        }
        setErrorMessage(problem);
        setPageComplete(problem == null);
    }
}
