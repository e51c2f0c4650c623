package net.iic.dsl.ui.internal.editor.presentation;

import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;

import net.iic.dsl.ui.internal.UiUpdate;

/** Installs a {@link Colourist}, and has it colour again after scrolling and after a change of theme. */
public final class Colouring extends PresentationReconciler {
    private Colourist colourist;
    private Runnable detach = () -> { };

    @Override
    public void install(ITextViewer viewer) {
        colourist = new Colourist(viewer);
        setDamager(colourist, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(colourist, IDocument.DEFAULT_CONTENT_TYPE);
        super.install(viewer);

        var widget = viewer.getTextWidget();
        UiUpdate follow = new UiUpdate(widget.getDisplay(), colourist::followViewport);
        // Scrolling, resizing and folding have nothing else in common that one could listen to.
        Listener onPaint = event -> follow.request();
        widget.addListener(SWT.Paint, onPaint);

        UiUpdate repaint = new UiUpdate(widget.getDisplay(), viewer::invalidateTextPresentation);
        IPropertyChangeListener onTheme = change -> {
            if (change.getProperty().startsWith(Colours.PREFIX)) {
                repaint.request();
            }
        };
        var themes = PlatformUI.getWorkbench().getThemeManager();
        themes.addPropertyChangeListener(onTheme);

        detach = () -> {
            themes.removePropertyChangeListener(onTheme);
            follow.dispose();
            repaint.dispose();
            if (!widget.isDisposed()) {
                widget.removeListener(SWT.Paint, onPaint);
            }
            colourist.setDocument(null);
        };
    }

    @Override
    protected TextPresentation createPresentation(IRegion damage, IDocument document) {
        return colourist.inWindow(damage).map(shown -> super.createPresentation(shown, document)).orElse(null);
    }

    @Override
    public void uninstall() {
        detach.run();
        super.uninstall();
    }
}
