package net.iic.engine.internal.format.xml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;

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
    /** The room after the bytes that were read: for a last {@code <}, and for a look at what follows a {@code <}. */
    private static final int LOOKAHEAD = 3;
    private static final int GROUPS = 256;
    private static final int SHAPES_IN_A_GROUP = 8;
    private static final byte[] COMMENT = ascii("<!--");
    private static final byte[] END_OF_COMMENT = ascii("-->");
    private static final byte[] INSTRUCTION = ascii("<?");
    private static final byte[] CDATA = ascii("<![CDATA[");
    private static final byte[] DOCTYPE = ascii("<!DOCTYPE");
    private static final boolean[] ENDS_A_NAME = new boolean[256];

    static {
        Arrays.fill(ENDS_A_NAME, 0, ' ' + 1, true);
        for (char punctuation : "<>/=\"'&".toCharArray()) {
            ENDS_A_NAME[punctuation] = true;
        }
    }

    private final String file;
    private final InputStream in;
    /** Recent shapes, in groups by the first letters of the name, each with the most recent first. */
    private final TagShape[] shapes = new TagShape[GROUPS * SHAPES_IN_A_GROUP];
    private final TagShape[] open = new TagShape[Limits.DEPTH + 1];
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
    /** The start and the end of each value in the last start tag. */
    private final int[] bounds = new int[2 * Limits.ATTRIBUTES];

    TagScanner(String file, InputStream in) {
        this.file = file;
        this.in = in;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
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
        if (position >= lastOpening || buffer[position] != '<') {
            passText(keepText);
        }
        int kind = buffer[position + 1];
        if (position == limit || kind == '!' || kind == '?') {
            passMarkup(keepText);
            if (position == limit) {
                return endOfFile();
            }
            kind = buffer[position + 1];
        }
        return kind == '/' ? endTag() : startTag();
    }

    /** Moves to the next {@code <}, and makes sure that another one follows it in the buffer. */
    private void passText(boolean keepText) throws IOException, InputException {
        if (position >= lastOpening && !exhausted) {
            refill();
        }
        int start = position;
        skipText();
        if (keepText && passedText) {
            text = string(start, position, false);
        }
        if (position == lastOpening && !exhausted) {
            refill();
        }
    }

    /** Moves on to the next tag, and joins the pieces of a text that comments or CDATA sections cut up. */
    private void passMarkup(boolean keepText) throws IOException, InputException {
        StringBuilder pieces = keepText ? new StringBuilder(text) : null;
        while (position < limit && (buffer[position + 1] == '!' || buffer[position + 1] == '?')) {
            text = "";
            skipMarkup(pieces);
            passText(keepText);
            if (keepText) {
                pieces.append(text);
            }
        }
        text = keepText ? pieces.toString() : "";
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
        int group = (31 * buffer[position + 1] + buffer[position + 2] & GROUPS - 1) * SHAPES_IN_A_GROUP;
        TagShape shape = shapes[group];
        int end = shape == null ? -1 : shape.match(buffer, position, bounds);
        if (end < 0) {
            shape = otherShape(group);
        } else {
            position = end;
        }
        if (depth == Limits.DEPTH || depth == 0 && open[1] != null) {
            throw depth == 0 ? malformed(position - 1, "there is a second root element")
                    : fatal(position - 1, "the elements are nested deeper than the limit of " + Limits.DEPTH);
        }
        selfClosing = shape.isSelfClosing();
        open[++depth] = shape;
        return START;
    }

    /** Reads a tag that differs from the most recent one of its group, and moves its shape to the front. */
    private TagShape otherShape(int group) throws InputException {
        int rank = 0;
        int end = -1;
        while (end < 0 && rank < SHAPES_IN_A_GROUP - 1 && shapes[group + rank] != null) {
            rank++;
            end = shapes[group + rank] == null ? -1 : shapes[group + rank].match(buffer, position, bounds);
        }
        TagShape shape = end < 0 ? parseStartTag() : shapes[group + rank];
        position = Math.max(position, end);
        if (end >= 0 || shape.isReusable()) {
            System.arraycopy(shapes, group, shapes, group + 1, rank);
            shapes[group] = shape;
        }
        return shape;
    }

    private TagShape parseStartTag() throws InputException {
        int start = position++;
        name();
        int nameEnd = position;
        Set<String> attributes = new LinkedHashSet<>();
        int next = skipSpace();
        while (next != '>' && next != '/') {
            String name = name();
            if (attributes.size() == Limits.ATTRIBUTES) {
                throw fatal(position, "the element has more attributes than the limit of " + Limits.ATTRIBUTES);
            }
            value(name, attributes.size());
            if (!attributes.add(name)) {
                throw malformed(position - 1, "the attribute " + Texts.quote(name) + " is given twice");
            }
            next = skipSpace();
        }
        if (next == '/' && buffer[++position] != '>') {
            throw unexpected("'>'");
        }
        return new TagShape(buffer, start, nameEnd, ++position, new ArrayList<>(attributes), bounds);
    }

    private void value(String name, int index) throws InputException {
        if (skipSpace() != '=') {
            throw unexpected("'='");
        }
        position++;
        int quote = skipSpace();
        if (quote != '"' && quote != '\'') {
            throw unexpected("a value in quotes");
        }
        bounds[2 * index] = ++position;
        for (; buffer[position] != quote; position++) {
            if (buffer[position] < ' ') {
                count(position);
            } else if (buffer[position] == '<') {
                throw unexpected("the end of the value of " + Texts.quote(name));
            }
        }
        bounds[2 * index + 1] = position++;
    }

    private int endTag() throws InputException {
        position += 2;
        int end = depth == 0 ? -1 : open[depth].matchName(buffer, position);
        if (end >= 0 && buffer[end] == '>') {
            position = end;
        } else {
            parseEndTag();
        }
        position++;
        depth--;
        return END;
    }

    private void parseEndTag() throws InputException {
        if (depth == 0) {
            throw malformed(position, "this end tag closes nothing");
        }
        if (!name().equals(open[depth].qualifiedName())) {
            throw unexpected("</" + open[depth].qualifiedName() + ">");
        }
        if (skipSpace() != '>') {
            throw unexpected("'>'");
        }
    }

    private int endOfFile() throws InputException {
        if (depth > 0) {
            throw malformed(position, "the file ends before </" + open[depth].qualifiedName() + ">");
        }
        return END_OF_FILE;
    }

    private String name() throws InputException {
        int start = position;
        // The second byte of a letter in UTF-8 can be that of a non-breaking space in Windows-1252.
        while (!ENDS_A_NAME[buffer[position] & 0xFF] && noBreakSpace(position) <= (buffer[position - 1] < 0 ? 1 : 0)) {
            position++;
        }
        if (position == start) {
            throw unexpected("a name");
        }
        if (position - start > Limits.NAME_LENGTH) {
            throw fatal(start, Limits.TOO_LONG);
        }
        return Characters.decode(buffer, start, position);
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
        if (isAt(COMMENT)) {
            skipPast(COMMENT, END_OF_COMMENT, null);
        } else if (isAt(INSTRUCTION)) {
            skipPast(INSTRUCTION, ascii("?>"), null);
        } else if (isAt(CDATA) && depth > 0) {
            ByteArrayOutputStream section = pieces == null ? null : new ByteArrayOutputStream();
            skipPast(CDATA, ascii("]]>"), section);
            passedText = true;
            if (section != null) {
                pieces.append(Characters.decode(section.toByteArray(), 0, section.size()));
            }
        } else if (isAt(DOCTYPE) && open[1] == null) {
            ByteArrayOutputStream doctype = new ByteArrayOutputStream();
            Position start = position(position);
            skipPast(DOCTYPE, ascii(">"), doctype);
            if (doctype.toString(StandardCharsets.ISO_8859_1).contains("[")) {
                broken = true;
                throw new InputException(file, start.line(), start.column(), "this DOCTYPE has declarations of its "
                        + "own, and IIC never loads a DTD or an entity: remove it");
            }
        } else {
            throw malformed(position, "expected a comment or a CDATA section after '<!'");
        }
    }

    private void skipPast(byte[] opener, byte[] closer, ByteArrayOutputStream kept) throws IOException, InputException {
        position += opener.length;
        while (true) {
            int start = position;
            skipPrintable(closer[0]);
            if (kept != null) {
                kept.write(buffer, start, position - start);
            }
            if (isAt(closer)) {
                position += closer.length;
                return;
            }
            if (position == limit) {
                throw malformed(position, "the file ends inside a comment, a CDATA section or the like");
            }
            if (buffer[position] < ' ') {
                count(position);
            }
            if (kept != null) {
                kept.write(buffer[position]);
            }
            position++;
        }
    }

    private void skipPrintable(int stop) {
        int at = position;
        while (at < lastOpening && buffer[at] >= ' ' && buffer[at] != stop) {
            at++;
        }
        position = at;
    }

    private boolean isAt(byte[] word) throws IOException, InputException {
        if (position >= lastOpening && !exhausted) {
            refill();
        }
        for (int index = 0; index < word.length; index++) {
            if (position + index == limit || buffer[position + index] != word[index]) {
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
            int count = in.read(buffer, limit, buffer.length - limit - LOOKAHEAD);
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
        return open[depth].name();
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

    String[] attributeNames() {
        return open[depth].attributeNames();
    }

    /** Returns the number of the id in an attribute, or -1 if the value needs decoding or is too long. */
    int attributeAsId(int index, Ids ids) {
        int start = bounds[2 * index];
        int end = bounds[2 * index + 1];
        return end - start > Limits.NAME_LENGTH ? -1 : ids.numberOf(buffer, start, end, true);
    }

    String attributeValue(int index) throws InputException {
        return string(bounds[2 * index], bounds[2 * index + 1], true);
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
