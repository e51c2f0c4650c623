package net.iic.engine.internal.format.xml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Texts;

/**
 * Cuts the UTF-8 of an XML document into tags and text, and checks that the tags nest. It never loads a DTD or an
 * entity. The JDK's parser does the same, but takes several times as long in a JVM that has just started, which is
 * where most files are read.
 *
 * <p>No tag holds a second {@code <}. So a tag or a text that starts before the last {@code <} in the buffer lies
 * wholly in the buffer, and the loops below need not look for its end.
 */
final class TagScanner {
    /** What {@link #next} has found. */
    static final int START = 0;
    static final int END = 1;
    static final int END_OF_FILE = 2;

    private static final int BUFFER = 1 << 16;
    private static final boolean[] ENDS_A_NAME = new boolean[256];

    static {
        Arrays.fill(ENDS_A_NAME, 0, ' ' + 1, true);
        for (char punctuation : "<>/=\"'&".toCharArray()) {
            ENDS_A_NAME[punctuation] = true;
        }
    }

    private final String file;
    private final InputStream in;
    private final Name.Cache names = new Name.Cache();
    private final Name[] open = new Name[Limits.DEPTH + 1];
    private byte[] buffer = new byte[BUFFER];
    private int position;
    private int limit;
    /** The index of the last {@code <}. At the end of the file, one is put at {@link #limit}. */
    private int lastOpening;
    private boolean exhausted;
    private int line = 1;
    /** The index at which the line would start if each of its characters had one byte. */
    private int lineStart;
    private int depth;
    private boolean selfClosing;
    private boolean broken;
    private boolean passedText;
    private String text = "";
    private String[] attributeNames = new String[8];
    private int[] attributeBounds = new int[2 * attributeNames.length];
    private int attributeCount;

    TagScanner(String file, InputStream in) {
        this.file = file;
        this.in = in;
    }

    /** Moves past the next tag. With {@code keepText}, {@link #text()} then gives what stood before it. */
    int next(boolean keepText) throws IOException, InputException {
        text = "";
        passedText = false;
        if (selfClosing) {
            selfClosing = false;
            depth--;
            return END;
        }
        StringBuilder pieces = null;
        while (true) {
            if (position >= lastOpening && !exhausted) {
                refill();
            }
            int start = position;
            skipText();
            if (keepText && position > start && (passedText || pieces != null)) {
                text = string(start, position, false);
            }
            if (position == lastOpening && !exhausted) {
                refill();
            }
            int kind = position == limit ? -1 : buffer[position + 1];
            if (kind != '!' && kind != '?') {
                text = pieces == null ? text : pieces.append(text).toString();
                return position == limit ? endOfFile() : kind == '/' ? endTag() : startTag();
            }
            pieces = pieces == null ? new StringBuilder(text) : pieces.append(text);
            text = "";
            skipMarkup(keepText ? pieces : null);
        }
    }

    private void skipText() throws InputException {
        byte[] bytes = buffer;
        int at = position;
        for (int next = bytes[at]; next != '<'; next = bytes[++at]) {
            if (next == '\n') {
                line++;
                lineStart = at + 1;
            } else if (next > ' ') {
                passedText = true;
            } else if (next != ' ' && next != '\t') {
                passedText |= next < 0 && noBreakSpace(at) == 0;
                count(at);
            }
        }
        position = at;
        if (passedText && depth == 0) {
            throw malformed(at, "there is text outside the root element");
        }
    }

