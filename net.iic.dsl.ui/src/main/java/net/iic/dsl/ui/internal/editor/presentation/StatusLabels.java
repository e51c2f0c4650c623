package net.iic.dsl.ui.internal.editor.presentation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.StatusAnnotation;
import net.iic.dsl.ui.internal.editor.StatusAnnotation.Placed;
import net.iic.dsl.ui.internal.editor.StatusAnnotation.Shown;
import net.iic.dsl.ui.internal.editor.ViewerFeature;

/**
 * Paints each property's status after the end of its line; a click on it opens the Verification view. It is no code
 * mining, because at the end of a line those widen the last character and lose clicks.
 */
public final class StatusLabels extends ViewerFeature {
    private static final String GAP = "   ";

    private SourceViewer viewer;
    private StyledText widget;
    private List<Shown> statuses = List.of();
    private List<Label> painted = List.of();
    private Optional<Shown> pressed = Optional.empty();
    private boolean pointing;

    @Override
    protected void connect(SourceViewer source, Draft draft) {
        viewer = source;
        widget = source.getTextWidget();
        listen(SWT.Paint, event -> paint(event.gc));
        listen(SWT.MouseMove, this::showHand);
        listen(SWT.MouseDown, event -> pressed = statusAt(event).filter(status -> event.button == 1));
        listen(SWT.MouseUp, event -> pressed.filter(status -> statusAt(event).equals(pressed))
                .ifPresent(status -> status.open(viewer)));
        follow(draft, this::repaintIfChanged);
    }

    private void listen(int type, Listener listener) {
        widget.addListener(type, listener);
        onDisconnect(() -> {
            if (!widget.isDisposed()) {
                widget.removeListener(type, listener);
            }
        });
    }

    private void repaintIfChanged() {
        List<Shown> now = StatusAnnotation.allIn(viewer).stream().map(Placed::status).toList();
        if (!now.equals(statuses) && !widget.isDisposed()) {
            statuses = now;
            widget.redraw();
        }
    }

    private void paint(GC gc) {
        List<Label> labels = new ArrayList<>();
        int first = widget.getLineIndex(0);
        int last = widget.getLineIndex(widget.getClientArea().height);
        gc.setFont(widget.getFont());
        for (Placed placed : StatusAnnotation.allIn(viewer)) {
            int line = viewer instanceof ITextViewerExtension5 folded ? folded.modelLine2WidgetLine(placed.line())
                    : placed.line();
            if (first <= line && line <= last) {
                Point at = widget.getLocationAtOffset(widget.getOffsetAtLine(line) + widget.getLine(line).length());
                Rectangle before = labels.isEmpty() ? null : labels.get(labels.size() - 1).bounds;
                int x = (before != null && before.y == at.y ? before.x + before.width : at.x) + gc.stringExtent(GAP).x;
                Shown status = placed.status();
                gc.setForeground(Colours.get(status.icon()));
                gc.drawString(status.label(), x, at.y, true);
                labels.add(new Label(status,
                        new Rectangle(x, at.y, gc.stringExtent(status.label()).x, widget.getLineHeight())));
            }
        }
        painted = labels;
    }

    private void showHand(Event move) {
        if (pointing != statusAt(move).isPresent()) {
            pointing = !pointing;
            widget.setCursor(pointing ? widget.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
        }
    }

    private Optional<Shown> statusAt(Event mouse) {
        return painted.stream().filter(label -> label.bounds.contains(mouse.x, mouse.y)).map(Label::status).findFirst();
    }

    private record Label(Shown status, Rectangle bounds) {
    }
}
