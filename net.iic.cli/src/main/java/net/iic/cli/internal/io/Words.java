package net.iic.cli.internal.io;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.Duration;

/** Numbers and lengths in text, the same in every locale. */
public final class Words {
    private static final int NANO_DIGITS = 9;
    private static final int MILLIS_PER_SECOND = 1000;

    private Words() {
    }

    /** Returns {@code 1 step} or {@code 2 steps}. */
    public static String count(long number, String noun) {
        String plural = noun.endsWith("y") ? noun.substring(0, noun.length() - 1) + "ies" : noun + "s";
        return number + " " + (number == 1 ? noun : plural);
    }

    /** Returns seconds with so many decimals. */
    public static String seconds(Duration time, int decimals) {
        return BigDecimal.valueOf(time.toNanos(), NANO_DIGITS).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** Returns {@code 12 ms} or {@code 3.4 s}. */
    public static String time(Duration time) {
        return time.toMillis() < MILLIS_PER_SECOND ? Math.max(1, time.toMillis()) + " ms" : seconds(time, 1) + " s";
    }

    /** Cuts a text to a length, and marks the cut. */
    public static String abridge(String text, int length) {
        return text.length() <= length ? text : text.substring(0, length - " ...".length()).stripTrailing() + " ...";
    }

    /** Fills a text up to a width with blanks on the right. */
    public static String pad(String text, int width) {
        return text + " ".repeat(Math.max(0, width - text.length()));
    }
}
