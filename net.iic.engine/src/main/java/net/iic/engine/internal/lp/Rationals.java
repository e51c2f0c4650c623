package net.iic.engine.internal.lp;

/** Recovers the small integers that a floating-point direction stands for. */
public final class Rationals {
    private static final double NOISE = 1e-9;
    private static final double TOLERANCE = 1e-7;
    private static final double LARGEST = 1e15;

    private Rationals() {
    }

    /** Returns natural numbers in the proportions of a vector's positive entries, or null if they are too large. */
    public static long[] toIntegers(SparseVector direction) {
        return toIntegers(direction, false);
    }

    /** Returns integers in the proportions of all entries of a vector, or null if they would be too large. */
    public static long[] toSignedIntegers(SparseVector direction) {
        return toIntegers(direction, true);
    }

    private static long[] toIntegers(SparseVector direction, boolean signed) {
        double[] sizes = new double[direction.size];
        double smallest = Double.POSITIVE_INFINITY;
        for (int entry = 0; entry < sizes.length; entry++) {
            double size = signed ? Math.abs(direction.value(entry)) : direction.value(entry);
            if (size > NOISE) {
                sizes[entry] = size;
                smallest = Math.min(smallest, size);
            }
        }
        double scale = 1 / smallest;
        for (int entry = 0; entry < sizes.length && scale * smallest < LARGEST; entry++) {
            scale *= denominator(sizes[entry] * scale);
        }
        long[] integers = new long[sizes.length];
        for (int entry = 0; entry < sizes.length; entry++) {
            double scaled = sizes[entry] * scale;
            if (!(scaled < LARGEST)) {
                return null;
            }
            integers[entry] = Math.round(Math.copySign(scaled, direction.value(entry)));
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
