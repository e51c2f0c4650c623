package net.iic.dsl.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.session.Fact;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.editor.StatusAnnotation;
import net.iic.dsl.ui.internal.editor.presentation.FactMinings;
import net.iic.dsl.ui.internal.editor.presentation.LineLabel;
import net.iic.dsl.ui.tests.harness.Desktop;
import net.iic.dsl.ui.tests.harness.Ui;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Cursor;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;

/** An open editor, as a user sees and works it. */
record NetEditor(ITextEditor part, SourceViewer viewer) {
    private static final String ERROR = "org.eclipse.ui.workbench.texteditor.error";

    static NetEditor on(String text) throws CoreException {
        return open(Nets.write("net.pn", text));
    }

    static NetEditor open(IFile file) {
        return of((ITextEditor) Ui.call(() -> IDE.openEditor(Ui.page(), file)));
    }

    static NetEditor of(ITextEditor part) {
        NetEditor editor = new NetEditor(part, Ui.call(() -> Editors.viewer(part).orElseThrow()));
        editor.focus();
        editor.awaitAnalysis();
        return editor;
    }

    /** Waits for the active editor to show a file of this name. */
    static NetEditor opened(String name) {
        return of((ITextEditor) Ui.awaitValue("an editor on " + name, () -> Ui.call(Ui.page()::getActiveEditor),
                part -> part != null && part.getEditorInput().getName().equals(name)));
    }

    IFile file() {
        return part.getEditorInput().getAdapter(IFile.class);
    }

    StyledText widget() {
        return viewer.getTextWidget();
    }

    String text() {
        return Ui.call(() -> viewer.getDocument().get());
    }

    void focus() {
        Ui.run(() -> Ui.page().activate(part));
        Desktop.focus(widget());
    }

    void awaitAnalysis() {
        Ui.await("the analysis", () -> Ui.call(() -> Editors.draft(part).flatMap(Draft::currentAnalysis).isPresent()));
        Ui.flush();
    }

    void awaitText(String expected) {
        Ui.awaitEquals(expected, this::text);
    }

    /** Finds a piece of text in which {@code |} marks the offset that is meant. */
    int offsetOf(String marked) {
        int start = text().indexOf(marked.replace("|", ""));
        assertTrue(start >= 0, marked);
        return start + Math.max(0, marked.indexOf('|'));
    }

    /** Selects what lies between two bars of a piece of text, or puts the caret at its only bar. */
    void select(String marked) {
        int start = offsetOf(marked);
        int length = Math.max(0, marked.lastIndexOf('|') - marked.indexOf('|') - 1);
        Ui.run(() -> part.selectAndReveal(start, length));
    }

    TextRange selection() {
        return Ui.call(() -> new TextRange(viewer.getSelectedRange().x, viewer.getSelectedRange().y));
    }

    void typeOver(String marked, String keys) {
        select(marked);
        typeHere(keys);
    }

    void typeAtEnd(String keys) {
        Ui.run(() -> part.selectAndReveal(viewer.getDocument().getLength(), 0));
        typeHere(keys);
    }

    void typeHere(String keys) {
        String before = text();
        TextRange replaced = selection();
        Desktop.type(keys);
        awaitText(before.substring(0, replaced.offset()) + keys + before.substring(replaced.end()));
    }

    void setText(String text) {
        Ui.run(() -> viewer.getDocument().set(text));
    }

    void save() {
        Desktop.press("ctrl+s");
        Ui.await("the save", () -> !Ui.call(part::isDirty));
    }

    /** Returns a point inside the character at an offset, in the widget's coordinates. */
    Point pointAt(int offset) {
        return Ui.call(() -> {
            Point corner = widget().getLocationAtOffset(((ProjectionViewer) viewer).modelOffset2WidgetOffset(offset));
            return new Point(corner.x + 2, corner.y + widget().getLineHeight() / 2);
        });
    }

    /** The first move only enters the widget; a hover needs one within it. */
    void hoverAt(int offset) {
        Point point = pointAt(offset);
        Desktop.moveTo(widget(), point.x, point.y + 1);
        Ui.flush();
        Desktop.moveTo(widget(), point.x, point.y);
    }

    /** Rests the pointer on a character until the hover is as wanted. Any other event cancels one, so it retries. */
    String awaitHover(int offset, Predicate<String> wanted) {
        AtomicLong nextTry = new AtomicLong(System.nanoTime());
        return Ui.awaitValue("the hover", () -> {
            if (Controls.hoverText().isEmpty() && System.nanoTime() - nextTry.get() >= 0) {
                hoverAt(offset);
                nextTry.set(System.nanoTime() + TimeUnit.SECONDS.toNanos(3));
            }
            return Controls.hoverText();
        }, wanted);
    }

    void clickGutter(String marked) {
        Control icons = Ui.call(() -> ((CompositeRuler) part.getAdapter(IVerticalRulerInfo.class))
                .getDecoratorIterator().next().getControl());
        // The platform acts on the click once it cannot become a double click, and fails if the editor is closed.
        AtomicBoolean settled = new AtomicBoolean();
        Ui.run(() -> icons.addListener(SWT.MouseUp, click -> click.display
                .timerExec(click.display.getDoubleClickTime() + 50, () -> settled.set(true))));
        Desktop.click(icons, Ui.call(icons::getSize).x / 2, pointAt(offsetOf(marked)).y);
        Ui.await("the click to take effect", settled::get);
    }

    List<String> errors() {
        return annotated(annotation -> annotation.getType().equals(ERROR));
    }

    /** Returns the pieces of text under the chosen annotations, in order. */
    List<String> annotated(Predicate<Annotation> chosen) {
        return Ui.call(() -> {
            IAnnotationModel model = viewer.getAnnotationModel();
            List<Position> positions = new ArrayList<>();
            model.getAnnotationIterator().forEachRemaining(annotation -> {
                if (chosen.test(annotation)) {
                    positions.add(model.getPosition(annotation));
                }
            });
            String text = text();
            return positions.stream().sorted(Comparator.comparingInt(Position::getOffset))
                    .map(position -> text.substring(position.offset, position.offset + position.length)).toList();
        });
    }

    /** Returns what the properties show at the ends of their lines, without the times. */
    List<String> statuses() {
        return Ui.call(() -> StatusAnnotation.allIn(viewer).stream()
                .map(placed -> Nets.withoutTime(placed.status().label())).toList());
    }

    /** Returns what is shown beside the text: the facts within lines, and then all at the ends of lines. */
    List<String> labels() {
        return Ui.call(() -> {
            Draft draft = Editors.draft(part).orElseThrow();
            return Stream.concat(FactMinings.of(draft).stream().map(Fact::label),
                    LineLabel.between(viewer, draft, 0, viewer.getDocument().getNumberOfLines() - 1).stream()
                            .map(LineLabel::text)).toList();
        });
    }

    /** Moves the pointer to a point until a label there turns it into a hand, and clicks. */
    void clickLabel(int x, int y) {
        Cursor hand = Ui.call(() -> widget().getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        AtomicInteger moves = new AtomicInteger();
        Ui.await("the pointer to find the label", () -> {
            Desktop.moveTo(widget(), x + moves.incrementAndGet() % 2, y);
            return Ui.call(widget()::getCursor) == hand;
        });
        Desktop.xdotool("click", "1");
    }

    void awaitStatuses(String... expected) {
        Ui.awaitEquals(List.of(expected), this::statuses);
    }
}
