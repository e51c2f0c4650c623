package net.iic.dsl.internal.symbols;

import java.util.Arrays;

/**
 * The elements of a model that one symbol stands for, each with its indices. A symbol that is no family has one
 * member, without indices.
 */
public final class Members {
    private final int arity;
    private long[] tuples;
    private int[] positions = new int[1];
    private int size;

    /** Starts without members. */
    public Members(int arity) {
        this.arity = arity;
        tuples = new long[arity];
    }

    /** Adds a member, whose indices must come lexicographically after those of all others. */
    public void add(long[] indices, int position) {
        if (size == positions.length) {
            positions = Arrays.copyOf(positions, 2 * size);
            tuples = Arrays.copyOf(tuples, 2 * size * arity);
        }
        System.arraycopy(indices, 0, tuples, size * arity, arity);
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

    /** Returns one of the {@link #indices} of a member. */
    public long index(int member, int dimension) {
        return tuples[member * arity + dimension];
    }

    /** Returns where the member with these indices is in the model's list, or -1 if there is none. */
    public int find(long[] indices) {
        int low = 0;
        int high = size;
        while (low < high) {
            int middle = (low + high) >>> 1;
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
