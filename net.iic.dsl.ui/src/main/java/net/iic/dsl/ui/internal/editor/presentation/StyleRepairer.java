package net.iic.dsl.ui.internal.editor.presentation;

import java.util.Optional;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.Highlighter;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentExtension4;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITextViewerExtension2;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;

/**
 * Turns the {@link Highlighter}'s spans into styles, but only in a window around what is on the screen. The editor
 * asks for all text between two changed annotations, which in a long file would hold up the UI thread.
 */
final class StyleRepairer implements IPresentationDamager, IPresentationRepairer, IDocumentListener {
    private static final int MARGIN = 8000;

    private final ITextViewer viewer;
    private IDocument document;
    private String text = "";
    private Highlighter highlighter = new Highlighter(text);
    private TextRange window = new TextRange(0, 0);
    private TextRange damage;
    private DocumentEvent announced;
    private long stampBefore;

    StyleRepairer(ITextViewer viewer) {
        this.viewer = viewer;
    }

    @Override
    public void setDocument(IDocument next) {
        if (next == document) {
            return;
        }
        if (document != null) {
            document.removeDocumentListener(this);
        }
        document = next;
        announced = null;
        damage = null;
        if (next != null) {
            next.addDocumentListener(this);
            text = next.get();
            highlighter = new Highlighter(text);
            window = new TextRange(0, Math.min(text.length(), 2 * MARGIN));
        }
    }

    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
        announced = event;
        stampBefore = stamp();
    }

    @Override
    public void documentChanged(DocumentEvent event) {
        if (announced != null) {
            takeEdit();
        }
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean partitioningChanged) {
        catchUp();
        // The viewer also makes up events, for text that has not changed but must be painted again.
        int start = event.getOffset();
        int end = start + (event.getText() == null ? 0 : event.getText().length());
        if (damage != null) {
            start = Math.min(start, damage.offset());
            end = Math.max(end, damage.end());
        }
        return new Region(start, Math.min(end, text.length()) - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion region) {
        int start = region.getOffset();
        int end = start + region.getLength();
        // The plain stretches are listed too, or their old styles would stay.
        int covered = start;
        for (Highlighter.Span span : highlighter.spans(text, TextRange.between(start, end))) {
            int from = Math.max(start, span.range().offset());
            int to = Math.min(end, span.range().end());
            if (from < to) {
                addPlain(presentation, covered, from);
                presentation.addStyleRange(style(span.style(), from, to));
                covered = to;
            }
        }
        addPlain(presentation, covered, end);
    }

    /** Returns the part of a region that is worth colouring now. The rest is coloured when the window gets there. */
    Optional<IRegion> inWindow(IRegion region) {
        catchUp();
        damage = null;
        int start = Math.max(region.getOffset(), window.offset());
        int end = Math.min(region.getOffset() + region.getLength(), window.end());
        return start < end ? Optional.of(new Region(start, end - start)) : Optional.empty();
    }

    /** Moves the window if the screen shows text outside it. */
    void followViewport() {
        if (document == null || viewer.getDocument() != document || viewer.getTextWidget() == null) {
            return;
        }
        int top = Math.max(0, viewer.getTopIndexStartOffset());
        int bottom = Math.max(top, viewer.getBottomIndexEndOffset());
        boolean runsOut = window.offset() > Math.max(0, top - MARGIN / 2)
                || window.end() < Math.min(text.length(), bottom + MARGIN / 2);
        if (runsOut) {
            window = TextRange.between(Math.max(0, top - MARGIN), Math.min(text.length(), bottom + MARGIN));
            ((ITextViewerExtension2) viewer).invalidateTextPresentation(window.offset(), window.length());
        }
    }

    /** The viewer hears of an edit, and asks for styles, before the document's ordinary listeners do. */
    private void catchUp() {
        if (announced != null && stamp() != stampBefore) {
            takeEdit();
        }
    }

    private void takeEdit() {
        int offset = announced.getOffset();
        int removed = announced.getLength();
        int inserted = announced.getText() == null ? 0 : announced.getText().length();
        announced = null;
        text = document.get();
        damage = highlighter.edited(text, offset, removed, inserted);
        int start = window.offset() <= offset ? window.offset()
                : Math.max(offset, window.offset() + inserted - removed);
        int end = window.end() < offset ? window.end() : Math.max(offset, window.end() - removed) + inserted;
        window = TextRange.between(start, Math.min(end, text.length()));
    }

    private long stamp() {
        return ((IDocumentExtension4) document).getModificationStamp();
    }

    private static void addPlain(TextPresentation presentation, int from, int to) {
        if (from < to) {
            presentation.addStyleRange(new StyleRange(from, to - from, null, null));
        }
    }

    private static StyleRange style(Highlighter.Style style, int from, int to) {
        String colour = switch (style) {
            case KEYWORD -> "keyword";
            case COMMENT -> "comment";
            case NUMBER -> "number";
            case QUOTED_NAME -> "quotedName";
            case DECLARATION -> "declaration";
            case OPERATOR -> "operator";
        };
        int font = style == Highlighter.Style.KEYWORD ? SWT.BOLD : SWT.NORMAL;
        return new StyleRange(from, to - from, Colours.get(colour), null, font);
    }
}