    /** Keeps the line and column right across a byte that is no printable ASCII. */
    private void count(int at) throws InputException {
        int next = buffer[at];
        if (next == '\n' || next == '\r' && buffer[at + 1] != '\n') {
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
        return buffer[at] == (byte) 0xA0 ? 1 : buffer[at] == (byte) 0xC2 && buffer[at + 1] == (byte) 0xA0 ? 2 : 0;
    }

    private int startTag() throws InputException {
        position++;
        Name name = name();
        attributeCount = 0;
        int next = skipSpace();
        while (next != '>' && next != '/') {
            attribute();
            next = skipSpace();
        }
        selfClosing = next == '/';
        if (selfClosing && buffer[++position] != '>') {
            throw unexpected("'>'");
        }
        position++;
        if (depth == Limits.DEPTH) {
            throw fatal(position - 1, "the elements are nested deeper than the limit of " + Limits.DEPTH);
        }
        if (depth == 0 && open[1] != null) {
            throw malformed(position - 1, "there is a second root element");
        }
        open[++depth] = name;
        return START;
    }

    private void attribute() throws InputException {
        String name = name().qualified();
        if (skipSpace() != '=') {
            throw unexpected("'='");
        }
        position++;
        int quote = skipSpace();
        if (quote != '"' && quote != '\'') {
            throw unexpected("a value in quotes");
        }
        byte[] bytes = buffer;
        int start = position + 1;
        int at = start;
        for (int next = bytes[at]; next != quote; next = bytes[++at]) {
            if (next < ' ') {
                count(at);
            } else if (next == '<') {
                position = at;
                throw unexpected("the end of the value of " + Texts.quote(name));
            }
        }
        position = at + 1;
        addAttribute(name, start, at);
    }

    private void addAttribute(String name, int start, int end) throws InputException {
        for (int index = 0; index < attributeCount; index++) {
            if (attributeNames[index].hashCode() == name.hashCode() && attributeNames[index].equals(name)) {
                throw malformed(end, "the attribute " + Texts.quote(name) + " is given twice");
            }
        }
        if (attributeCount == Limits.ATTRIBUTES) {
            throw fatal(end, "the element has more attributes than the limit of " + Limits.ATTRIBUTES);
        }
        if (attributeCount == attributeNames.length) {
            attributeNames = Arrays.copyOf(attributeNames, 2 * attributeCount);
            attributeBounds = Arrays.copyOf(attributeBounds, 4 * attributeCount);
        }
        attributeBounds[2 * attributeCount] = start;
        attributeBounds[2 * attributeCount + 1] = end;
        attributeNames[attributeCount++] = name;
    }

    private int endTag() throws InputException {
        position += 2;
        if (depth == 0) {
            throw malformed(position, "this end tag closes nothing");
        }
        Name expected = open[depth];
        int end = position + expected.length();
        if (expected.standsAt(buffer, position) && buffer[end] == '>') {
            position = end;
        } else if (!name().qualified().equals(expected.qualified())) {
            throw malformed(position, "expected </" + expected.qualified() + ">");
        } else if (skipSpace() != '>') {
            throw unexpected("'>'");
        }
        position++;
        depth--;
        return END;
    }

    private int endOfFile() throws InputException {
        if (depth > 0) {
            throw malformed(position, "the file ends before </" + open[depth].qualified() + ">");
        }
        return END_OF_FILE;
    }

    private Name name() throws InputException {
        byte[] bytes = buffer;
        int start = position;
        int at = start;
        int hash = 0;
        for (int next = bytes[at]; !ENDS_A_NAME[next & 0xFF]; next = bytes[++at]) {
            if (next < 0 && noBreakSpace(at) > 0 && (next != (byte) 0xA0 || bytes[at - 1] >= 0)) {
                break;
            }
            hash = 31 * hash + next;
        }
        if (at == start) {
            throw unexpected("a name");
        }
        if (at - start > Limits.NAME_LENGTH) {
            throw fatal(start, Limits.TOO_LONG);
        }
        position = at;
        return names.of(bytes, start, at, hash);
    }

    private int skipSpace() throws InputException {
        int next = buffer[position];
        while (next <= ' ' && (next >= 0 || noBreakSpace(position) > 0)) {
            if (next != ' ') {
                count(position);
            }
            next = buffer[++position];
        }
        return next;
    }

    /** Passes a comment, a processing instruction or a document type; or a CDATA section, which is text. */
    private void skipMarkup(StringBuilder pieces) throws IOException, InputException {
        if (isAt("<!--")) {
            skipPast(4, "-->", null);
        } else if (isAt("<?")) {
            skipPast(2, "?>", null);
        } else if (isAt("<![CDATA[") && depth > 0) {
            ByteArrayOutputStream section = pieces == null ? null : new ByteArrayOutputStream();
            skipPast("<![CDATA[".length(), "]]>", section);
            passedText = true;
            if (section != null) {
                pieces.append(Characters.decode(section.toByteArray(), 0, section.size()));
            }
        } else if (isAt("<!DOCTYPE") && open[1] == null) {
            ByteArrayOutputStream doctype = new ByteArrayOutputStream();
            Position start = position(position);
            skipPast(2, ">", doctype);
            if (doctype.toString(StandardCharsets.ISO_8859_1).contains("[")) {
                broken = true;
                throw new InputException(file, start.line(), start.column(), "this DOCTYPE has declarations of its "
                        + "own, and IIC never loads a DTD or an entity: remove it");
            }
        } else {
            throw malformed(position, "expected a comment or a CDATA section after '<!'");
        }
    }

    private void skipPast(int opener, String closer, ByteArrayOutputStream kept) throws IOException, InputException {
        for (position += opener; !isAt(closer); position++) {
            if (position == limit) {
                throw malformed(position, "the file ends before '" + closer + "'");
            }
            if (buffer[position] < ' ') {
                count(position);
            }
            if (kept != null) {
                kept.write(buffer[position]);
            }
        }
        position += closer.length();
    }

    private boolean isAt(String word) throws IOException, InputException {
        if (position >= lastOpening && !exhausted) {
            refill();
        }
        for (int index = 0; index < word.length(); index++) {
            if (position + index == limit || buffer[position + index] != word.charAt(index)) {
                return false;
            }
        }
        return true;
    }

    /** Drops what has been passed, and reads on until a {@code <} lies beyond the position. */
    private void refill() throws IOException, InputException {
        System.arraycopy(buffer, position, buffer, 0, limit - position);
        limit -= position;
        lineStart -= position;
        position = 0;
        lastOpening = 0;
        while (lastOpening == 0 && !exhausted) {
            if (limit > buffer.length / 2) {
                if (limit > Limits.TEXT_BYTES) {
                    throw fatal(0, "a tag or text is longer than the limit of " + (Limits.TEXT_BYTES >> 20) + " MiB");
                }
                buffer = Arrays.copyOf(buffer, 2 * buffer.length);
            }
            int searched = limit;
            int count = in.read(buffer, limit, buffer.length - limit - 2);
            exhausted = count < 0;
            limit += Math.max(count, 0);
            buffer[limit] = '<';
            int at = exhausted ? limit : limit - 1;
            while (at >= searched && buffer[at] != '<') {
                at--;
            }
            lastOpening = at >= searched ? at : 0;
        }
    }

    /** Returns the name of the innermost open element, without its prefix. */
    String elementName() {
        return open[depth].local();
    }

    int depth() {
        return depth;
    }

    /** Tells whether more than blanks stood before the last tag. */
    boolean passedText() {
        return passedText;
    }

    String text() {
        return text;
    }

    int attributeCount() {
        return attributeCount;
    }

    String attributeName(int index) {
        return attributeNames[index];
    }

    String attributeValue(int index) throws InputException {
        return string(attributeBounds[2 * index], attributeBounds[2 * index + 1], true);
    }

    private String string(int start, int end, boolean inAttribute) throws InputException {
        String result = Characters.unescape(buffer, start, end, inAttribute);
        if (result == null) {
            throw malformed(position - 1, "it has an '&' that starts no known reference; write '&amp;'");
        }
        return result;
    }

    boolean isBroken() {
        return broken;
    }

    int line() {
        return line;
    }

    /** Returns the column in which the last tag ends. */
    int column() {
        return Math.max(1, position - lineStart);
    }

    private Position position(int at) {
        return new Position(line, Math.max(1, at - lineStart + 1));
    }

    private InputException unexpected(String wanted) {
        return malformed(position, position == limit ? "the file ends inside a tag" : "expected " + wanted);
    }

    private InputException malformed(int at, String reason) {
        return fatal(at, "this is not well-formed XML: " + reason);
    }

    private InputException fatal(int at, String message) {
        broken = true;
        return new InputException(file, line, position(at).column(), message);
    }
}
