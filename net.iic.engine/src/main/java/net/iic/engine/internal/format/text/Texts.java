package net.iic.engine.internal.format.text;

import java.util.List;
import java.util.Locale;

/** Puts users' text into messages. */
public final class Texts {
    private static final int QUOTED_LENGTH = 80;
    private static final int LISTED = 5;

    private Texts() {
    }

    /** Spells out the characters that could break a line, steer a terminal or reorder what it shows. */
    public static String printable(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index++) {
            char next = text.charAt(index);
            if (Character.isISOControl(next) || next >= 0x2028 && next <= 0x202E || next >= 0x2066 && next <= 0x2069) {
                result.append(String.format(Locale.ROOT, "\\u%04X", (int) next));
            } else {
                result.append(next);
            }
        }
        return result.toString();
    }

    /** Puts text in quotes, and cuts it short if it is long. */
    public static String quote(String text) {
        return "'" + (text.length() > QUOTED_LENGTH ? text.substring(0, QUOTED_LENGTH) + "..." : text) + "'";
    }

    /** Quotes the first few names, and counts the rest. */
    public static String some(List<String> names) {
        List<String> shown = names.stream().limit(LISTED).map(Texts::quote).toList();
        return String.join(", ", shown) + (names.size() > LISTED ? " and " + (names.size() - LISTED) + " more" : "");
    }

    /** Tells whether a character is a blank of any width, or a byte-order mark left over from joining files. */
    public static boolean isBlank(int character) {
        return character == ' ' || character == '\t' || character == '\f'
                || character >= 0xA0 && (Character.isSpaceChar(character) || character == 0xFEFF);
    }
}
