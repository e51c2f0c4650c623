package net.iic.dsl.ui.internal.editor.presentation;

import net.iic.dsl.ui.internal.UiUpdate;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.ui.PlatformUI;

/** Installs a {@link StyleRepairer}, and has it colour again after scrolling and after a change of theme. */
public final class Colouring extends PresentationReconciler {
    private StyleRepairer styles;
    private Runnable detach = () -> { };

    @Override
    public void install(ITextViewer viewer) {
        styles = new StyleRepairer(viewer);
        setDamager(styles, IDocument.DEFAULT_CONTENT_TYPE);
        setRepairer(styles, IDocument.DEFAULT_CONTENT_TYPE);
        super.install(viewer);

        var widget = viewer.getTextWidget();
        UiUpdate follow = new UiUpdate(widget.getDisplay(), styles::followViewport);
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
            styles.setDocument(null);
        };
    }

    @Override
    protected TextPresentation createPresentation(IRegion damage, IDocument document) {
        return styles.inWindow(damage).map(shown -> super.createPresentation(shown, document)).orElse(null);
    }

    @Override
    public void uninstall() {
        detach.run();
        super.uninstall();
    }
}
