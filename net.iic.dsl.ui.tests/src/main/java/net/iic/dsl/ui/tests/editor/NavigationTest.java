package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.iic.dsl.Pn;
import net.iic.dsl.TextRange;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class NavigationTest {
    @Test
    void theHoverShowsCommentTokensAndTransitionsAsText() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK.replace("Threads that", "<b>Threads</b> & more that"));
        String hover = editor.awaitHover(editor.offsetOf("enter: id|le"), text -> text.contains("idle"));
        for (String part : List.of("<b>Threads</b> & more", "any", "enter", "leave")) {
            assertTrue(hover.contains(part), hover);
        }
    }

    @Test
    void theHoverOfAnErrorShowsItsWholeMessage() throws CoreException {
        String text = Nets.LOCK.replace("never critical >= 2", "never \"a <= b\" >= 2");
        NetEditor editor = NetEditor.on(text);
        Ui.await("the error", () -> !editor.errors().isEmpty());
        var error = Pn.compile(text).diagnostics().get(0);
        assertTrue(error.message().contains("<"), error.message());
        editor.awaitHover(error.range().offset() + 1, hover -> hover.replaceAll("\\s", "")
                .contains(error.message().replaceAll("\\s", "")));
    }

    @Test
    void f3GoesToTheDeclaration() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.select("never crit|ical");
        Desktop.press("F3");
        Ui.awaitEquals(new TextRange(editor.offsetOf("place |critical"), "critical".length()), editor::selection);
    }

    @Test
    void occurrencesOfThePlaceAreMarkedButNotTheWordInAComment() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.select("place l|ock");
        Desktop.press("Right");
        Ui.awaitEquals(List.of("lock", "lock", "lock"),
                () -> editor.annotated(mark -> mark.getType().equals("org.eclipse.ui.genericeditor.text")));
    }

    @Test
    void referencesAreListedInTheSearchViewAndLeadBackToTheText() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.select("place lo|ck");
        Desktop.press("ctrl+shift+g");
        Table rows = Controls.awaitControl(Table.class,
                table -> table.getItemCount() == 2 && table.getItem(1).getText().startsWith("7: transition leave"));
        Rectangle second = Ui.call(() -> rows.getItem(1).getBounds());
        Desktop.moveTo(rows, second.x + 20, second.y + second.height / 2);
        Desktop.xdotool("click", "--repeat", "2", "--delay", "20", "1");
        Ui.awaitEquals(new TextRange(editor.offsetOf("-> idle + |lock"), "lock".length()), editor::selection);
        Controls.hideView("org.eclipse.search.ui.views.SearchView");
    }

    @Test
    void theOutlineFollowsTheTextAndLeadsToIt() throws CoreException {
        Ui.run(() -> Ui.page().showView(IPageLayout.ID_OUTLINE));
        NetEditor editor = NetEditor.on(Nets.LOCK);
        editor.typeAtEnd("place more");
        Tree outline = Controls.awaitControl(Tree.class, tree -> Arrays.stream(tree.getItems())
                .map(row -> row.getText().split(" ")[0]).toList()
                .equals(List.of("idle", "lock", "critical", "enter", "leave", "exclusion", "more")));
        Rectangle row = Ui.call(() -> outline.getItem(3).getBounds());
        Desktop.click(outline, row.x + 20, row.y + row.height / 2);
        Ui.awaitEquals(new TextRange(editor.offsetOf("enter"), "enter".length()), editor::selection);
    }

    @Test
    void aLongOutlineComesInParts() throws CoreException {
        Ui.run(() -> Ui.page().showView(IPageLayout.ID_OUTLINE));
        NetEditor editor = NetEditor.on(IntStream.range(0, 250).mapToObj(n -> "const c" + n + " = 0\n")
                .collect(Collectors.joining()));
        Tree outline = Controls.awaitControl(Tree.class,
                tree -> tree.getItemCount() == 3 && tree.getItem(2).getText().equals("c200 … c249"));
        editor.select("const |c123");
        Desktop.press("Right");
        Ui.await("the caret's row", () -> Ui.call(
                () -> outline.getSelectionCount() == 1 && outline.getSelection()[0].getText().startsWith("c123")));
    }

    @Test
    void aDeclarationOfSeveralLinesFoldsAndStaysFoldedWhileTyping() throws CoreException {
        NetEditor editor = NetEditor.on(Nets.LOCK.replace("-> critical\n", "-> critical\n    when idle >= 2\n"));
        editor.select("transition |enter");
        Ui.await("the fold", () -> Ui.call(() -> ((ProjectionViewer) editor.viewer()).getProjectionAnnotationModel()
                .getAnnotationIterator().hasNext()));
        Desktop.press("ctrl+KP_Subtract");
        Ui.awaitEquals(Nets.LOCK, () -> Ui.call(editor.widget()::getText));

        editor.typeOver("|// Threads", "// a\n");
        editor.awaitAnalysis();
        assertEquals("// a\n" + Nets.LOCK, Ui.call(editor.widget()::getText));
    }

    @Test
    void theCaretJumpsToTheMatchingBracket() throws CoreException {
        NetEditor editor = NetEditor.on("const N = (1 + (2 * 3)) * 4\n");
        editor.select("= (|1");
        Desktop.press("ctrl+shift+p");
        Ui.awaitEquals(new TextRange(editor.offsetOf("3)|)"), 0), editor::selection);
    }

    @AfterEach
    void moveThePointerAway() {
        Desktop.moveTo(Ui.shell(), 0, 0);
    }
}
