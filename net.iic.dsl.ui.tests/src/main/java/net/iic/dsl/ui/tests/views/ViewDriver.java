package net.iic.dsl.ui.tests.views;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import net.iic.dsl.ui.internal.project.Projects;
import net.iic.dsl.ui.internal.workbench.PnPerspective;
import net.iic.dsl.ui.tests.editor.Nets;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveDescriptor;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.extension.AfterAllCallback;
import org.junit.jupiter.api.extension.BeforeAllCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Opens our perspective for a class of tests, and finds and works the views' controls by what they say. */
final class ViewDriver implements BeforeAllCallback, AfterAllCallback {
    private IPerspectiveDescriptor earlier;

    @Override
    public void beforeAll(ExtensionContext context) {
        Ui.run(() -> {
            earlier = Ui.page().getPerspective();
            PlatformUI.getWorkbench().showPerspective(PnPerspective.ID, Ui.page().getWorkbenchWindow());
            Ui.page().resetPerspective();
        });
    }

    @Override
    public void afterAll(ExtensionContext context) {
        Ui.run(() -> {
            Ui.page().resetPerspective();
            Ui.page().setPerspective(earlier);
        });
    }

    /** Saves a model in a project, and opens it. */
    static ITextEditor open(String name, String text) throws CoreException {
        return (ITextEditor) open(name, text.getBytes(StandardCharsets.UTF_8));
    }

    /** Saves any file in a project, and opens it as a double click does. */
    static IEditorPart open(String name, byte[] contents) throws CoreException {
        IFile file = write(name, contents);
        return Ui.call(() -> IDE.openEditor(Ui.page(), file));
    }

