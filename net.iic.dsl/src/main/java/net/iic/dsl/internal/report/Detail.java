package net.iic.dsl.internal.report;

/**
 * How much of long evidence to word.
 *
 * @param isFull whether nothing is left out
 * @param advice follows the count of the lines that are left out, and may say how to get them
 */
public record Detail(boolean isFull, String advice) {
    /** Everything. */
    public static final Detail FULL = new Detail(true, "");
    /** About a screenful. */
    public static final Detail BRIEF = new Detail(false, "");

    /** Returns {@code most}, or no limit if everything is wanted. */
    int limit(int most) {
        return isFull ? Integer.MAX_VALUE : most;
    }
}
