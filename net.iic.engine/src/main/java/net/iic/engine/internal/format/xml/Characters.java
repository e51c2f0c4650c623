package net.iic.engine.internal.format.xml;

import java.util.List;

import net.iic.engine.internal.format.text.Decoder;
import net.iic.engine.internal.format.text.Markup;

/** Turns the bytes of XML text into strings. */
final class Characters {
    private static final char NO_BREAK_SPACE = 0xA0;

    private Characters() {
    }

    /** Decodes bytes that hold no references. */
    static String decode(byte[] bytes, int start, int end) {
        for (int at = start; at < end; at++) {
            if (bytes[at] < 0) {
                return Decoder.decode(bytes, start, end).replace(NO_BREAK_SPACE, ' ');
            }
        }
        return ascii(bytes, start, end);
    }

    /** The constructor is deprecated for text other than ASCII. Those that take a charset are slow until compiled. */
    @SuppressWarnings("deprecation")
    private static String ascii(byte[] bytes, int start, int end) {
        return new String(bytes, 0, start, end - start);
    }

    /** Decodes bytes, and replaces line ends and references as XML says. Returns null if a reference is unknown. */
    static String unescape(byte[] bytes, int start, int end, boolean inAttribute) {
        for (int at = start; at < end; at++) {
            if (bytes[at] < ' ' || bytes[at] == '&') {
                String text = decode(bytes, start, end).replace("\r\n", "\n").replace('\r', '\n');
                return replaceReferences(inAttribute ? text.replace('\n', ' ').replace('\t', ' ') : text);
            }
        }
        return ascii(bytes, start, end);
    }

    private static String replaceReferences(String text) {
        StringBuilder result = new StringBuilder(text.length());
        int done = 0;
        for (int at = text.indexOf('&'); at >= 0; at = text.indexOf('&', done)) {
            int end = text.indexOf(';', at);
            int character = end < 0 ? -1 : referredTo(text.substring(at + 1, end));
            if (character < 0) {
                return null;
            }
            result.append(text, done, at).appendCodePoint(character);
            done = end + 1;
        }
        return result.append(text, done, text.length()).toString();
    }

    private static int referredTo(String reference) {
        if (!reference.startsWith("#")) {
            int index = List.of("lt", "gt", "amp", "quot", "apos").indexOf(reference);
            return index < 0 ? -1 : "<>&\"'".charAt(index);
        }
        try {
            int code = reference.startsWith("#x") ? Integer.parseInt(reference.substring(2), 16)
                    : Integer.parseInt(reference.substring(1));
            return Character.isValidCodePoint(code) && Markup.canHold(code) ? code : -1;
        } catch (NumberFormatException noNumber) {
            return -1;
        }
    }
}
