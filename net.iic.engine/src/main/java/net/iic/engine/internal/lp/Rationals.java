package net.iic.engine.internal.lp;

/** Recovers the small integers that a floating-point direction stands for. */
public final class Rationals {
    private static final double NOISE = 1e-9;
    private static final double TOLERANCE = 1e-7;
    private static final double LARGEST = 1e15;

    private Rationals() {
    }

    /** Returns natural numbers in the proportions of a vector's entries, or null if they would be too large. */
    public static long[] toIntegers(SparseVector direction) {
        double smallest = Double.POSITIVE_INFINITY;
        for (int entry = 0; entry < direction.size; entry++) {
            if (direction.value(entry) > NOISE) {
                smallest = Math.min(smallest, direction.value(entry));
            }
        }
        double scale = 1 / smallest;
        for (int entry = 0; entry < direction.size && scale * smallest < LARGEST; entry++) {
            if (direction.value(entry) > NOISE) {
                scale *= denominator(direction.value(entry) * scale);
            }
        }
        long[] integers = new long[direction.size];
        for (int entry = 0; entry < direction.size; entry++) {
            double scaled = direction.value(entry) > NOISE ? direction.value(entry) * scale : 0;
            if (!(scaled < LARGEST)) {
                return null;
            }
            integers[entry] = Math.round(scaled);
        }
        return integers;
    }

    /** Returns the first denominator of the number's continued fraction that makes it an integer, or near enough. */
    private static double denominator(double number) {
        double previous = 0;
        double current = 1;
        double rest = number;
        while (current < LARGEST
                && Math.abs(number * current - Math.rint(number * current)) > TOLERANCE + 1e-11 * number * current) {
            rest = 1 / (rest - Math.floor(rest));
            double next = Math.floor(rest) * current + previous;
            previous = current;
            current = next;
        }
        return current;
    }
}
