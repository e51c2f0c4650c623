package net.iic.dsl.ui.internal.editor;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.Element;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.Category;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.editor.AnnotationSet.Entry;
import net.iic.dsl.ui.internal.editor.StatusAnnotation.Shown;
import net.iic.dsl.ui.internal.verification.Markers;
import net.iic.dsl.ui.internal.verification.SavedFile;
import org.eclipse.jface.text.quickassist.IQuickFixableAnnotation;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;

/**
 * Keeps the problems and statuses of a draft in its annotation model. The editor shows these and hides our markers:
 * markers speak of the saved text only, and a file outside the workspace has none.
 */
public final class DraftAnnotations {
    private static final PropertyStatus STALE = new PropertyStatus.Stale(new PropertyStatus.Unchecked());

    private final Draft draft;
    private final AnnotationSet<Problem> problems;
    private final AnnotationSet<Shown> statuses;

    DraftAnnotations(Draft draft, IAnnotationModel model) {
        this.draft = draft;
        problems = new AnnotationSet<>(model, ProblemAnnotation::new);
        statuses = new AnnotationSet<>(model, StatusAnnotation::new);
    }

    /** Tells whether the platform has a hover for one of our annotations in a range. */
    public static boolean explain(ISourceViewer viewer, TextRange range) {
        if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension2 model) {
            Iterator<Annotation> found = model.getAnnotationIterator(range.offset(), range.length(), true, true);
            while (found.hasNext()) {
                Annotation annotation = found.next();
                if (annotation instanceof ProblemAnnotation
                        || annotation instanceof StatusAnnotation status && status.isUnderlined()) {
                    return true;
                }
            }
        }
        return false;
    }

    void update() {
        Optional<Snapshot<SavedFile>> saved = draft.snapshot();
        Optional<DraftAnalysis> analysis = draft.currentAnalysis();
        if (saved.isPresent() && !saved.get().stale()) {
            showProblems(saved.get().source().diagnostics(), saved.get().warnings());
            statuses.show(statusesOf(saved.get()));
        } else if (analysis.isPresent()) {
            showProblems(analysis.get().compilation().diagnostics(), List.of());
            statuses.show(saved.isEmpty() ? List.of() : analysis.get().outline().stream()
                    .filter(entry -> entry.category() == Category.PROPERTY)
                    .map(entry -> stale(entry.name(), entry.nameRange())).toList());
        } else {
            statuses.show(statuses.entries().stream()
                    .map(entry -> stale(entry.value().property(), entry.range())).toList());
        }
    }

    void clear() {
        problems.show(List.of());
        statuses.show(List.of());
    }

    private void showProblems(List<Diagnostic> diagnostics, List<Diagnostic> warnings) {
        Set<Diagnostic> fixable = draft.currentAnalysis().map(DraftAnalysis::fixable).orElse(Set.of());
        problems.show(Markers.worthShowing(diagnostics, warnings).stream()
                .map(found -> new Entry<>(new Problem(found.isError(), found.message(), fixable.contains(found)),
                        found.range()))
                .toList());
    }

    private static List<Entry<Shown>> statusesOf(Snapshot<SavedFile> snapshot) {
        List<Entry<Shown>> entries = new ArrayList<>();
        for (int index = 0; index < snapshot.claims().size(); index++) {
            entries.add(new Entry<>(Shown.of(snapshot.claims().get(index).name(), snapshot.status(index)),
                    snapshot.source().compilation().orElseThrow().sourceMap()
                            .name(new Element(Element.Kind.PROPERTY, index))));
        }
        return entries;
    }

    private static Entry<Shown> stale(String property, TextRange range) {
        return new Entry<>(Shown.of(property, STALE), range);
    }

    private record Problem(boolean isError, String message, boolean fixable) {
    }

    static final class ProblemAnnotation extends Annotation implements IQuickFixableAnnotation {
        private final boolean fixable;

        private ProblemAnnotation(Problem problem) {
            super("org.eclipse.ui.workbench.texteditor." + (problem.isError ? "error" : "warning"), false,
                    PopUps.wrap(problem.message));
            fixable = problem.fixable;
        }

        @Override
        public void setQuickFixable(boolean state) {
            // The analysis has decided that.
        }

        @Override
        public boolean isQuickFixableStateSet() {
            return true;
        }

        @Override
        public boolean isQuickFixable() {
            return fixable;
        }
    }
}
