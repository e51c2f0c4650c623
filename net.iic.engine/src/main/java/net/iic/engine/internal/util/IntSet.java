package net.iic.engine.internal.util;

/** A set of small numbers that can be walked, and cleared, in time proportional to its size. */
public final class IntSet {
    private final int[] members;
    private final int[] position;
    private int size;

    /** Makes an empty set for the numbers below {@code limit}. */
    public IntSet(int limit) {
        members = new int[limit];
        position = new int[limit];
    }

    /** Tells whether a number is in the set. */
    public boolean contains(int value) {
        return position[value] < size && members[position[value]] == value;
    }

    /** Adds a number at the end of the walk, and tells whether it was new. */
    public boolean add(int value) {
        if (contains(value)) {
            return false;
        }
        position[value] = size;
        members[size++] = value;
        return true;
    }

    /** Removes a number, if it is there; the last member takes its place in the walk. */
    public void remove(int value) {
        if (contains(value)) {
            int last = members[--size];
            members[position[value]] = last;
            position[last] = position[value];
        }
    }

    /** Returns the member at an index below {@link #size()}. */
    public int get(int index) {
        return members[index];
    }

    /** Returns the number of members. */
    public int size() {
        return size;
    }

    /** Removes all members. */
    public void clear() {
        size = 0;
    }
}
