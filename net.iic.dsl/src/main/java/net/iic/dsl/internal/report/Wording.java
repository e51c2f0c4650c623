package net.iic.dsl.internal.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;
import java.util.List;
import java.util.Locale;

/** Numbers, times and lists in text, the same in every locale. */
public final class Wording {
    private static final int NANO_DIGITS = 9;
    private static final String CUT = " ...";

    private Wording() {
    }

    /** Writes a number with its digits in groups of three. */
    public static String number(long value) {
        return value < 1000 ? Long.toString(value) : String.format(Locale.ROOT, "%,d", value);
    }

    /** Returns {@code 1 step} or {@code 2,000 steps}. */
    public static String count(long number, String noun) {
        return number(number) + " " + inflect(number, noun);
    }

    /** Like {@link #count}, with plain digits, for output that scripts read. */
    public static String plainCount(long number, String noun) {
        return number + " " + inflect(number, noun);
    }

    private static String inflect(long number, String noun) {
        if (number == 1) {
            return noun;
        }
        if (noun.endsWith("y")) {
            return noun.substring(0, noun.length() - 1) + "ies";
        }
        return noun + (noun.endsWith("s") ? "es" : "s");
    }

    /** Returns seconds with so many decimals. */
    public static String seconds(Duration time, int decimals) {
        return BigDecimal.valueOf(time.toNanos(), NANO_DIGITS).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** Returns {@code 12 ms} or {@code 3.4 s}. */
    public static String time(Duration time) {
        return time.toSeconds() == 0 ? Math.max(1, time.toMillis()) + " ms" : seconds(time, 1) + " s";
    }

    /** Joins the first {@code most} items with commas, and counts the rest unless that is just one. */
    public static String list(List<String> items, int most) {
        if (items.size() - 1 <= most) {
            return String.join(", ", items);
        }
        return String.join(", ", items.subList(0, most)) + " and " + (items.size() - most) + " more";
    }

    /** Cuts a text to a length, never within a character, and marks the cut. */
    public static String abridge(String text, int length) {
        if (text.length() <= length) {
            return text;
        }
        int end = length - CUT.length();
        return text.substring(0, Character.isLowSurrogate(text.charAt(end)) ? end - 1 : end).stripTrailing() + CUT;
    }

    /** Fills a text up to a width with blanks on the right. */
    public static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
