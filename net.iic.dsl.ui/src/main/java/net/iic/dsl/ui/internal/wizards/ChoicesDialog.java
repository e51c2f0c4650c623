package net.iic.dsl.ui.internal.wizards;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.iic.dsl.ui.internal.verification.ReadChoices;
import net.iic.engine.format.FileFormat;
import net.iic.engine.format.ReadOptions;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;

/** Asks how to read another tool's file. It offers those options of {@code iic convert} that the format has. */
final class ChoicesDialog extends Dialog {
    private static final int FIELD_WIDTH = 380;
    private static final int CLAIMS_HEIGHT = 60;
    private static final Pattern ASSIGNMENT = Pattern.compile("([^=\\s]+)\\s*=\\s*(-?[0-9]{1,18})");

    private final String fileName;
    private final List<String> nets;
    private final ReadChoices earlier;
    /** Each takes what one control says into the options. */
    private final List<UnaryOperator<ReadOptions>> controls = new ArrayList<>();
    private PathField propertyFile;
    private Text only;
    private Text claims;
    private ReadChoices chosen;

    private ChoicesDialog(Shell parent, String fileName, List<String> nets, ReadChoices earlier) {
        super(parent);
        this.fileName = fileName;
        this.nets = nets;
        this.earlier = earlier;
    }

    /**
     * Returns the user's choices, or nothing if the user cancels.
     *
     * @param nets the keys of the file's nets
     * @param earlier what the dialog starts with
     */
    static Optional<ReadChoices> ask(Shell parent, String fileName, List<String> nets, ReadChoices earlier) {
        ChoicesDialog dialog = new ChoicesDialog(parent, fileName, nets, earlier);
        dialog.open();
        return Optional.ofNullable(dialog.chosen);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Options for " + fileName);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        FileFormat format = FileFormat.of(fileName).orElse(null);
        if (nets.size() > 1) {
            addNets(area);
        }
        if (format == FileFormat.PNML) {
            Button expand = new Button(area, SWT.CHECK);
            expand.setText("Replace each &subprocess by the net nested in it (--subprocesses)");
            expand.setSelection(earlier.options().subprocesses());
            controls.add(options -> options.withSubprocesses(expand.getSelection()));
        }
        if (format == FileFormat.TTS) {
            addOption(field(area, "&Target, like 2|1,1 (empty: the .prop file beside it):",
                    earlier.options().target().orElse(""), SWT.SINGLE), ReadOptions::withTarget);
            addOption(field(area, "&Initial states, like 0|1/0 (empty: the .init file, or 0/0):",
                    earlier.options().initial().orElse(""), SWT.SINGLE), ReadOptions::withInitial);
        }
        if (format == FileFormat.GREATSPN || format == FileFormat.TAPAAL) {
            addConstants(area);
        }
        new Label(area, SWT.NONE).setText("Claims in the Model Checking Contest's format, in place of the file's own:");
        propertyFile = new PathField(area, "&XML file:", SWT.OPEN, () -> { });
        earlier.propertyFile().ifPresent(propertyFile::set);
        only = field(area, "&Keep only these properties, with commas between them (empty: all):",
                String.join(", ", earlier.only()), SWT.SINGLE);
        claims = field(area, "&Claims in .pn syntax, in place of the file's own, one a line:",
                String.join("\n", earlier.claims()), SWT.MULTI | SWT.V_SCROLL);
        return area;
    }

    @Override
    protected void okPressed() {
        ReadOptions options = ReadChoices.NONE.options();
        for (UnaryOperator<ReadOptions> control : controls) {
            options = control.apply(options);
        }
        chosen = new ReadChoices(options, propertyFile.path(), parts(only, ","), parts(claims, "\\R"));
        super.okPressed();
    }

    private void addNets(Composite area) {
        new Label(area, SWT.NONE).setText("The file holds " + nets.size() + " &nets. Take:");
        Combo choice = new Combo(area, SWT.READ_ONLY);
        GridDataFactory.fillDefaults().hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(choice);
        choice.setItems(nets.toArray(String[]::new));
        choice.select(Math.max(0, nets.indexOf(earlier.options().net().orElse(""))));
        controls.add(options -> options.withNet(nets.get(choice.getSelectionIndex())));
    }

    private void addConstants(Composite area) {
        Text field = field(area, "Other &values for constants, like N = 3, K = 5:", earlier.options().constants()
                .entrySet().stream().map(entry -> entry.getKey() + " = " + entry.getValue())
                .collect(Collectors.joining(", ")), SWT.SINGLE);
        field.addModifyListener(event -> getButton(OK)
                .setEnabled(parts(field, ",").stream().allMatch(ASSIGNMENT.asMatchPredicate())));
        controls.add(options -> options.withConstants(parts(field, ",").stream().map(ASSIGNMENT::matcher)
                .filter(Matcher::matches).collect(Collectors.toMap(found -> found.group(1),
                        found -> Long.valueOf(found.group(2)), (first, last) -> last))));
    }

    private void addOption(Text field, BiFunction<ReadOptions, String, ReadOptions> option) {
        controls.add(options -> field.getText().isBlank() ? options : option.apply(options, field.getText().strip()));
    }

    private static Text field(Composite area, String label, String value, int style) {
        new Label(area, SWT.NONE).setText(label);
        Text field = new Text(area, style | SWT.BORDER);
        field.setText(value);
        GridDataFactory.fillDefaults().hint(FIELD_WIDTH, style == SWT.SINGLE ? SWT.DEFAULT : CLAIMS_HEIGHT)
                .applyTo(field);
        return field;
    }

    private static List<String> parts(Text field, String separator) {
        return Stream.of(field.getText().split(separator)).map(String::strip).filter(part -> !part.isEmpty()).toList();
    }
}
