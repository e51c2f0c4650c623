package net.iic.dsl.ui.internal.wizards;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;

import net.iic.dsl.ui.internal.verification.NetFile;
import net.iic.engine.format.Format;

/** Asks for a net, a format and a destination. The format and the destination's extension follow each other. */
final class ExportPage extends WizardPage {
    private final Optional<Path> suggestion;
    private final Map<Format, Button> formats = new EnumMap<>(Format.class);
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
        addFormat(choice, Format.PNML, "&PNML (.pnml)").setSelection(true);
        addFormat(choice, Format.SPEC, "&mist (.spec)");

        to = new PathField(area, "&To file:", SWT.SAVE, this::validate);
        suggestion.ifPresent(from::set);
        setControl(area);
    }

    Optional<Path> source() {
        return from.path().filter(path -> NetFile.isNet(path.toString()) && Files.isRegularFile(path));
    }

    Optional<Path> target() {
        return to.path().filter(path -> Format.of(path.toString()).filter(formats::containsKey).isPresent());
    }

    Format format() {
        return formats.get(Format.SPEC).getSelection() ? Format.SPEC : Format.PNML;
    }

    private Button addFormat(Composite parent, Format format, String label) {
        Button button = new Button(parent, SWT.RADIO);
        button.setText(label);
        button.addListener(SWT.Selection, event -> {
            if (button.getSelection()) {
                to.path().ifPresent(this::aimAt);
            }
        });
        formats.put(format, button);
        return button;
    }

    private void aimAt(Path sibling) {
        to.set(sibling.resolveSibling(Format.stem(sibling.getFileName().toString()) + format().extension()));
    }

    private void validate() {
        target().flatMap(path -> Format.of(path.toString()))
                .ifPresent(named -> formats.forEach((format, button) -> button.setSelection(format == named)));
        String problem = null;
        if (source().isEmpty()) {
            problem = "Choose a .pn file.";
        } else if (target().isEmpty()) {
            problem = "The destination must be a full path that ends in .pnml or .spec.";
        } else if (!Files.isDirectory(target().get().getParent())) {
            problem = "The destination's folder does not exist.";
        }
        setErrorMessage(problem);
        setPageComplete(problem == null);
    }
}
