package net.iic.engine.internal.format.text;

/** Keeps users' text from being read as XML. */
public final class Markup {
    private static final int REPLACEMENT = 0xFFFD;

    private Markup() {
    }

    /** Escapes text for an element or a quoted attribute. What XML cannot hold at all becomes U+FFFD. */
    public static String escape(String text) {
        StringBuilder result = new StringBuilder(text.length());
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            int next = text.codePointAt(index);
            switch (next) {
                case '&' -> result.append("&amp;");
                case '<' -> result.append("&lt;");
                case '>' -> result.append("&gt;");
                case '"' -> result.append("&quot;");
                case '\t', '\n', '\r', 0x85, 0xA0, 0x2028 -> result.append("&#").append(next).append(';');
                default -> result.appendCodePoint(canHold(next) ? next : REPLACEMENT);
            }
        }
        return result.toString();
    }

    /** Tells whether XML 1.0 has a way to write a code point. */
    public static boolean canHold(int codePoint) {
        if (codePoint < ' ') {
            return codePoint == '\t' || codePoint == '\n' || codePoint == '\r';
        }
        return codePoint < Character.MIN_SURROGATE || codePoint > Character.MAX_SURROGATE && codePoint <= REPLACEMENT
                || codePoint >= Character.MIN_SUPPLEMENTARY_CODE_POINT;
    }
}
