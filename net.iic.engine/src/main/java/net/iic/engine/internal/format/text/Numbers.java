package net.iic.engine.internal.format.text;

import java.util.List;
import java.util.Locale;

import net.iic.engine.format.Drawing.Point;

/** Reads the numbers of a file. */
public final class Numbers {
    /** What {@link #natural} returns for a text that is not all digits. */
    public static final long NONE = -1;
    /** What {@link #natural} returns for a number past the limit. */
    public static final long TOO_LARGE = -2;
    /** The message for {@link #TOO_LARGE}. */
    public static final String PAST_LIMIT = "the number is larger than the limit of " + Limits.NUMBER;

    private static final List<String> UNLIMITED = List.of("unlimited", "unbounded", "infinite", "infinity", "inf",
            "none", "\u221e", "-1", Integer.toString(Integer.MAX_VALUE));
    /** Beyond this, a coordinate is a slip, and no drawing could show it beside the others. */
    private static final double FARTHEST = 1e9;

    private Numbers() {
    }

    /** Returns the value of ASCII digits, or {@link #NONE} or {@link #TOO_LARGE}. */
    public static long natural(String text) {
        long value = text.isEmpty() ? NONE : 0;
        for (int index = 0; index < text.length(); index++) {
            int digit = text.charAt(index) - '0';
            if (digit < 0 || digit > 9) {
                return NONE;
            }
            value = value < 0 || value >= Limits.NUMBER / 10 && value > (Limits.NUMBER - digit) / 10 ? TOO_LARGE
                    : 10 * value + digit;
        }
        return value;
    }

    /** Tells whether a text is some tool's word for a capacity that limits nothing. */
    public static boolean isUnlimited(String text) {
        return UNLIMITED.contains(text.strip().toLowerCase(Locale.ROOT));
    }

    /** Returns a point, or null if a coordinate is absent or is no number: a drawing never makes a file fail. */
    public static Point point(String x, String y) {
        double across = coordinate(x);
        double down = coordinate(y);
        return Math.abs(across) < FARTHEST && Math.abs(down) < FARTHEST ? new Point(across, down) : null;
    }

    private static double coordinate(String text) {
        if (text == null || text.isEmpty()) {
            return Double.NaN;
        }
        long whole = natural(text);
        try {
            return whole >= 0 ? whole : Double.parseDouble(text.replace(',', '.'));
        } catch (NumberFormatException notANumber) {
            return Double.NaN;
        }
    }
}
