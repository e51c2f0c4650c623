package net.iic.dsl;

/**
 * A stretch of a text.
 *
 * @param offset where it starts, counted from 0
 * @param length may be zero
 */
public record TextRange(int offset, int length) {
    /** Returns the range from {@code start} up to, but without, {@code end}. */
    public static TextRange between(int start, int end) {
        return new TextRange(start, end - start);
    }

    /** Returns the first offset after the range. */
    public int end() {
        return offset + length;
    }

    /** Tells whether a caret at this offset is in the range or at one of its ends. */
    public boolean touches(int caret) {
        return offset <= caret && caret <= end();
    }

    /** Cuts the range out of its text. */
    public String in(String text) {
        return text.substring(offset, end());
    }
}
