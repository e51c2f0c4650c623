package net.iic.diagram;

/**
 * Sizes text without a font, so that a picture is the same on every machine. The estimates are for a wide sans-serif
 * face; narrower ones leave a little more room.
 */
public final class Lettering {
    /** The size of the font for names. */
    public static final double NAME = 12;
    /** The size of the font for inscriptions on arcs, and for the legend. */
    public static final double NOTE = 11;

    private static final int LONGEST = 36;
    private static final int FIRST_WIDE_SCRIPT = 0x1100;

    private Lettering() {
    }

    /** Estimates the width of one line of text. */
    public static double width(String text, double size) {
        return size * text.codePoints().mapToDouble(Lettering::ems).sum();
    }

    /** Returns the height of one line of text. */
    public static double height(double size) {
        return Math.ceil(size * 1.25);
    }

    /** Makes a name fit for one short line. It is cut in the middle, because names often differ at the end. */
    public static String shorten(String name) {
        int[] letters = printable(name).codePoints().toArray();
        if (letters.length <= LONGEST) {
            return new String(letters, 0, letters.length);
        }
        int half = LONGEST / 2;
        return new String(letters, 0, half) + "…" + new String(letters, letters.length - half + 1, half - 1);
    }

    /** Replaces line breaks by spaces, and whatever else cannot be shown, or held by XML, by U+FFFD. */
    public static String printable(String text) {
        StringBuilder result = new StringBuilder();
        text.codePoints().forEach(letter -> {
            boolean unfit = Character.isISOControl(letter) || Character.getType(letter) == Character.SURROGATE
                    || letter == 0xFFFE || letter == 0xFFFF;
            result.appendCodePoint(Character.isWhitespace(letter) ? ' ' : unfit ? 0xFFFD : letter);
        });
        return result.toString();
    }

    private static double ems(int letter) {
        if (letter >= FIRST_WIDE_SCRIPT || "mwMW@%".indexOf(letter) >= 0) {
            return 1.0;
        }
        if ("ijlI.,:;'| ".indexOf(letter) >= 0) {
            return 0.33;
        }
        if ("ftr[]()!-".indexOf(letter) >= 0) {
            return 0.41;
        }
        return Character.isUpperCase(letter) || "+=<>×#&".indexOf(letter) >= 0 ? 0.78 : 0.64;
    }
}
