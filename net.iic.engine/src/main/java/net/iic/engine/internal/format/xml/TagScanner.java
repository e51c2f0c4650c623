package net.iic.engine.internal.format.xml;

import java.io.IOException;
import java.io.InputStream;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;

/**
 * Cuts an XML document into tags and text, and checks that the tags nest. It never loads a DTD or an entity. The JDK's
 * parser does the same, but is slower in a JVM that has just started, which is where most files are read;
 * {@code XmlBenchmark} compares the two.
 */
final class TagScanner {
    /** What {@link #next} has found. */
    static final int START = 0;
    static final int END = 1;
    static final int END_OF_FILE = 2;

    private final Window in;
    private final StartTags startTags;
    private final OtherMarkup otherMarkup;
    /** The elements that are open, from index 1 on. That of the root stays when it has ended. */
    private final TagShape[] open = new TagShape[Limits.DEPTH + 1];
    private int depth;
    private boolean selfClosing;
    private boolean passedText;
    private String text = "";

    TagScanner(String file, InputStream utf8) {
        in = new Window(file, utf8);
        startTags = new StartTags(in);
        otherMarkup = new OtherMarkup(in);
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
        if (in.position >= in.lastOpening || in.bytes[in.position] != '<') {
            passText(keepText);
        }
        int kind = in.bytes[in.position + 1];
        if (in.position == in.limit || kind == '!' || kind == '?') {
            passOtherMarkup(keepText);
            if (in.position == in.limit) {
                return endOfFile();
            }
            kind = in.bytes[in.position + 1];
        }
        return kind == '/' ? endTag() : startTag();
    }

    /** Moves to the next {@code <}, and makes sure that another one follows it in the window. */
    private void passText(boolean keepText) throws IOException, InputException {
        in.fill();
        int start = in.position;
        passedText |= in.skipText();
        if (passedText && depth == 0) {
            throw in.malformed(in.position, "there is text outside the root element");
        }
        if (keepText && passedText) {
            text = in.string(start, in.position, false);
        }
        in.fill();
    }

    /** Moves on to the next tag, and joins the pieces of a text that comments or CDATA sections cut up. */
    private void passOtherMarkup(boolean keepText) throws IOException, InputException {
        StringBuilder pieces = keepText ? new StringBuilder(text) : null;
        while (in.position < in.limit && (in.bytes[in.position + 1] == '!' || in.bytes[in.position + 1] == '?')) {
            text = "";
            if (depth > 0 && otherMarkup.isAtCdata()) {
                otherMarkup.readCdata(pieces);
                passedText = true;
            } else {
                otherMarkup.skip(open[1] == null);
            }
            passText(keepText);
            if (keepText) {
                pieces.append(text);
            }
        }
        text = keepText ? pieces.toString() : "";
    }

    private int startTag() throws InputException {
        TagShape shape = startTags.read();
        if (depth == Limits.DEPTH || depth == 0 && open[1] != null) {
            throw depth == 0 ? in.malformed(in.position - 1, "there is a second root element")
                    : in.fatal(in.position - 1, "the elements are nested deeper than the limit of " + Limits.DEPTH);
        }
        selfClosing = shape.isSelfClosing();
        open[++depth] = shape;
        return START;
    }

    private int endTag() throws InputException {
        in.position += 2;
        int end = depth == 0 ? -1 : open[depth].matchName(in.bytes, in.position);
        if (end >= 0 && in.bytes[end] == '>') {
            in.position = end;
        } else {
            parseEndTag();
        }
        in.position++;
        depth--;
        return END;
    }

    private void parseEndTag() throws InputException {
        if (depth == 0) {
            throw in.malformed(in.position, "this end tag closes nothing");
        }
        if (!in.name().equals(open[depth].qualifiedName())) {
            throw in.unexpected("</" + open[depth].qualifiedName() + ">");
        }
        if (in.skipSpace() != '>') {
            throw in.unexpected("'>'");
        }
    }

    private int endOfFile() throws InputException {
        if (depth > 0) {
            throw in.malformed(in.position, "the file ends before </" + open[depth].qualifiedName() + ">");
        }
        return END_OF_FILE;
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
        return startTags.valueAsId(index, ids);
    }

    String attributeValue(int index) throws InputException {
        return startTags.value(index);
    }

    boolean isBroken() {
        return in.isBroken();
    }

    int line() {
        return in.line();
    }

    /** Returns the column in which the last tag ends. */
    int column() {
        return in.column(in.position - 1);
    }
}
