package net.iic.dsl.internal.editor;

import java.util.List;

import net.iic.dsl.TextRange;

/**
 * Colours one changing text, without the parser: the work for an edit grows with the declarations that it touches,
 * not with the text. For use by one thread.
 */
public final class Highlighter {
    /** Starts with a text, which is not kept. */
    public Highlighter(CharSequence text) {
    }

    /**
     * Takes note of an edit; call it for each one.
     *
     * @param text after the edit
     * @return the part of the new text whose colours may have changed
     */
    public TextRange edited(CharSequence text, int offset, int removed, int inserted) {
        throw new UnsupportedOperationException();
    }

    /** Returns the coloured stretches that overlap a range, in order. What lies between them is plain. */
    public List<Span> spans(CharSequence text, TextRange range) {
        throw new UnsupportedOperationException();
    }

    /** A stretch of one colour. */
    public record Span(TextRange range, Style style) {
    }

    /** The colours. {@code DECLARATION} is a name where it is introduced, quoted or not. */
    public enum Style { KEYWORD, COMMENT, NUMBER, QUOTED_NAME, DECLARATION, OPERATOR }
}
