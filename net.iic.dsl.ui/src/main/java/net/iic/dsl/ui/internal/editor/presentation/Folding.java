package net.iic.dsl.ui.internal.editor.presentation;

import java.util.ArrayList;
import java.util.List;
import net.iic.dsl.TextRange;
import net.iic.dsl.ui.internal.editor.AnnotationSet;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.DraftAnalysis;
import net.iic.dsl.ui.internal.editor.ViewerFeature;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.jface.text.source.projection.ProjectionAnnotation;
import org.eclipse.jface.text.source.projection.ProjectionAnnotationModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;

/** Lets declarations and comments of several lines be folded. */
public final class Folding extends ViewerFeature {
    private AnnotationSet<String> folds;
    private DraftAnalysis shown;

    @Override
    protected void connect(SourceViewer viewer, Draft draft) {
        folds = null;
        shown = null;
        if (viewer instanceof ProjectionViewer projection) {
            follow(draft, () -> draft.currentAnalysis().ifPresent(analysis -> update(projection, analysis)));
        }
    }

    private void update(ProjectionViewer viewer, DraftAnalysis analysis) {
        ProjectionAnnotationModel model = viewer.getProjectionAnnotationModel();
        if (model == null || analysis == shown) {
            return;
        }
        if (folds == null) {
            folds = new AnnotationSet<>(model, type -> new ProjectionAnnotation());
        }
        shown = analysis;
        folds.show(wholeLines(viewer.getDocument(), analysis.folds()));
    }

    private static List<AnnotationSet.Entry<String>> wholeLines(IDocument document, List<TextRange> ranges) {
        List<AnnotationSet.Entry<String>> entries = new ArrayList<>();
        int taken = 0;
        try {
            for (TextRange range : ranges) {
                int last = document.getLineOfOffset(range.end() - 1);
                int start = document.getLineInformationOfOffset(range.offset()).getOffset();
                // Two declarations can share a line, but two folds cannot.
                if (start >= taken) {
                    taken = document.getLineOffset(last) + document.getLineLength(last);
                    entries.add(new AnnotationSet.Entry<>(ProjectionAnnotation.TYPE, TextRange.between(start, taken)));
                }
            }
        } catch (BadLocationException wrongText) {
            throw new IllegalArgumentException("the folds are for another text", wrongText);
        }
        return entries;
    }
}
