package net.iic.dsl.ui.internal.editor.presentation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import net.iic.dsl.internal.session.Fact;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.StatusAnnotation;
import net.iic.dsl.ui.internal.editor.ViewerFeature;
import net.iic.dsl.ui.internal.views.Widgets;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.text.ITextViewerExtension5;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CaretListener;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;

/**
 * Paints the {@link LineLabel}s, and passes clicks on to them. They are no code minings, because at the end of a line
 * those widen the last character and lose clicks.
 */
public final class LineLabels extends ViewerFeature {
    private static final String GAP = "   ";
    /** The most of the editor's width that a status takes from a line that leaves no room for it. */
    private static final double LARGEST_SHARE = 0.45;
    private static final int PADDING = 4;
    /** GTK lays its scroll bar over the text. */
    private static final int SCROLL_BAR = 7;
    private static final int LONGEST = 300;

    private SourceViewer viewer;
    private StyledText widget;
    private Draft draft;
    private List<StatusAnnotation.Shown> statuses = List.of();
    private List<Fact> facts = List.of();
    private List<Painted> painted = List.of();
    private Optional<Rectangle> pressed = Optional.empty();
    private Optional<Rectangle> pointed = Optional.empty();
    private int scrolled;
    private boolean isCrowded;

    @Override
    protected void connect(SourceViewer source, Draft text) {
        viewer = source;
        widget = source.getTextWidget();
        draft = text;
        listen(SWT.Paint, event -> paint(event.gc));
        listen(SWT.Resize, event -> widget.redraw());
        listen(SWT.MouseMove, this::point);
        listen(SWT.MouseDown, event -> pressed = labelAt(event).filter(label -> event.button == 1)
                .map(Painted::bounds));
        listen(SWT.MouseUp, event -> labelAt(event).filter(label -> pressed.equals(Optional.of(label.bounds)))
                .flatMap(label -> label.label.onClick()).ifPresent(Runnable::run));
        CaretListener onCaret = event -> {
            if (isCrowded) {
                widget.redraw();
            }
        };
        widget.addCaretListener(onCaret);
        whileAlive(() -> widget.removeCaretListener(onCaret));
        follow(text, this::repaintIfChanged);
    }

    private void listen(int type, Listener listener) {
        widget.addListener(type, listener);
        whileAlive(() -> widget.removeListener(type, listener));
    }

    private void whileAlive(Runnable step) {
        onDisconnect(() -> {
            if (!widget.isDisposed()) {
                step.run();
            }
        });
    }

    private void repaintIfChanged() {
        List<StatusAnnotation.Shown> now =
                StatusAnnotation.allIn(viewer).stream().map(StatusAnnotation.Placed::status).toList();
        boolean otherFacts = !draft.facts().equals(facts);
        if (!widget.isDisposed() && (otherFacts || !now.equals(statuses))) {
            statuses = now;
            facts = draft.facts();
            widget.redraw();
            if (otherFacts) {
                viewer.updateCodeMinings();
            }
        }
    }

    private void paint(GC gc) {
        if (scrolled != widget.getHorizontalPixel()) {
            // Scrolling has moved the pixels of the labels that keep to the edge.
            scrolled = widget.getHorizontalPixel();
            widget.redraw();
        }
        ITextViewerExtension5 folds = (ITextViewerExtension5) viewer;
        int first = Math.max(0, folds.widgetLine2ModelLine(widget.getLineIndex(0)));
        int last = Math.max(first, folds.widgetLine2ModelLine(widget.getLineIndex(widget.getClientArea().height)));
        Map<Integer, Integer> ends = new HashMap<>();
        painted = new ArrayList<>();
        isCrowded = false;
        Font italic = FontDescriptor.createFrom(widget.getFont()).withStyle(SWT.ITALIC).createFont(gc.getDevice());
        for (LineLabel label : LineLabel.between(viewer, draft, first, last)) {
            int line = folds.modelLine2WidgetLine(label.line());
            if (line >= 0) {
                Point end = widget.getLocationAtOffset(widget.getOffsetAtLine(line) + widget.getLine(line).length());
                // A fact looks like the minings within the line.
                gc.setFont(label.isStatus() ? widget.getFont() : italic);
                draw(gc, label, ends.getOrDefault(line, end.x), end.y).ifPresent(bounds -> {
                    painted.add(new Painted(label, bounds));
                    ends.put(line, bounds.x + bounds.width);
                });
            }
        }
        gc.setFont(widget.getFont());
        italic.dispose();
    }

    /** A status that lacks room is shortened, and if need be laid over the line's end, but never over the caret. */
    private Optional<Rectangle> draw(GC gc, LineLabel label, int lineEnd, int y) {
        int wanted = lineEnd + gc.stringExtent(label.isStatus() ? GAP : "  ").x;
        int edge = widget.getClientArea().width - PADDING - SCROLL_BAR;
        String text = label.isStatus() ? fitted(gc, label.text(), Math.max(edge - wanted, (int) (edge * LARGEST_SHARE)))
                : label.text();
        int width = gc.stringExtent(text).x;
        int x = label.isStatus() ? Math.min(wanted, edge - width) : wanted;
        gc.setForeground(Colours.get(label.colour()));
        if (x < lineEnd + PADDING) {
            isCrowded = true;
            Rectangle cover = new Rectangle(x - PADDING, y, width + 2 * PADDING, widget.getLineHeight());
            if (cover.contains(widget.getLocationAtOffset(widget.getCaretOffset()))) {
                return Optional.empty();
            }
            gc.setBackground(widget.getBackground());
            gc.fillRectangle(cover.x, cover.y, cover.width + SCROLL_BAR, cover.height);
            gc.drawRoundRectangle(cover.x, cover.y, cover.width - 1, cover.height - 1, PADDING, PADDING);
        }
        gc.drawString(text, x, y, true);
        return Optional.of(new Rectangle(x, y, width, widget.getLineHeight()));
    }

    private static String fitted(GC gc, String whole, int room) {
        String text = Widgets.clip(whole, LONGEST);
        for (int length = text.length(); length > 1 && gc.stringExtent(text).x > room; length--) {
            text = Widgets.clip(whole, length - 1);
        }
        return text;
    }

    private void point(Event move) {
        Optional<Painted> label = labelAt(move);
        if (!pointed.equals(label.map(Painted::bounds))) {
            pointed = label.map(Painted::bounds);
            widget.setCursor(label.flatMap(found -> found.label.onClick()).isPresent()
                    ? widget.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            widget.setToolTipText(label.map(found -> found.label.tip().replace("&", "&&")).orElse(null));
        }
    }

    private Optional<Painted> labelAt(Event mouse) {
        return painted.stream().filter(label -> label.bounds.contains(mouse.x, mouse.y)).findFirst();
    }

    private record Painted(LineLabel label, Rectangle bounds) {
    }
}
