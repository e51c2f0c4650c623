package net.iic.dsl.internal.syntax;

import java.util.HexFormat;

/** Goes between names and the ways to write them. */
public final class Names {
    private static final int ZERO_WIDTH_NON_JOINER = 0x200C;
    private static final int ZERO_WIDTH_JOINER = 0x200D;
    private static final int HEX_DIGITS = 4;
    private static final int SHOWN_LENGTH = 60;
    private static final String ESCAPED = "\"\\\n\r\t";
    private static final String ESCAPES = "\"\\nrt";

    private Names() {
    }

    /** Tells whether a code point can be in a name without quotes. Many scripts need marks and joiners in words. */
    public static boolean isNamePart(int character) {
        if (character < Byte.MAX_VALUE) {
            return character == '_' || Character.isLetterOrDigit(character);
        }
        return switch (Character.getType(character)) {
            case Character.NON_SPACING_MARK, Character.COMBINING_SPACING_MARK, Character.LETTER_NUMBER,
                    Character.OTHER_NUMBER -> true;
            default -> Character.isLetterOrDigit(character) || character == ZERO_WIDTH_NON_JOINER
                    || character == ZERO_WIDTH_JOINER;
        };
    }

    /** Writes a name so that it is read as that name in every position: with quotes, unless it is a plain word. */
    public static String spell(String name) {
        return isOneToken(name) && name.charAt(0) != '"' ? name : '"' + escape(name, true) + '"';
    }

    /** Tells whether a text is exactly one name, quoted or not, that no position turns into a keyword. */
    public static boolean isOneToken(String text) {
        Scanner scanner = new Scanner(text, 0);
        Kind kind = scanner.next();
        return (kind == Kind.NAME || kind.isHarmless()) && scanner.start() == 0 && scanner.end() == text.length();
    }

    /** Returns the name that a token stands for. A backslash that starts no escape stands for itself. */
    public static String read(String token) {
        if (token.charAt(0) != '"') {
            return token;
        }
        StringBuilder name = new StringBuilder();
        int offset = 1;
        while (offset < token.length() - 1) {
            char c = token.charAt(offset++);
            int escape = c == '\\' ? ESCAPES.indexOf(token.charAt(offset)) : -1;
            if (escape >= 0) {
                name.append(ESCAPED.charAt(escape));
                offset++;
            } else if (c == '\\' && isCodeEscape(token, offset)) {
                name.append((char) HexFormat.fromHexDigits(token, offset + 1, offset + 1 + HEX_DIGITS));
                offset += 1 + HEX_DIGITS;
            } else {
                name.append(c);
            }
        }
        return name.toString();
    }

    /** Puts a piece of the user's text into a message: short, on one line, and in single quotes. */
    public static String cite(String text) {
        return "'" + escape(shorten(text, SHOWN_LENGTH), false) + "'";
    }

    /** Cuts a text off after some characters, and marks the cut. */
    public static String shorten(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        return text.substring(0, Character.isLowSurrogate(text.charAt(length)) ? length - 1 : length) + "...";
    }

    private static boolean isCodeEscape(String token, int offset) {
        return token.charAt(offset) == 'u' && offset + HEX_DIGITS < token.length()
                && token.substring(offset + 1, offset + 1 + HEX_DIGITS).chars().allMatch(HexFormat::isHexDigit);
    }

    private static String escape(String name, boolean alsoQuotes) {
        StringBuilder text = new StringBuilder();
        for (int character : name.codePoints().toArray()) {
            int escape = ESCAPED.indexOf(character);
            if (escape >= 0 && (alsoQuotes || Character.isISOControl(character))) {
                text.append('\\').append(ESCAPES.charAt(escape));
            } else if (isInvisible(character)) {
                for (char c : Character.toChars(character)) {
                    text.append("\\u").append(HexFormat.of().toHexDigits(c));
                }
            } else {
                text.appendCodePoint(character);
            }
        }
        return text.toString();
    }

    private static boolean isInvisible(int character) {
        return switch (Character.getType(character)) {
            case Character.CONTROL, Character.FORMAT, Character.SURROGATE, Character.LINE_SEPARATOR,
                    Character.PARAGRAPH_SEPARATOR -> !isNamePart(character);
            default -> false;
        };
    }
}
