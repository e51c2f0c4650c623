package net.iic.engine.internal.format.xml;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Texts;

/**
 * The part of an XML document's UTF-8 that is in memory, with the position, line and column that reading has reached.
 *
 * <p>No tag holds a second {@code <}. So a tag or a text that starts before the last {@code <} in the window lies
 * wholly in it, and a loop over its bytes need not look for the window's end.
 */
final class Window {
    private static final int FIRST_SIZE = 1 << 16;
    /** The room after the bytes that were read: for a last {@code <}, and for a look at what follows a {@code <}. */
    private static final int LOOKAHEAD = 3;
    private static final boolean[] ENDS_A_NAME = new boolean[256];

    static {
        Arrays.fill(ENDS_A_NAME, 0, ' ' + 1, true);
        for (char punctuation : "<>/=\"'&".toCharArray()) {
            ENDS_A_NAME[punctuation] = true;
        }
    }

    // The scanners use these fields directly: most files are read before the JVM has compiled, and inlined, a getter.
    byte[] bytes = new byte[FIRST_SIZE];
    int position;
    int limit;
    /** The index of the last {@code <}. At the end of the file, one is put at {@link #limit}. */
    int lastOpening;

    private final String file;
    private final InputStream in;
    private boolean exhausted;
    private int line = 1;
    /** The index at which the line would start if each of its characters had one byte. */
    private int lineStart;
    private boolean broken;

    Window(String file, InputStream in) {
        this.file = file;
        this.in = in;
    }

    /** Makes sure that a {@code <} lies beyond the position, unless the file ends there. This may move the bytes. */
    void fill() throws IOException, InputException {
        if (position >= lastOpening && !exhausted) {
            refill();
        }
    }

    private void refill() throws IOException, InputException {
        System.arraycopy(bytes, position, bytes, 0, limit - position);
        limit -= position;
        lineStart -= position;
        position = 0;
        lastOpening = 0;
        while (lastOpening == 0 && !exhausted) {
            if (limit > bytes.length / 2) {
                if (limit > Limits.TEXT_BYTES) {
                    throw fatal(0, "a tag or text is longer than the limit of " + (Limits.TEXT_BYTES >> 20) + " MiB");
                }
                bytes = Arrays.copyOf(bytes, 2 * bytes.length);
            }
            int searched = limit;
            int count = in.read(bytes, limit, bytes.length - limit - LOOKAHEAD);
            exhausted = count < 0;
            limit += Math.max(count, 0);
            bytes[limit] = '<';
            int at = exhausted ? limit : limit - 1;
            while (at >= searched && bytes[at] != '<') {
                at--;
            }
            lastOpening = at >= searched ? at : 0;
        }
    }

    /** Tells whether a word stands at the position. */
    boolean isAt(byte[] word) throws IOException, InputException {
        fill();
        for (int index = 0; index < word.length; index++) {
            if (position + index == limit || bytes[position + index] != word[index]) {
                return false;
            }
        }
        return true;
    }

    /** Moves to the next {@code <}, and tells whether more than blanks stood before it. */
    boolean skipText() throws InputException {
        byte[] text = bytes;
        boolean visible = false;
        int at = position;
        for (int next = text[at]; next != '<'; next = text[++at]) {
            if (next == '\n') {
                line++;
                lineStart = at + 1;
            } else if (next > ' ') {
                visible = true;
            } else if (next != ' ' && next != '\t') {
                visible |= next < 0 && noBreakSpace(at) == 0;
                count(at);
            }
        }
        position = at;
        return visible;
    }

    /** Moves past blanks inside a tag, and returns the byte that follows them. */
    int skipSpace() throws InputException {
        int next = bytes[position];
        while (next <= ' ' && (next >= 0 || noBreakSpace(position) > 0)) {
            if (next != ' ') {
                count(position);
            }
            next = bytes[++position];
        }
        return next;
    }

    /** Reads the name of an element or an attribute. */
    String name() throws InputException {
        int start = position;
        // The second byte of a letter in UTF-8 can be that of a non-breaking space in Windows-1252.
        while (!ENDS_A_NAME[bytes[position] & 0xFF] && noBreakSpace(position) <= (bytes[position - 1] < 0 ? 1 : 0)) {
            position++;
        }
        if (position == start) {
            throw unexpected("a name");
        }
        if (position - start > Limits.NAME_LENGTH) {
            throw fatal(start, Limits.TOO_LONG);
        }
        return Characters.decode(bytes, start, position);
    }

    /** Decodes a text or an attribute's value that lies before the position. */
    String string(int start, int end, boolean inAttribute) throws InputException {
        String result = Characters.unescape(bytes, start, end, inAttribute);
        if (result == null) {
            throw malformed(position - 1, "it has an '&' that starts no known reference; write '&amp;'");
        }
        return result;
    }

    /** Keeps the line and column right across a byte that is no printable ASCII. */
    void count(int at) throws InputException {
        int next = bytes[at];
        if (next == '\n' || next == '\r' && bytes[at + 1] != '\n') {
            line++;
            lineStart = at + 1;
        } else if (next < 0) {
            lineStart += (next & 0xC0) == 0x80 ? 1 : 0;
        } else if (next != '\r' && next != '\t') {
            throw malformed(at, "it holds the control character " + Texts.printable(Character.toString(next)));
        }
    }

    /** Returns the length of a non-breaking space, which pasted XML has even inside tags, or 0. */
    private int noBreakSpace(int at) {
        return bytes[at] == (byte) 0xA0 ? 1 : bytes[at] == (byte) 0xC2 && bytes[at + 1] == (byte) 0xA0 ? 2 : 0;
    }

    int line() {
        return line;
    }

    /** Returns the column of a byte in the present line. */
    int column(int at) {
        return Math.max(1, at - lineStart + 1);
    }

    /** Tells whether one of the errors below has been made, after which nothing more can be read. */
    boolean isBroken() {
        return broken;
    }

    InputException unexpected(String wanted) {
        return malformed(position, position == limit ? "the file ends inside a tag" : "expected " + wanted);
    }

    InputException malformed(int at, String reason) {
        return fatal(at, "this is not well-formed XML: " + reason);
    }

    InputException fatal(int at, String message) {
        return fatal(new Position(line, column(at)), message);
    }

    InputException fatal(Position where, String message) {
        broken = true;
        return new InputException(file, where.line(), where.column(), message);
    }
}
