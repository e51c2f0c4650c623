package net.iic.engine.internal.lp;

/** A dense array that knows where it may be non-zero, so that walking and clearing it cost no more than filling it. */
public final class SparseVector {
    final double[] value;
    final int[] index;
    int size;
    private final boolean[] listed;

    SparseVector(int dimension) {
        value = new double[dimension];
        index = new int[dimension];
        listed = new boolean[dimension];
    }

    /** Returns the number of entries, some of which may be zero. */
    public int size() {
        return size;
    }

    /** Returns the position of an entry. */
    public int position(int entry) {
        return index[entry];
    }

    /** Returns the value of an entry. */
    public double value(int entry) {
        return value[index[entry]];
    }

    void add(int position, double amount) {
        if (!listed[position]) {
            listed[position] = true;
            index[size++] = position;
        }
        value[position] += amount;
    }

    /** Adds a multiple of a line of a matrix, and returns the number of its entries. */
    int addLine(SparseMatrix matrix, int line, double factor) {
        int end = matrix.start[line + 1];
        for (int entry = matrix.start[line]; entry < end; entry++) {
            add(matrix.index[entry], factor * matrix.value[entry]);
        }
        return end - matrix.start[line];
    }

    void clear() {
        for (int entry = 0; entry < size; entry++) {
            value[index[entry]] = 0;
            listed[index[entry]] = false;
        }
        size = 0;
    }
}
