package net.iic.dsl.ui.internal.wizards;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** A row of a wizard page for the path of a file, which one can type or browse for. */
final class PathField {
    private static final int WIDTH = 360;

    private final Text text;

    /** The purpose is {@link SWT#OPEN} or {@link SWT#SAVE}. */
    PathField(Composite parent, String label, int purpose, Runnable onChange) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(row);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        new Label(row, SWT.NONE).setText(label);
        text = new Text(row, SWT.BORDER);
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(WIDTH, SWT.DEFAULT)
                .applyTo(text);
        text.addModifyListener(event -> onChange.run());
        Button browse = new Button(row, SWT.PUSH);
        browse.setText("Browse...");
        browse.addListener(SWT.Selection, event -> {
            FileDialog dialog = new FileDialog(row.getShell(), purpose);
            path().filter(path -> path.getParent() != null).ifPresent(path -> {
                dialog.setFilterPath(path.getParent().toString());
                dialog.setFileName(path.getFileName().toString());
            });
            Optional.ofNullable(dialog.open()).ifPresent(text::setText);
        });
    }

    /** Returns the path, if it is a full one. */
    Optional<Path> path() {
        try {
            return Optional.of(Path.of(text.getText())).filter(path -> path.isAbsolute() && path.getNameCount() > 0);
        } catch (InvalidPathException notAPath) {
            return Optional.empty();
        }
    }

    void set(Path path) {
        text.setText(path.toString());
    }

    void setFocus() {
        text.setFocus();
    }
}
