package net.iic.engine.internal.util;

import java.util.Arrays;

/** A growing array of {@code int}, for loops that must not box. */
public final class IntList {
    private int[] values = new int[4];
    private int size;

    /** Appends a value. */
    public void add(int value) {
        if (size == values.length) {
            values = Arrays.copyOf(values, 2 * size);
        }
        values[size++] = value;
    }

    /** Returns the value at an index below {@link #size()}. */
    public int get(int index) {
        return values[index];
    }

    /** Replaces the value at an index below {@link #size()}. */
    public void set(int index, int value) {
        values[index] = value;
    }

    /** Removes the last value and returns it. */
    public int pop() {
        return values[--size];
    }

    /** Removes the value at an index by moving the last one there. */
    public void swapRemove(int index) {
        values[index] = values[--size];
    }

    /** Returns the number of values. */
    public int size() {
        return size;
    }

    /** Tells whether there are no values. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Removes all values. */
    public void clear() {
        size = 0;
    }

    /** Returns a copy of the values. */
    public int[] toArray() {
        return Arrays.copyOf(values, size);
    }
}
