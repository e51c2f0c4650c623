package net.iic.engine.model;

import java.util.Arrays;

/**
 * A sparse, immutable vector of natural numbers, indexed by place: a marking, one side of a transition, or the weights
 * of a sum. Only positive counts are stored, in the order of their places; walk them with {@link #size()},
 * {@link #place(int)} and {@link #count(int)}. Arithmetic that leaves the range of {@code long} throws
 * {@link ArithmeticException}.
 */
public final class Tokens {
    /** The vector that is zero everywhere. */
    public static final Tokens NONE = new Tokens(new int[0], new long[0]);
    /** From this ratio of lengths on, a merge looks up the places of the shorter vector in the longer. */
    private static final int LOPSIDED = 12;

    private final int[] places;
    private final long[] counts;

    private Tokens(int[] places, long[] counts) {
        this.places = places;
        this.counts = counts;
    }

    /** Returns {@code count} tokens on one place. */
    public static Tokens of(int place, long count) {
        requireNatural(place, count);
        return count == 0 ? NONE : new Tokens(new int[] {place}, new long[] {count});
    }

    /** Returns the vector with {@code counts[p]} tokens on each place {@code p}. The array is not kept. */
    public static Tokens ofDense(long... counts) {
        Builder builder = new Builder();
        for (int place = 0; place < counts.length; place++) {
            builder.add(place, counts[place]);
        }
        return builder.build();
    }

    /** Returns an empty builder. */
    public static Builder builder() {
        return new Builder();
    }

    /** Returns the number of places with a positive count. */
    public int size() {
        return places.length;
    }

    /** Tells whether every count is zero. */
    public boolean isEmpty() {
        return places.length == 0;
    }

    /** Returns the place of an entry, for {@code 0 <= entry < size()}. */
    public int place(int entry) {
        return places[entry];
    }

    /** Returns the positive count of an entry, for {@code 0 <= entry < size()}. */
    public long count(int entry) {
        return counts[entry];
    }

    /** Returns the count on a place, which is zero if it has no entry. */
    public long get(int place) {
        int entry = Arrays.binarySearch(places, place);
        return entry < 0 ? 0 : counts[entry];
    }

    /** Returns the sum of all counts. */
    public long total() {
        long total = 0;
        for (long count : counts) {
            total = Math.addExact(total, count);
        }
        return total;
    }

