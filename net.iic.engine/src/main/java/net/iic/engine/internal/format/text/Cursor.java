package net.iic.engine.internal.format.text;

import java.io.IOException;
import java.io.Reader;
import java.util.Arrays;
import java.util.Locale;

import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.InputException;

/** Scans the text of a file that is no XML, and knows where the current token began. */
public final class Cursor {
    /** What {@link #peek()} returns after the last character. */
    public static final int END = -1;

    private static final int RECENT_BITS = 13;
    private static final boolean[] IN_NAME = new boolean[128];

    static {
        for (int character = 0; character < IN_NAME.length; character++) {
            IN_NAME[character] = isLetter(character) || isDigit(character);
        }
    }

    private final String file;
    private final Reader in;
    private final char[] buffer = new char[1 << 14];
    private final String[] recent = new String[1 << RECENT_BITS];
    private final char[][] spellings = new char[recent.length][];
    private int position;
    private int limit;
    private int bufferOffset;
    private int line = 1;
    private int lineOffset;
    private int tokenLine = 1;
    private int tokenColumn = 1;

    /** Starts before the first character; {@code file} is for messages. */
    public Cursor(String file, Reader in) {
        this.file = file;
        this.in = in;
    }

    /** Returns the next character without taking it. */
    public int peek() throws IOException {
        return position < limit ? buffer[position] : refill();
    }

    private int refill() throws IOException {
        bufferOffset += limit;
        position = 0;
        limit = Math.max(in.read(buffer), 0);
        return limit == 0 ? END : buffer[0];
    }

    /** Takes the next character if it is the given one, which is no line end. */
    public boolean take(int expected) throws IOException {
        if (peek() != expected) {
            return false;
        }
        position++;
        return true;
    }

    /** Skips blanks and a comment, and starts a token. Returns its first character, which may be a line end. */
    public int skipBlanks() throws IOException {
        int next = peek();
        while (Texts.isBlank(next)) {
            position++;
            next = peek();
        }
        if (next == '#') {
            while (next != END && next != '\n' && next != '\r') {
                position++;
                next = peek();
            }
        }
        startToken();
        return next;
    }

    /** Skips blanks and line ends, but no comment, and starts a token. Returns its first character. */
    public int skipSpace() throws IOException {
        int next = peek();
        while (next == '\n' || next == '\r' || Texts.isBlank(next)) {
            next();
            next = peek();
        }
        startToken();
        return next;
    }

    /** Takes the next character, whatever it is. Any line end counts as one line feed. */
    public int next() throws IOException {
        int next = peek();
        if (next == '\n' || next == '\r') {
            take('\r');
            take('\n');
            line++;
            lineOffset = bufferOffset + position;
            return '\n';
        }
        position += next == END ? 0 : 1;
        return next;
    }

    private void startToken() {
        tokenLine = line;
        tokenColumn = bufferOffset + position - lineOffset + 1;
    }

    /** Skips blanks, comments and line ends, and starts a token. Returns its first character. */
    public int skipLayout() throws IOException {
        int next = position < limit ? buffer[position] : END;
        if (next > '#' && next <= '~') {
            startToken();
            return next;
        }
        next = skipBlanks();
        while (next == '\n' || next == '\r') {
            next();
            next = skipBlanks();
        }
        return next;
    }

    /** Takes the digits that come next, and returns their value. */
    public long number() throws IOException, InputException {
        long value = 0;
        for (int next = peek(); isDigit(next); next = peek()) {
            if (value >= Limits.NUMBER / 10 && value > (Limits.NUMBER - (next - '0')) / 10) {
                throw error(Numbers.PAST_LIMIT);
            }
            value = 10 * value + next - '0';
            position++;
        }
        return value;
    }

    /** Takes the ASCII letters, digits and underscores that come next. */
    public String name() throws IOException, InputException {
        char[] text = buffer;
        int start = position;
        int end = start;
        int hash = 0;
        while (end < limit && text[end] < IN_NAME.length && IN_NAME[text[end]]) {
            hash = 31 * hash + text[end++];
        }
        if (end == limit) {
            return nameAcrossBuffers();
        }
        position = end;
        // Megabytes of rules repeat few names. Reusing their strings spares making and hashing them again.
        int slot = (hash ^ hash >>> RECENT_BITS) & (recent.length - 1);
        if (spellings[slot] == null || !Arrays.equals(spellings[slot], 0, spellings[slot].length, text, start, end)) {
            spellings[slot] = Arrays.copyOfRange(text, start, end);
            recent[slot] = new String(spellings[slot]);
        }
        return recent[slot];
    }

    private String nameAcrossBuffers() throws IOException, InputException {
        StringBuilder name = new StringBuilder();
        for (int next = peek(); isLetter(next) || isDigit(next); next = peek()) {
            append(name, next());
        }
        return name.toString();
    }

    /** Returns the table for {@link #word} of a format in which these ASCII characters end a word. */
    public static boolean[] wordEnds(String punctuation) {
        boolean[] ends = new boolean[IN_NAME.length];
        for (int character = 0; character < ends.length; character++) {
            ends[character] = character <= ' ' || character > '~' || punctuation.indexOf(character) >= 0;
        }
        return ends;
    }

    /** Takes all characters up to a blank, a control character or punctuation; there may be none. */
    public String word(boolean[] ends) throws IOException, InputException {
        int start = position;
        int end = start;
        while (end < limit && buffer[end] < ends.length && !ends[buffer[end]]) {
            end++;
        }
        if (end < limit && buffer[end] < ends.length) {
            position = end;
            return new String(buffer, start, end - start);
        }
        StringBuilder word = new StringBuilder();
        for (int next = peek(); next >= ends.length ? !Texts.isBlank(next) : next >= 0 && !ends[next]; next = peek()) {
            append(word, next());
        }
        return word.toString();
    }

    /** Adds a character to a name, which must stay within the limit. */
    public void append(StringBuilder name, int character) throws InputException {
        if (name.length() == Limits.NAME_LENGTH) {
            throw error(Limits.TOO_LONG);
        }
        name.append((char) character);
    }

    /** Tells whether a character is an ASCII digit. */
    public static boolean isDigit(int character) {
        return character >= '0' && character <= '9';
    }

    /** Tells whether a character is an ASCII letter or an underscore. */
    public static boolean isLetter(int character) {
        return character >= 'a' && character <= 'z' || character >= 'A' && character <= 'Z' || character == '_';
    }

    /** Names the next character for a message. */
    public String describeNext() throws IOException {
        int next = peek();
        if (next == END || next == '\n' || next == '\r') {
            return next == END ? "the end of the file" : "the end of the line";
        }
        String code = String.format(Locale.ROOT, "U+%04X", next);
        if (Character.isISOControl(next) || Character.isSurrogate((char) next)) {
            return "the character " + code;
        }
        return "'" + (char) next + "'" + (next > '~' ? " (" + code + ")" : "");
    }

    /** Returns the line on which the current token starts. */
    public int line() {
        return tokenLine;
    }

    /** Returns the column in which the current token starts. */
    public int column() {
        return tokenColumn;
    }

    /** Returns where the current token starts. */
    public Position position() {
        return new Position(tokenLine, tokenColumn);
    }

    /** Locates an error at an earlier token. */
    public InputException error(Position at, String message) {
        return new InputException(file, at.line(), at.column(), message);
    }

    /** Locates a message at the current token. */
    public Diagnostic diagnostic(String message) {
        return new Diagnostic(file, tokenLine, tokenColumn, message);
    }

    /** Locates an error at the current token. */
    public InputException error(String message) {
        return new InputException(diagnostic(message));
    }
}
