package net.iic.engine.internal.format.xml;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Position;

/** Reads the markup that is no tag: comments, processing instructions, CDATA sections and the document type. */
final class OtherMarkup {
    private static final byte[] COMMENT = ascii("<!--");
    private static final byte[] END_OF_COMMENT = ascii("-->");
    private static final byte[] INSTRUCTION = ascii("<?");
    private static final byte[] CDATA = ascii("<![CDATA[");
    private static final byte[] DOCTYPE = ascii("<!DOCTYPE");

    private final Window in;

    OtherMarkup(Window in) {
        this.in = in;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    boolean isAtCdata() throws IOException, InputException {
        return in.isAt(CDATA);
    }

    /** Moves past a CDATA section, and adds its text to {@code pieces} unless that is null. */
    void readCdata(StringBuilder pieces) throws IOException, InputException {
        ByteArrayOutputStream section = pieces == null ? null : new ByteArrayOutputStream();
        skipPast(CDATA, ascii("]]>"), section);
        if (section != null) {
            pieces.append(Characters.decode(section.toByteArray(), 0, section.size()));
        }
    }

    /** Moves past a comment or a processing instruction, or past a document type that stands before the root. */
    void skip(boolean beforeRoot) throws IOException, InputException {
        if (in.isAt(COMMENT)) {
            skipPast(COMMENT, END_OF_COMMENT, null);
        } else if (in.isAt(INSTRUCTION)) {
            skipPast(INSTRUCTION, ascii("?>"), null);
        } else if (beforeRoot && in.isAt(DOCTYPE)) {
            ByteArrayOutputStream doctype = new ByteArrayOutputStream();
            Position start = new Position(in.line(), in.column(in.position));
            skipPast(DOCTYPE, ascii(">"), doctype);
            if (doctype.toString(StandardCharsets.ISO_8859_1).contains("[")) {
                throw in.fatal(start, "this DOCTYPE has declarations of its own, and IIC never loads a DTD or an "
                        + "entity: remove it");
            }
        } else {
            throw in.malformed(in.position, "expected a comment or a CDATA section after '<!'");
        }
    }

    private void skipPast(byte[] opener, byte[] closer, ByteArrayOutputStream kept) throws IOException, InputException {
        in.position += opener.length;
        while (true) {
            int start = in.position;
            skipPrintable(closer[0]);
            if (kept != null) {
                kept.write(in.bytes, start, in.position - start);
            }
            if (in.isAt(closer)) {
                in.position += closer.length;
                return;
            }
            if (in.position == in.limit) {
                throw in.malformed(in.position, "the file ends inside a comment, a CDATA section or the like");
            }
            if (in.bytes[in.position] < ' ') {
                in.count(in.position);
            }
            if (kept != null) {
                kept.write(in.bytes[in.position]);
            }
            in.position++;
        }
    }

    private void skipPrintable(int stop) {
        byte[] bytes = in.bytes;
        int at = in.position;
        while (at < in.lastOpening && bytes[at] >= ' ' && bytes[at] != stop) {
            at++;
        }
        in.position = at;
    }
}