    static IFile write(String name, byte[] contents) throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("models");
        if (!project.exists()) {
            Projects.create(project, null, null);
        }
        IFile file = project.getFile(name);
        file.create(new ByteArrayInputStream(contents), true, null);
        return file;
    }

    /** Opens a file from the Project Explorer. Enter does what a double click does, and needs no timing. */
    static void openInExplorer(IFile file) {
        ISetSelectionTarget explorer = (ISetSelectionTarget) show(IPageLayout.ID_PROJECT_EXPLORER);
        Desktop.focus(Ui.awaitValue("the row of " + file.getName(), () -> Ui.call(() -> {
            explorer.selectReveal(new StructuredSelection(file));
            return Ui.controls(Tree.class).stream().filter(tree -> tree.getSelectionCount() == 1
                    && file.equals(tree.getSelection()[0].getData())).toList();
        }), found -> !found.isEmpty()).get(0));
        Desktop.press("Return");
    }

    static String example(String name) throws IOException {
        return Files.readString(Nets.ROOT.resolve("examples").resolve(name));
    }

    static IViewPart show(String id) {
        return Ui.call(() -> Ui.page().showView(id));
    }

    static IDocument document(ITextEditor editor) {
        return Ui.call(() -> editor.getDocumentProvider().getDocument(editor.getEditorInput()));
    }

    static void replace(ITextEditor editor, String old, String replacement) {
        Ui.run(() -> document(editor).replace(document(editor).get().indexOf(old), old.length(), replacement));
    }

    static void awaitSelected(ITextEditor editor, String text) {
        Ui.awaitEquals(text, () -> Ui.call(() ->
                ((ITextSelection) editor.getSelectionProvider().getSelection()).getText()));
    }

    /** Waits for a visible label that contains a text. */
    static void awaitLabel(String part) {
        Ui.awaitValue("a label with " + part,
                () -> Ui.call(() -> Ui.controls(Label.class).stream().map(Label::getText).toList()),
                texts -> texts.stream().anyMatch(text -> text.contains(part)));
    }

    /** Waits for the visible table with this first heading. */
    static Table table(String heading) {
        return Ui.awaitValue("a table of " + heading, () -> tables(heading), found -> !found.isEmpty()).get(0);
    }

    /** Returns the headings of a table; none if it is not there. */
    static List<String> headings(String heading) {
        return Ui.call(() -> tables(heading).stream().flatMap(table -> Arrays.stream(table.getColumns()))
                .map(TableColumn::getText).filter(text -> !text.isEmpty()).toList());
    }

    /** Returns the first rows of a table, with bars between the cells; none if it is not there. */
    static List<String> rows(String heading) {
        return Ui.call(() -> tables(heading).stream().flatMap(table ->
                IntStream.range(0, Math.min(10, table.getItemCount())).mapToObj(row -> row(table, row))).toList());
    }

    static String row(Table table, int row) {
        return Ui.call(() -> String.join("|", IntStream.range(0, table.getColumnCount())
                .mapToObj(column -> table.getItem(row).getText(column).strip()).toList())
                .replaceAll("\\|+$", ""));
    }

    static void awaitRows(String heading, String... expected) {
        Ui.awaitEquals(List.of(expected), () -> rows(heading));
    }

    /** Waits for one of the first rows to start like this, and returns its index. */
    static int awaitRow(String heading, String start) {
        List<String> rows = Ui.awaitValue("the row " + start, () -> rows(heading),
                found -> found.stream().anyMatch(row -> row.startsWith(start)));
        return (int) rows.stream().takeWhile(row -> !row.startsWith(start)).count();
    }

    /** Selects the first row of the Verification view that has this name. */
    static void pick(String property) {
        int row = awaitRow("Property", property + "|");
        Table table = table("Property");
        Ui.run(() -> {
            table.setSelection(row);
            table.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Waits for the lines of a proof. */
    static StyledText proof() {
        return Ui.awaitValue("a proof", () -> Ui.call(() -> Ui.controls(StyledText.class).stream()
                .filter(text -> !text.getEditable()).toList()), found -> !found.isEmpty()).get(0);
    }

    /** Clicks the visible link with this text. */
    static void follow(String text) {
        Link link = Ui.awaitValue("the link " + text, () -> Ui.call(() -> Ui.controls(Link.class).stream()
                .filter(found -> found.getText().endsWith(">" + text + "</a>")).toList()),
                found -> !found.isEmpty()).get(0);
        Desktop.focus(link);
        Point size = Ui.call(link::getSize);
        Desktop.click(link, size.x - 20, size.y / 2);
    }

    /** Clicks the middle of a cell with the mouse. */
    static void click(Table table, int row, int column) {
        Desktop.focus(table);
        Rectangle cell = Ui.call(() -> {
            table.showItem(table.getItem(row));
            table.update();
            return table.getItem(row).getBounds(column);
        });
        Desktop.click(table, cell.x + cell.width / 2, cell.y + cell.height / 2);
    }

    /** Presses the visible button whose text starts like this. */
    static void press(String text) {
        Button button = button(text);
        Ui.run(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    /** Like {@link #press}, but does not wait for the effect, which may be a modal dialog. */
    static void push(String text) {
        Button button = button(text);
        Ui.post(() -> button.notifyListeners(SWT.Selection, new Event()));
    }

    /** Presses the item of a visible tool bar that has this text or tool tip. */
    static void useTool(String name) {
        ToolItem tool = Ui.awaitValue("the tool " + name, () -> Ui.call(() -> Ui.controls(ToolBar.class).stream()
                .flatMap(bar -> Arrays.stream(bar.getItems()))
                .filter(item -> (name.equals(item.getToolTipText()) || name.equals(item.getText())) && item.isEnabled())
                .toList()),
                found -> !found.isEmpty()).get(0);
        Ui.run(() -> {
            tool.setSelection(!tool.getSelection());
            tool.notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Waits for the menu of a table to open, and chooses one of its items. */
    static void choose(Table table, String text) {
        Menu menu = Ui.call(table::getMenu);
        Ui.await("the menu", () -> Ui.call(menu::isVisible));
        Ui.run(() -> {
            menu.setVisible(false);
            Arrays.stream(menu.getItems()).filter(item -> item.getText().equals(text)).findFirst().orElseThrow()
                    .notifyListeners(SWT.Selection, new Event());
        });
    }

    /** Waits for the controls of a type in the dialog with this title. */
    static <T extends Control> List<T> inDialog(String title, Class<T> type) {
        return Ui.awaitValue("the dialog " + title, () -> Ui.call(() -> Ui.controls(type).stream()
                .filter(control -> control.getShell().getText().equals(title)).toList()), found -> !found.isEmpty());
    }

    static String clipboard() {
        return Ui.call(() -> {
            Clipboard clipboard = new Clipboard(Display.getCurrent());
            try {
                return String.valueOf(clipboard.getContents(TextTransfer.getInstance()));
            } finally {
                clipboard.dispose();
            }
        });
    }

    private static Button button(String text) {
        return Ui.awaitValue("the button " + text, () -> Ui.call(() -> Ui.controls(Button.class).stream()
                .filter(found -> found.getText().startsWith(text) && found.isEnabled()).toList()),
                found -> !found.isEmpty()).get(0);
    }

    private static List<Table> tables(String heading) {
        return Ui.call(() -> Ui.controls(Table.class).stream()
                .filter(table -> table.getColumnCount() > 0 && table.getColumn(0).getText().equals(heading)).toList());
    }
}
