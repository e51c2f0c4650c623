package net.iic.engine.internal.format.xml;

import java.io.IOException;
import java.io.Reader;

import net.iic.engine.format.InputException;

/**
 * The text that the XML parser sees. The XML declaration and a document type are blanked out, so that the parser never
 * learns of a DTD, and lines and columns stay as they were. Non-breaking spaces, which pasted XML has even inside tags,
 * become spaces.
 */
final class XmlText extends Reader {
    private static final int LONGEST_PROLOG = 1 << 16;
    private static final char NO_BREAK_SPACE = 0xA0;

    private final String file;
    private final Reader in;
    private final StringBuilder head = new StringBuilder();
    private int delivered;
    private IOException failure;

    XmlText(String file, Reader in) throws IOException, InputException {
        this.file = file;
        this.in = in;
        char[] buffer = new char[LONGEST_PROLOG];
        int count = 0;
        while (count >= 0 && head.length() < LONGEST_PROLOG) {
            count = in.read(buffer);
            head.append(buffer, 0, Math.max(count, 0));
        }
        blankProlog();
    }

    private void blankProlog() throws InputException {
        String text = head.toString();
        int at = text.indexOf('<');
        while (at >= 0 && (text.startsWith("<?", at) || text.startsWith("<!", at))) {
            boolean comment = text.startsWith("<!--", at);
            String closer = comment ? "-->" : text.startsWith("<?", at) ? "?>" : ">";
            int end = text.indexOf(closer, at + 2);
            if (closer.equals(">") && (end < 0 || text.substring(at, end).indexOf('[') >= 0)) {
                throw error(text, at, "this DOCTYPE has declarations of its own, and IIC never loads a DTD or "
                        + "an entity: remove it");
            }
            if (end < 0) {
                break;
            }
            for (int index = at; index < end + closer.length(); index++) {
                if (text.charAt(index) != '\n' && text.charAt(index) != '\r') {
                    head.setCharAt(index, ' ');
                }
            }
            at = text.indexOf('<', end);
        }
        if (at < 0 && text.length() < LONGEST_PROLOG) {
            throw error(text, 0, "expected <pnml>, but the file has no XML element");
        }
        if (at < 0 || text.startsWith("<?", at) || text.startsWith("<!", at) || at + 1 == text.length()) {
            throw error(text, Math.max(at, 0), "expected <pnml> within the first " + LONGEST_PROLOG + " characters");
        }
    }

    private InputException error(String text, int offset, String message) {
        String[] lines = text.substring(0, offset).split("\r\n|\r|\n", -1);
        return new InputException(file, lines.length, lines[lines.length - 1].length() + 1, message);
    }

    /** Throws what went wrong below the parser, which passes it off as bad XML or as the end of the file. */
    void rethrowFailure() throws IOException {
        if (failure != null) {
            throw failure;
        }
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
        int count = Math.min(length, head.length() - delivered);
        if (count > 0) {
            head.getChars(delivered, delivered + count, buffer, offset);
            delivered += count;
        } else {
            try {
                count = in.read(buffer, offset, length);
            } catch (IOException cause) {
                failure = cause;
                throw cause;
            }
        }
        for (int index = offset; index < offset + count; index++) {
            if (buffer[index] == NO_BREAK_SPACE) {
                buffer[index] = ' ';
            }
        }
        return count;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
