package net.iic.dsl.ui.internal.views.verification;

import java.util.Optional;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.ui.internal.Theme;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.views.BackgroundTask;
import net.iic.dsl.ui.internal.views.FollowedNet;
import net.iic.dsl.ui.internal.views.Widgets;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.LineBackgroundEvent;
import org.eclipse.swt.custom.LineStyleEvent;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IWorkbenchPage;

/** A proof in the words of the language, with its names linked to their declarations. */
final class ProofPane {
    /** Wrapping makes the widget measure every line. */
    private static final int LONGEST_WRAPPED_TEXT = 20_000;

    private final IWorkbenchPage page;
    private final FollowedNet followed;
    private final Composite control;
    private final Label meaning;
    private final StyledText text;
    private final Label statistics;
    private final Button insert;
    private final BackgroundTask copying;
    private SavedFile source;
    private ProofText proof = ProofText.NOTHING;

    ProofPane(Composite parent, IWorkbenchPage page, FollowedNet followed) {
        this.page = page;
        this.followed = followed;
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(8, 3).extendedMargins(0, 0, 0, 3).applyTo(control);
        meaning = Widgets.paragraph(control);
        insert = new Button(control, SWT.PUSH);
        GridDataFactory.swtDefaults().applyTo(insert);
        insert.setText("Insert as Property");
        insert.setToolTipText("Add the marked line to the file, unless a property says the same");
        insert.addListener(SWT.Selection, event -> insertLine());
        text = new StyledText(control, SWT.READ_ONLY | SWT.MULTI | SWT.V_SCROLL | SWT.H_SCROLL | SWT.BORDER);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).hint(1, 1).applyTo(text);
        statistics = new Label(control, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).hint(1, SWT.DEFAULT).applyTo(statistics);
        copying = new BackgroundTask(control, "Copying the proof", failure -> Widgets.say(meaning, failure));
        configureText();
    }

    Control control() {
        return control;
    }

    /** Starts on the first line that can become a property. */
    void show(ProofText next, SavedFile file) {
        proof = next;
        source = file;
        text.setText("");
        text.setWordWrap(next.text().length() <= LONGEST_WRAPPED_TEXT);
        text.setText(next.text());
        text.setCaretOffset(text.getOffsetAtLine(Math.max(0, next.insertable().nextSetBit(0))));
        text.setVisible(!next.shown().isEmpty());
        insert.setEnabled(canInsert());
        Widgets.setShown(insert, file.compilation().isPresent() && !next.shown().isEmpty());
        Widgets.say(meaning, next.headline());
        Widgets.say(statistics, next.footer());
    }

    /** Copies the selected text, or else the whole proof. */
    void copy() {
        if (text.getSelectionCount() > 0) {
            text.copy();
        } else {
            ProofText whole = proof;
            copying.run(cancellation -> whole.wholeText(), Widgets::copy);
        }
    }

    private void configureText() {
        text.setFont(JFaceResources.getTextFont());
        text.setMargins(4, 2, 4, 2);
        text.setWrapIndent(24);
        text.setAlwaysShowScrollBars(false);
        text.addLineStyleListener(this::styleLinks);
        text.addLineBackgroundListener(this::markCurrentLine);
        text.addCaretListener(event -> {
            insert.setEnabled(canInsert());
            text.redraw();
        });
        text.addListener(SWT.MouseMove, event -> text.setCursor(
                mentionAt(event).isPresent() ? text.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && text.getSelectionCount() == 0) {
                mentionAt(event).ifPresent(this::reveal);
            }
        });
        text.addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.CR) {
                mentionAt(text.getCaretOffset()).ifPresent(this::reveal);
            }
        });
        MenuManager menu = new MenuManager();
        IAction insertLine = Widgets.action("Insert Line as Property", "property", this::insertLine);
        menu.add(insertLine);
        menu.addMenuListener(manager -> insertLine.setEnabled(canInsert()));
        menu.add(Widgets.action("Copy", "views/copy", this::copy));
        text.setMenu(menu.createContextMenu(text));
        text.addListener(SWT.MenuDetect, event -> {
            int offset = text.getOffsetAtPoint(new Point(text.getLeftMargin(), text.toControl(event.x, event.y).y));
            if (event.detail == SWT.MENU_MOUSE && offset >= 0 && text.getSelectionCount() == 0) {
                text.setCaretOffset(offset);
            }
        });
    }

    private void styleLinks(LineStyleEvent event) {
        event.styles = proof.mentions(text.getLineAtOffset(event.lineOffset)).stream()
                .filter(name -> name.range().end() <= event.lineText.length()).map(name -> {
                    StyleRange link = new StyleRange(event.lineOffset + name.range().offset(), name.range().length(),
                            Theme.colour(Theme.palette(text).read()), null);
                    link.underline = true;
                    return link;
                }).toArray(StyleRange[]::new);
    }

    private void markCurrentLine(LineBackgroundEvent event) {
        if (!proof.shown().isEmpty() && text.getLineAtOffset(event.lineOffset) == currentLine()) {
            event.lineBackground = Theme.colour(Theme.palette(text).transition());
        }
    }

    private int currentLine() {
        return text.getLineAtOffset(Math.min(text.getCaretOffset(), text.getCharCount()));
    }

    private Optional<InvariantLine.Mention> mentionAt(Event mouse) {
        return mentionAt(text.getOffsetAtPoint(new Point(mouse.x, mouse.y)));
    }

    private Optional<InvariantLine.Mention> mentionAt(int offset) {
        if (offset < 0) {
            return Optional.empty();
        }
        int line = text.getLineAtOffset(offset);
        return proof.mentionAt(line, offset - text.getOffsetAtLine(line));
    }

    private void reveal(InvariantLine.Mention name) {
        followed.reveal(source.specification().orElseThrow().net(), name.element());
    }

    private boolean canInsert() {
        return proof.insertable().get(currentLine());
    }

    private void insertLine() {
        if (canInsert()) {
            InvariantLine line = proof.shown().get(currentLine());
            Editors.edit(page, source.file(), document -> document.insertProperty(line));
        }
    }
}
