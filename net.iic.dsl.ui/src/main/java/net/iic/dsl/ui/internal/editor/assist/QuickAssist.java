package net.iic.dsl.ui.internal.editor.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.editor.StatusAnnotation;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.quickassist.IQuickFixableAnnotation;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.MarkerAnnotation;

/** Offers the fixes for the problems, properties and inferred facts on the caret's line, saved or not. */
public final class QuickAssist implements IQuickAssistProcessor {
    private static final int MOST_PROBLEMS = 10;

    @Override
    public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
        ISourceViewer viewer = context.getSourceViewer();
        Optional<Draft> draft = Draft.of(viewer.getDocument());
        Optional<ITextEditor> editor = Editors.containing(viewer);
        if (draft.isEmpty() || editor.isEmpty()) {
            return null;
        }
        Set<String> labels = offeredForMarkers(context);
        return fixesAt(viewer, draft.get(), context.getOffset()).stream().filter(fix -> labels.add(fix.label()))
                .map(fix -> new Offer(editor.get(), fix)).toArray(ICompletionProposal[]::new);
    }

    @Override
    public boolean canFix(Annotation annotation) {
        return annotation instanceof IQuickFixableAnnotation fixable && fixable.isQuickFixableStateSet()
                && fixable.isQuickFixable();
    }

    @Override
    public boolean canAssist(IQuickAssistInvocationContext context) {
        return false;
    }

    @Override
    public String getErrorMessage() {
        return null;
    }

    private static List<Fix> fixesAt(ISourceViewer viewer, Draft draft, int caret) {
        List<Fix> fixes = new ArrayList<>();
        TextRange line;
        try {
            IRegion region = viewer.getDocument().getLineInformationOfOffset(caret);
            line = new TextRange(region.getOffset(), region.getLength());
        } catch (BadLocationException noCaret) {
            return fixes;
        }
        PnDocument source = draft.current();
        source.compilation().diagnostics().stream()
                .filter(problem -> line.touches(problem.range().offset()) || problem.range().touches(caret))
                .sorted(Comparator.comparing(problem -> !problem.range().touches(caret))).limit(MOST_PROBLEMS)
                .forEach(problem -> fixes.addAll(Fix.forProblem(source, problem)));
        draft.snapshot().ifPresent(snapshot -> StatusAnnotation.allIn(viewer).stream()
                .filter(placed -> line.touches(placed.offset()))
                .forEach(placed -> fixes.addAll(Fix.forProperty(snapshot, placed.status().property()))));
        draft.facts().stream().filter(fact -> line.touches(fact.name().offset())).limit(MOST_PROBLEMS)
                .forEach(fact -> fixes.add(Fix.forFact(source, fact)));
        return fixes;
    }

    /** The Generic Editor lists the fixes of the markers around the selection by itself. */
    private static Set<String> offeredForMarkers(IQuickAssistInvocationContext context) {
        Set<String> labels = new HashSet<>();
        IAnnotationModel model = context.getSourceViewer().getAnnotationModel();
        int end = context.getOffset() + Math.max(0, context.getLength());
        model.getAnnotationIterator().forEachRemaining(annotation -> {
            Position position = model.getPosition(annotation);
            if (annotation instanceof MarkerAnnotation marked && position != null
                    && position.getOffset() <= context.getOffset()
                    && end <= position.getOffset() + position.getLength()) {
                for (IMarkerResolution resolution : IDE.getMarkerHelpRegistry().getResolutions(marked.getMarker())) {
                    labels.add(resolution.getLabel());
                }
            }
        });
        return labels;
    }

    private record Offer(ITextEditor editor, Fix fix) implements ICompletionProposal {
        @Override
        public void apply(IDocument document) {
            fix.action().accept(editor);
        }

        @Override
        public String getDisplayString() {
            return fix.label();
        }

        @Override
        public Image getImage() {
            return Icons.image(fix.icon());
        }

        @Override
        public Point getSelection(IDocument document) {
            return null;
        }

        @Override
        public String getAdditionalProposalInfo() {
            return null;
        }

        @Override
        public IContextInformation getContextInformation() {
            return null;
        }
    }
}
