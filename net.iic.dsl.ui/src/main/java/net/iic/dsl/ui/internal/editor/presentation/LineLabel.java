package net.iic.dsl.ui.internal.editor.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.session.Fact;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.editor.StatusAnnotation;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.SourceViewer;

/**
 * A few words that the editor shows after the end of a line.
 *
 * @param line of the document, from 0
 * @param text the words
 * @param colour the name of one of the {@link Colours}
 * @param tip the whole story, for a tool tip
 * @param isStatus whether it must stay in sight, even after a line that is wider than the editor
 * @param onClick what a click does, if anything
 */
public record LineLabel(int line, String text, String colour, String tip, boolean isStatus,
        Optional<Runnable> onClick) {
    /** Returns the labels of some lines, the last one included: first the statuses, then the inferred facts. */
    public static List<LineLabel> between(SourceViewer viewer, Draft draft, int first, int last) {
        List<LineLabel> labels = new ArrayList<>();
        for (StatusAnnotation.Placed placed : StatusAnnotation.allIn(viewer)) {
            StatusAnnotation.Shown status = placed.status();
            if (first <= placed.line() && placed.line() <= last) {
                labels.add(new LineLabel(placed.line(), status.label(), status.icon(), status.description(), true,
                        Optional.of(() -> status.open(viewer))));
            }
        }
        try {
            addFacts(viewer, draft, first, last, labels);
        } catch (BadLocationException whileTheTextChanges) {
            // The edit causes another look.
            return labels;
        }
        return labels;
    }

    private static void addFacts(SourceViewer viewer, Draft draft, int first, int last, List<LineLabel> labels)
            throws BadLocationException {
        IDocument document = viewer.getDocument();
        TextRange range = TextRange.between(document.getLineOffset(first),
                document.getLineOffset(last) + document.getLineInformation(last).getLength());
        for (Fact fact : draft.facts()) {
            if (range.touches(fact.name().offset()) && !FactMinings.isWithinLine(fact, draft.current().text())) {
                String tip = fact.description() + (fact.claim().isPresent() ? "\nClick to make this a property."
                        : "\nClick to add a property “bounded”, whose violation shows why.");
                labels.add(new LineLabel(document.getLineOfOffset(fact.name().offset()), fact.label(), "inferred", tip,
                        false, Optional.of(() -> insert(viewer, draft, fact))));
            }
        }
    }

    /** Adds the property of a fact, unless the text has changed since the fact was shown. */
    static void insert(ITextViewer viewer, Draft draft, Fact fact) {
        Editors.containing(viewer).filter(editor -> draft.facts().contains(fact))
                .ifPresent(editor -> Editors.edit(editor.getSite().getPage(), draft.file().orElseThrow(), fact::edit));
    }
}
