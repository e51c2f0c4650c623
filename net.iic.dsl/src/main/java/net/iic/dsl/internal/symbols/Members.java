package net.iic.dsl.internal.symbols;

import java.util.Arrays;

/**
 * The elements of a model that one symbol stands for, each with its indices. A symbol that is no family has one
 * member, without indices.
 */
public final class Members {
    private final int arity;
    private final long[] least;
    private final long[] greatest;
    private long[] tuples;
    private int[] positions = new int[1];
    private int size;

    /** Starts without members. */
    public Members(int arity) {
        this.arity = arity;
        tuples = new long[arity];
        least = arity == 0 ? tuples : new long[arity];
        greatest = arity == 0 ? tuples : new long[arity];
    }

    /** Adds a member, whose indices must come lexicographically after those of all others. */
    public void add(long[] indices, int position) {
        if (size == positions.length) {
            positions = Arrays.copyOf(positions, 2 * size);
            tuples = Arrays.copyOf(tuples, 2 * size * arity);
        }
        System.arraycopy(indices, 0, tuples, size * arity, arity);
        for (int dimension = 0; dimension < arity; dimension++) {
            least[dimension] = size == 0 ? indices[dimension] : Math.min(least[dimension], indices[dimension]);
            greatest[dimension] = size == 0 ? indices[dimension] : Math.max(greatest[dimension], indices[dimension]);
        }
        positions[size++] = position;
    }

    /** Counts the members. */
    public int size() {
        return size;
    }

    /** Returns where a member is in the model's list, for {@code 0 <= member < size()}. */
    public int position(int member) {
        return positions[member];
    }

    /** Returns the indices of a member, for {@code 0 <= member < size()}. */
    public long[] indices(int member) {
        return Arrays.copyOfRange(tuples, member * arity, (member + 1) * arity);
    }

    /** Returns the least value that an index has in any member. */
    public long least(int dimension) {
        return least[dimension];
    }

    /** Returns the greatest value that an index has in any member. */
    public long greatest(int dimension) {
        return greatest[dimension];
    }

    /** Returns where the member with these indices is in the model's list, or -1 if there is none. */
    public int find(long[] indices) {
        // In a family without gaps, the first guess is right.
        long guess = 0;
        for (int dimension = 0; dimension < arity; dimension++) {
            guess = guess * (greatest[dimension] - least[dimension] + 1) + indices[dimension] - least[dimension];
        }
        int low = 0;
        int high = size;
        int start = 0 <= guess && guess < size ? (int) guess : size / 2;
        for (int middle = start; low < high; middle = (low + high) >>> 1) {
            int order = Arrays.compare(tuples, middle * arity, (middle + 1) * arity, indices, 0, arity);
            if (order == 0) {
                return positions[middle];
            } else if (order < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return -1;
    }
}
