package net.iic.dsl.ui.tests.editor;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.wizards.IWizardRegistry;

/** Reads and works pop-ups, dialogs and views. */
final class Controls {
    private Controls() {
    }

    /** Returns the rows of the open list of proposals or quick fixes. */
    static List<String> proposals() {
        return Ui.call(() -> popUps(Table.class).flatMap(table -> Arrays.stream(table.getItems()))
                .map(TableItem::getText).toList());
    }

    static boolean showsProposals() {
        return Ui.call(() -> popUps(Table.class).anyMatch(table -> table.getItemCount() > 0
                && !table.getItem(0).getText().startsWith("Computing")));
    }

    static List<String> awaitProposals() {
        Ui.await("proposals", Controls::showsProposals);
        return proposals();
    }

    /** Takes the proposal whose row starts like this, with the keyboard. */
    static void choose(String start) {
        List<String> rows = Ui.awaitValue("the proposal " + start, Controls::proposals,
                all -> all.stream().anyMatch(row -> row.startsWith(start)));
        List<String> keys = new ArrayList<>();
        rows.stream().takeWhile(row -> !row.startsWith(start)).forEach(row -> keys.add("Down"));
        keys.add("Return");
        Desktop.press(keys.toArray(String[]::new));
        Ui.await("the list to close", () -> proposals().isEmpty());
    }

    static String hoverText() {
        return Ui.call(() -> popUps(StyledText.class).map(StyledText::getText).collect(Collectors.joining("\n")));
    }

    static Shell dialog(String title) {
        return Ui.awaitValue("the dialog " + title, () -> Ui.call(() -> Ui.controls(Shell.class).stream()
                .filter(shell -> shell.getText().equals(title)).findFirst()), Optional::isPresent).orElseThrow();
    }

    static String messageOf(Shell dialog) {
        return Ui.call(() -> Ui.controls(dialog, Label.class).stream().map(Label::getText)
                .collect(Collectors.joining("\n")));
    }

    static List<Text> fields(Shell dialog) {
        return Ui.call(() -> Ui.controls(dialog, Text.class).stream().filter(Text::getEditable).toList());
    }

    static Button button(Shell dialog, String start) {
        return Ui.awaitValue("the button " + start, () -> Ui.call(() -> Ui.controls(dialog, Button.class).stream()
                .filter(button -> button.isEnabled() && button.getText().replace("&", "").startsWith(start))
                .findFirst()), Optional::isPresent).orElseThrow();
    }

    /** Does not wait for the effect, which may be another modal dialog. */
    static void push(Shell dialog, String start) {
        Button button = button(dialog, start);
        Ui.post(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    static void close(Shell dialog, String button) {
        push(dialog, button);
        Ui.await("the dialog to close", () -> Ui.call(dialog::isDisposed));
    }

    static Shell openWizard(IWizardRegistry registry, String id, Object... selection) {
        WizardDialog dialog = Ui.call(() -> {
            IWorkbenchWizard wizard = registry.findWizard(Plugin.ID + "." + id).createWizard();
            wizard.init(PlatformUI.getWorkbench(), new StructuredSelection(selection));
            return new WizardDialog(Ui.shell(), wizard);
        });
        Ui.post(dialog::open);
        Ui.await("the wizard", () -> Ui.call(() -> dialog.getShell() != null && dialog.getShell().isVisible()));
        return dialog.getShell();
    }

    /** Returns the first visible control that passes a test, which runs on the UI thread. */
    static <T extends Control> T awaitControl(Class<T> type, Predicate<T> wanted) {
        return Ui.awaitValue("a " + type.getSimpleName(), () -> Ui.call(() -> Ui.controls(type).stream().filter(wanted)
                .findFirst()), Optional::isPresent).orElseThrow();
    }

    static void hideView(String id) {
        Ui.run(() -> Optional.ofNullable(Ui.page().findViewReference(id)).ifPresent(Ui.page()::hideView));
    }

    private static <T extends Control> Stream<T> popUps(Class<T> type) {
        return Ui.controls(type).stream().filter(control -> control.getShell() != Ui.shell());
    }
}