    /** Tells whether this vector is at least {@code other} on every place. */
    public boolean covers(Tokens other) {
        int mine = 0;
        for (int theirs = 0; theirs < other.places.length; theirs++) {
            int place = other.places[theirs];
            while (mine < places.length && places[mine] < place) {
                mine++;
            }
            if (mine == places.length || places[mine] != place || counts[mine] < other.counts[theirs]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the sum, place by place. */
    public Tokens plus(Tokens other) {
        return isEmpty() ? other : merge(other, Merge.PLUS);
    }

    /** Returns the difference, place by place, with zero where it would be negative. */
    public Tokens minus(Tokens other) {
        return isEmpty() ? this : merge(other, Merge.MINUS);
    }

    /** Returns the maximum, place by place. */
    public Tokens max(Tokens other) {
        return isEmpty() ? other : merge(other, Merge.MAX);
    }

    /** Returns this vector with the count on one place replaced. */
    public Tokens with(int place, long count) {
        long old = get(place);
        return count >= old ? max(of(place, count)) : minus(of(place, old - count));
    }

    private Tokens merge(Tokens other, Merge how) {
        if (other.isEmpty()) {
            return this;
        }
        if (places.length > LOPSIDED * other.places.length) {
            return withFew(other, how);
        }
        if (other.places.length > LOPSIDED * places.length) {
            return how == Merge.MINUS ? minusMany(other) : other.withFew(this, how);
        }
        int[] mergedPlaces = new int[places.length + other.places.length];
        long[] mergedCounts = new long[mergedPlaces.length];
        int size = 0;
        int mine = 0;
        int theirs = 0;
        while (mine < places.length || theirs < other.places.length) {
            int left = mine < places.length ? places[mine] : Integer.MAX_VALUE;
            int right = theirs < other.places.length ? other.places[theirs] : Integer.MAX_VALUE;
            long a = left <= right ? counts[mine++] : 0;
            long b = right <= left ? other.counts[theirs++] : 0;
            long count = how.of(a, b);
            if (count > 0) {
                mergedPlaces[size] = Math.min(left, right);
                mergedCounts[size++] = count;
            }
        }
        return size == mergedPlaces.length ? new Tokens(mergedPlaces, mergedCounts)
                : copyOf(mergedPlaces, mergedCounts, size);
    }

    /** Copies whole the stretches between the places of a much shorter vector. */
    private Tokens withFew(Tokens few, Merge how) {
        int size = places.length;
        for (int entry = 0; entry < few.places.length; entry++) {
            long old = get(few.places[entry]);
            size += (how.of(old, few.counts[entry]) > 0 ? 1 : 0) - (old > 0 ? 1 : 0);
        }
        int[] mergedPlaces = new int[size];
        long[] mergedCounts = new long[size];
        int from = 0;
        int to = 0;
        for (int entry = 0; entry <= few.places.length; entry++) {
            int found = entry == few.places.length ? -places.length - 1
                    : Arrays.binarySearch(places, from, places.length, few.places[entry]);
            int end = found < 0 ? -found - 1 : found;
            System.arraycopy(places, from, mergedPlaces, to, end - from);
            System.arraycopy(counts, from, mergedCounts, to, end - from);
            to += end - from;
            from = found < 0 ? end : end + 1;
            long count = entry == few.places.length ? 0 : how.of(found < 0 ? 0 : counts[found], few.counts[entry]);
            if (count > 0) {
                mergedPlaces[to] = few.places[entry];
                mergedCounts[to++] = count;
            }
        }
        return new Tokens(mergedPlaces, mergedCounts);
    }

    private Tokens minusMany(Tokens many) {
        Builder rest = builder();
        for (int entry = 0; entry < places.length; entry++) {
            rest.add(places[entry], Math.max(0, counts[entry] - many.get(places[entry])));
        }
        return rest.build();
    }

    private static Tokens copyOf(int[] places, long[] counts, int size) {
        return size == 0 ? NONE : new Tokens(Arrays.copyOf(places, size), Arrays.copyOf(counts, size));
    }

    private static void requireNatural(int place, long count) {
        if (place < 0 || place == Integer.MAX_VALUE || count < 0) {
            throw new IllegalArgumentException("cannot put " + count + " tokens on place " + place);
        }
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Tokens that && Arrays.equals(places, that.places) && Arrays.equals(counts, that.counts);
    }

    @Override
    public int hashCode() {
        long hash = 0;
        for (int entry = 0; entry < places.length; entry++) {
            hash = (hash + places[entry] + (counts[entry] << 20)) * 0x9E3779B97F4A7C15L;
        }
        return Long.hashCode(hash);
    }

    @Override
    public String toString() {
        StringBuilder text = new StringBuilder("{");
        for (int entry = 0; entry < places.length; entry++) {
            text.append(entry == 0 ? "" : ", ").append(places[entry]).append(": ").append(counts[entry]);
        }
        return text.append('}').toString();
    }

    private enum Merge {
        PLUS, MINUS, MAX;

        long of(long a, long b) {
            return this == PLUS ? Math.addExact(a, b) : this == MINUS ? a - b : Math.max(a, b);
        }
    }

    /** Collects counts in any order; counts on the same place add up. */
    public static final class Builder {
        private int[] places = new int[4];
        private long[] counts = new long[4];
        private int size;
        private boolean ascending = true;

        private Builder() {
        }

        /** Adds a count, which may be zero, to a place. */
        public Builder add(int place, long count) {
            requireNatural(place, count);
            if (count > 0) {
                if (size == places.length) {
                    places = Arrays.copyOf(places, 2 * size);
                    counts = Arrays.copyOf(counts, 2 * size);
                }
                ascending &= size == 0 || places[size - 1] < place;
                places[size] = place;
                counts[size++] = count;
            }
            return this;
        }

        /** Returns what was added since the last call, and empties the builder for its next use. */
        public Tokens build() {
            int entries = size;
            boolean inOrder = ascending;
            size = 0;
            ascending = true;
            return inOrder ? copyOf(places, counts, entries) : sorted(entries);
        }

        private Tokens sorted(int entries) {
            long[] order = new long[entries];
            for (int entry = 0; entry < entries; entry++) {
                order[entry] = (long) places[entry] << Integer.SIZE | entry;
            }
            Arrays.sort(order);
            int[] sortedPlaces = new int[entries];
            long[] sums = new long[entries];
            int last = -1;
            for (long key : order) {
                int entry = (int) key;
                if (last < 0 || sortedPlaces[last] != places[entry]) {
                    sortedPlaces[++last] = places[entry];
                }
                sums[last] = Math.addExact(sums[last], counts[entry]);
            }
            return last + 1 == entries ? new Tokens(sortedPlaces, sums) : copyOf(sortedPlaces, sums, last + 1);
        }
    }
}
