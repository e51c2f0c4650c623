package net.iic.dsl.ui.internal.editor.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.codemining.AbstractCodeMiningProvider;
import org.eclipse.jface.text.codemining.ICodeMining;
import org.eclipse.jface.text.codemining.ICodeMiningProvider;
import org.eclipse.jface.text.codemining.LineEndCodeMining;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.events.MouseEvent;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;

import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.StatusAnnotation;
import net.iic.dsl.ui.internal.editor.ViewerFeature;
import net.iic.dsl.ui.internal.workbench.Views;

/** Writes each property's status at the end of its line. A click on it opens the Verification view. */
public final class StatusLabels extends AbstractCodeMiningProvider {
    private static final String GAP = "   ";

    @Override
    public CompletableFuture<List<? extends ICodeMining>> provideCodeMinings(ITextViewer viewer,
            IProgressMonitor monitor) {
        List<ICodeMining> labels = new ArrayList<>();
        if (viewer instanceof ISourceViewer source && viewer.getDocument() != null) {
            try {
                for (StatusAnnotation.Placed placed : StatusAnnotation.allIn(source)) {
                    labels.add(new Label(viewer, placed, this));
                }
            } catch (BadLocationException editedOnAnotherThread) {
                // The edit causes another call.
                labels.clear();
            }
        }
        return CompletableFuture.completedFuture(labels);
    }

    /** Asks for new labels when statuses change; by itself the editor asks only after an edit. */
    public static final class Refresher extends ViewerFeature {
        @Override
        protected void connect(SourceViewer viewer, Draft draft) {
            follow(draft, viewer::updateCodeMinings);
        }
    }

    private static final class Label extends LineEndCodeMining {
        private final ITextViewer viewer;
        private final StatusAnnotation.Shown status;

        Label(ITextViewer viewer, StatusAnnotation.Placed placed, ICodeMiningProvider provider)
                throws BadLocationException {
            super(viewer.getDocument(), placed.line(), provider);
            this.viewer = viewer;
            status = placed.status();
            setLabel(GAP + status.label());
        }

        @Override
        public Point draw(GC gc, StyledText widget, Color colour, int x, int y) {
            Color own = Colours.get(status.icon());
            gc.setForeground(own == null ? colour : own);
            return super.draw(gc, widget, colour, x, y);
        }

        @Override
        public Consumer<MouseEvent> getAction() {
            return click -> Views.showProperty(viewer, status.property());
        }
    }
}
