package net.iic.dsl.ui.internal.editor;

import java.util.Iterator;

import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.CompositeRuler;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.jface.text.source.IAnnotationModelExtension2;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.IVerticalRulerColumn;
import org.eclipse.jface.text.source.IVerticalRulerInfo;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.texteditor.ITextEditor;

/** A click on a light bulb offers its fixes; a click on a status opens the Verification view. */
final class GutterClicks implements Listener {
    private final ITextEditor editor;
    private final SourceViewer viewer;
    private final CompositeRuler ruler;

    private GutterClicks(ITextEditor editor, SourceViewer viewer, CompositeRuler ruler) {
        this.editor = editor;
        this.viewer = viewer;
        this.ruler = ruler;
    }

    /** Returns what takes the listener off again. */
    static Runnable install(ITextEditor editor, SourceViewer viewer) {
        if (editor.getAdapter(IVerticalRulerInfo.class) instanceof CompositeRuler ruler) {
            // The ruler's own listeners would also hear of clicks on line numbers and folds.
            Iterator<IVerticalRulerColumn> columns = ruler.getDecoratorIterator();
            Control icons = columns.hasNext() ? columns.next().getControl() : null;
            if (icons != null) {
                Listener listener = new GutterClicks(editor, viewer, ruler);
                icons.addListener(SWT.MouseUp, listener);
                return () -> {
                    if (!icons.isDisposed()) {
                        icons.removeListener(SWT.MouseUp, listener);
                    }
                };
            }
        }
        return () -> { };
    }

    @Override
    public void handleEvent(Event click) {
        int line = ruler.toDocumentLineNumber(click.y);
        if (click.button != 1 || line < 0 || offerFixes(line)) {
            return;
        }
        StatusAnnotation.allIn(viewer).stream().filter(placed -> placed.line() == line).findFirst()
                .ifPresent(placed -> placed.status().open(viewer));
    }

    private boolean offerFixes(int line) {
        IAnnotationModel model = viewer.getAnnotationModel();
        IRegion region;
        try {
            region = viewer.getDocument().getLineInformation(line);
        } catch (BadLocationException belowTheText) {
            return false;
        }
        Iterator<Annotation> annotations = ((IAnnotationModelExtension2) model)
                .getAnnotationIterator(region.getOffset(), region.getLength(), false, true);
        while (annotations.hasNext()) {
            Annotation annotation = annotations.next();
            if (annotation instanceof DraftAnnotations.ProblemAnnotation problem && problem.isQuickFixable()) {
                editor.selectAndReveal(model.getPosition(annotation).getOffset(), 0);
                viewer.doOperation(ISourceViewer.QUICK_ASSIST);
                return true;
            }
        }
        return false;
    }
}
