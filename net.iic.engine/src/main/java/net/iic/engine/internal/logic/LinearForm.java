package net.iic.engine.internal.logic;

import java.util.Arrays;
import java.util.Map;
import java.util.SortedMap;
import net.iic.engine.model.Tokens;

/** A sum of places with weights of either sign. The entries are in the order of their places, and none is zero. */
public final class LinearForm {
    private final int[] places;
    private final long[] weights;

    private LinearForm(int[] places, long[] weights) {
        this.places = places;
        this.weights = weights;
    }

    /** Returns one place with a weight that is not zero. */
    public static LinearForm of(int place, long weight) {
        return new LinearForm(new int[] {place}, new long[] {weight});
    }

    /** Returns {@code plus - minus}. */
    public static LinearForm of(Tokens plus, Tokens minus) {
        return of(plus).plus(1, of(minus), -1);
    }

    /** Returns the form with these weights, of which some may be zero. */
    public static LinearForm of(SortedMap<Integer, Long> weightOfPlace) {
        int[] places = new int[weightOfPlace.size()];
        long[] weights = new long[places.length];
        int size = 0;
        for (Map.Entry<Integer, Long> entry : weightOfPlace.entrySet()) {
            places[size] = entry.getKey();
            weights[size] = entry.getValue();
            size += entry.getValue() == 0 ? 0 : 1;
        }
        return new LinearForm(Arrays.copyOf(places, size), Arrays.copyOf(weights, size));
    }

    private static LinearForm of(Tokens tokens) {
        int[] places = new int[tokens.size()];
        long[] weights = new long[places.length];
        for (int entry = 0; entry < places.length; entry++) {
            places[entry] = tokens.place(entry);
            weights[entry] = tokens.count(entry);
        }
        return new LinearForm(places, weights);
    }

    /** Returns the number of entries. */
    public int size() {
        return places.length;
    }

    /** Returns the place of an entry. */
    public int place(int entry) {
        return places[entry];
    }

    /** Returns the weight of an entry. */
    public long weight(int entry) {
        return weights[entry];
    }

    /** Returns the weight of a place, which is zero if it has no entry. */
    public long get(int place) {
        int entry = Arrays.binarySearch(places, place);
        return entry < 0 ? 0 : weights[entry];
    }

    /** Returns the entries of one sign, 1 or -1, without that sign. */
    public Tokens side(int sign) {
        Tokens.Builder side = Tokens.builder();
        for (int entry = 0; entry < places.length; entry++) {
            side.add(places[entry], Math.max(0, Math.multiplyExact(weights[entry], sign)));
        }
        return side.build();
    }

    /** Returns {@code factor * this + otherFactor * other}. */
    public LinearForm plus(long factor, LinearForm other, long otherFactor) {
        int[] merged = new int[size() + other.size()];
        long[] sums = new long[merged.length];
        int size = 0;
        int left = 0;
        int right = 0;
        while (left < size() || right < other.size()) {
            int place = Math.min(left < size() ? places[left] : Integer.MAX_VALUE,
                    right < other.size() ? other.places[right] : Integer.MAX_VALUE);
            long sum = left < size() && places[left] == place ? Math.multiplyExact(factor, weights[left++]) : 0;
            if (right < other.size() && other.places[right] == place) {
                sum = Math.addExact(sum, Math.multiplyExact(otherFactor, other.weights[right++]));
            }
            merged[size] = place;
            sums[size] = sum;
            size += sum == 0 ? 0 : 1;
        }
        return size == merged.length ? new LinearForm(merged, sums)
                : new LinearForm(Arrays.copyOf(merged, size), Arrays.copyOf(sums, size));
    }

    /** Returns the greatest common divisor of the weights, or 0 if there are none. */
    public long divisor() {
        long divisor = 0;
        for (int entry = 0; entry < weights.length && divisor != 1; entry++) {
            divisor = gcd(divisor, weights[entry]);
        }
        return divisor;
    }

    /** Divides each weight by a number, of either sign, that divides them all. */
    public LinearForm dividedBy(long divisor) {
        if (divisor == 1) {
            return this;
        }
        long[] quotients = new long[weights.length];
        for (int entry = 0; entry < weights.length; entry++) {
            quotients[entry] = divisor == -1 ? Math.negateExact(weights[entry]) : weights[entry] / divisor;
        }
        return new LinearForm(places, quotients);
    }

    /** Tells whether no weight is negative. */
    public boolean isPositive() {
        for (long weight : weights) {
            if (weight < 0) {
                return false;
            }
        }
        return true;
    }

    /** Returns the greatest common divisor of two numbers of either sign. */
    public static long gcd(long first, long second) {
        return second == 0 ? Math.absExact(first) : gcd(second, first % second);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof LinearForm that && Arrays.equals(places, that.places)
                && Arrays.equals(weights, that.weights);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (int entry = 0; entry < places.length; entry++) {
            hash = (hash + places[entry] + (weights[entry] << 20)) * 0x9E3779B97F4A7C15L;
        }
        return Long.hashCode(hash);
    }

    @Override
    public String toString() {
        return side(1) + " - " + side(-1);
    }
}
