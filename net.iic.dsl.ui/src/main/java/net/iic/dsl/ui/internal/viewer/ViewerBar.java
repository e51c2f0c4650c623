package net.iic.dsl.ui.internal.viewer;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.verification.ForeignNet;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.dsl.ui.internal.wizards.Conversion;
import net.iic.engine.format.FileFormat;
import net.iic.engine.model.Net;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;

/** The top of the viewer: what the file holds, the ways to convert it, and the reader's warnings. */
final class ViewerBar {
    private static final int MOST_WARNINGS = 2;
    private static final int MOST_WARNINGS_IN_A_TIP = 20;
    private static final int MOST_CONSTANTS = 4;

    private final IWorkbenchPage page;
    private final SourceFile file;
    private final Label contents;
    private final ToolBarManager tools = new ToolBarManager(SWT.FLAT);
    private final Button convert;
    private final Label sign;
    private final Label warnings;

    ViewerBar(Composite parent, IWorkbenchPage page, SourceFile file) {
        this.page = page;
        this.file = file;
        Composite bar = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        GridLayoutFactory.fillDefaults().numColumns(4).margins(6, 3).spacing(6, 0).applyTo(bar);
        contents = Widgets.paragraph(bar);
        tools.createControl(bar);
        bar.addDisposeListener(event -> tools.dispose());
        button(bar, "Options…", "Choose the net, its subprocesses, constants, target and properties", this::choose);
        convert = button(bar, Conversion.TITLE, "Write what is shown to a .pn file beside this one", this::convert);

        Composite row = new Composite(bar, SWT.NONE);
        GridDataFactory.fillDefaults().span(4, 1).grab(true, false).hint(1, SWT.DEFAULT).applyTo(row);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(row);
        sign = new Label(row, SWT.NONE);
        sign.setImage(Icons.image("unknown"));
        GridDataFactory.swtDefaults().align(SWT.BEGINNING, SWT.BEGINNING).applyTo(sign);
        warnings = Widgets.paragraph(row);
        show(Optional.empty());
    }

    void addTools(List<IAction> actions) {
        actions.forEach(tools::add);
        tools.update(true);
    }

    /** Takes nothing while the file is being read. */
    void show(Optional<SavedFile> saved) {
        Optional<ForeignNet> read = saved.flatMap(SavedFile::foreign);
        String format = FileFormat.of(file.name()).map(FileFormat::title).orElse("No known format");
        Widgets.say(contents, format + read.map(ViewerBar::describe).orElse(""));
        convert.setEnabled(read.isPresent());
        List<String> lines = saved.flatMap(SavedFile::failure).map(List::of)
                .or(() -> read.map(ForeignNet::warnings)).orElse(List.of()).stream().map(this::reworded).toList();
        String rest = lines.size() <= MOST_WARNINGS ? ""
                : " · " + Wording.count(lines.size() - MOST_WARNINGS, "more warning") + " in the tool tip";
        Widgets.say(warnings, lines.stream().limit(MOST_WARNINGS).collect(Collectors.joining(" · ")) + rest);
        warnings.setToolTipText(lines.stream().limit(MOST_WARNINGS_IN_A_TIP).collect(Collectors.joining("\n"))
                .replace("&", "&&"));
        Widgets.setShown(sign.getParent(), !lines.isEmpty());
    }

    /** The tab names the file, and a button stands for the options of the command line. */
    private String reworded(String warning) {
        return warning.replaceFirst("^" + Pattern.quote(file.name()) + ":(\\d+)(:\\d+)?: ", "Line $1: ")
                .replace("; --subprocesses ", "; a choice under “Options…” ");
    }

    private static String describe(ForeignNet read) {
        Net net = read.specification().net();
        return ": " + Wording.count(net.places().size(), "place") + ", "
                + Wording.count(net.transitions().size(), "transition") + (read.nets().size() <= 1 ? ""
                        : "; net " + (read.nets().indexOf(read.chosen()) + 1) + " of " + read.nets().size())
                + (read.constants().isEmpty() ? "" : "; " + Wording.list(read.constants().entrySet().stream()
                        .map(constant -> constant.getKey() + " = " + constant.getValue()).toList(), MOST_CONSTANTS));
    }

    private void choose() {
        conversion().askForChoices(file, Verifications.get().choices(file))
                .ifPresent(choices -> Verifications.get().choose(file, choices));
    }

    private void convert() {
        conversion().beside(file, Optional.of(Verifications.get().choices(file)))
                .ifPresent(written -> Editors.open(page, written, true));
    }

    private Conversion conversion() {
        return new Conversion(contents.getShell(), page.getWorkbenchWindow());
    }

    private static Button button(Composite bar, String text, String tip, Runnable action) {
        Button button = new Button(bar, SWT.PUSH);
        button.setText(text);
        button.setToolTipText(tip);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }
}
