package net.iic.dsl.internal.syntax;

import java.util.Arrays;

/** Turns offsets into lines and columns. A line ends with LF, CR LF or CR. */
public final class Lines {
    static final char BYTE_ORDER_MARK = 0xFEFF;

    private final String text;
    private final int[] starts;

    /** Reads the whole text once. */
    public Lines(String text) {
        this.text = text;
        starts = new int[1 + breaks(text, 0, text.length())];
        starts[0] = firstOffset(text);
        int line = 1;
        for (int offset = 0; offset < text.length(); offset++) {
            if (endsLine(text, offset)) {
                starts[line++] = offset + 1;
            }
        }
    }

    /** Returns where the first line starts, which is after the byte-order mark if there is one. */
    public static int firstOffset(String text) {
        return !text.isEmpty() && text.charAt(0) == BYTE_ORDER_MARK ? 1 : 0;
    }

    /** Tells whether a character is part of a line end. */
    public static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }

    /** Counts the line ends between two offsets. */
    public static int breaks(String text, int start, int end) {
        int count = 0;
        for (int offset = start; offset < end; offset++) {
            count += endsLine(text, offset) ? 1 : 0;
        }
        return count;
    }

    /** Returns the first line end of a text, or LF if it has none. */
    public static String delimiter(String text) {
        int offset = endOfLine(text, 0);
        if (offset == text.length()) {
            return "\n";
        }
        return text.startsWith("\r\n", offset) ? "\r\n" : text.substring(offset, offset + 1);
    }

    /** Returns the offset of the next line end, or of the end of the text. */
    public static int endOfLine(String text, int offset) {
        int end = offset;
        while (end < text.length() && !isBreak(text.charAt(end))) {
            end++;
        }
        return end;
    }

    /** Returns the first offset of the line that an offset is in. */
    public static int startOfLine(String text, int offset) {
        int first = firstOffset(text);
        int start = offset;
        while (start > first && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        return start;
    }

    /** Tells whether there is only white space before an offset in its line. */
    public static boolean startsLine(String text, int offset) {
        for (int before = offset - 1; before >= 0 && !isBreak(text.charAt(before)); before--) {
            if (!Scanner.isSpace(text.charAt(before))) {
                return false;
            }
        }
        return true;
    }

    /** Counts from 1. */
    public int line(int offset) {
        int found = Arrays.binarySearch(starts, offset);
        return found >= 0 ? found + 1 : Math.max(1, -found - 1);
    }

    /** Counts code points, from 1. */
    public int column(int offset) {
        return 1 + text.codePointCount(Math.min(offset, starts[line(offset) - 1]), offset);
    }

    private static boolean endsLine(String text, int offset) {
        char c = text.charAt(offset);
        return c == '\n' || c == '\r' && !text.startsWith("\n", offset + 1);
    }
}
