package net.iic.engine.internal.util;

import java.util.Arrays;

/** A binary heap of {@code int} values with {@code long} keys. */
public final class MinHeap {
    private long[] keys = new long[16];
    private int[] values = new int[16];
    private int size;

    /** Adds a value, which may already be there under another key. */
    public void add(long key, int value) {
        if (size == keys.length) {
            keys = Arrays.copyOf(keys, 2 * size);
            values = Arrays.copyOf(values, 2 * size);
        }
        int slot = size++;
        while (slot > 0 && keys[(slot - 1) / 2] > key) {
            keys[slot] = keys[(slot - 1) / 2];
            values[slot] = values[(slot - 1) / 2];
            slot = (slot - 1) / 2;
        }
        keys[slot] = key;
        values[slot] = value;
    }

    /** Returns the least key of a heap that is not empty. */
    public long leastKey() {
        return keys[0];
    }

    /** Removes the value with the least key and returns it. */
    public int pop() {
        int least = values[0];
        long key = keys[--size];
        int slot = 0;
        for (int child = 1; child < size; child = 2 * slot + 1) {
            if (child + 1 < size && keys[child + 1] < keys[child]) {
                child++;
            }
            if (keys[child] >= key) {
                break;
            }
            keys[slot] = keys[child];
            values[slot] = values[child];
            slot = child;
        }
        keys[slot] = key;
        values[slot] = values[size];
        return least;
    }

    /** Tells whether there are no values. */
    public boolean isEmpty() {
        return size == 0;
    }

    /** Removes all values. */
    public void clear() {
        size = 0;
    }
}
