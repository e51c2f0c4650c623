package net.iic.engine.internal.lp;

import java.util.Arrays;

/** A matrix stored line by line, where a line is a row or a column as its user sees fit. It grows at the end only. */
public final class SparseMatrix {
    /** Line i has the entries from {@code start[i]} to {@code start[i + 1]}. */
    int[] start = new int[16];
    int[] index = new int[16];
    double[] value = new double[16];
    private int lines;
    private int entries;

    /** Adds an entry to the line that is being written. */
    public void add(int position, double entry) {
        if (entries == index.length) {
            index = Arrays.copyOf(index, 2 * entries + 1);
            value = Arrays.copyOf(value, 2 * entries + 1);
        }
        index[entries] = position;
        value[entries++] = entry;
    }

    /** Ends the line that is being written. */
    public void endLine() {
        if (lines + 2 > start.length) {
            start = Arrays.copyOf(start, 2 * start.length);
        }
        start[++lines] = entries;
    }

    /** Returns the number of finished lines. */
    public int lines() {
        return lines;
    }

    /** Returns the number of entries in all lines. */
    public int entries() {
        return entries;
    }

    void clear() {
        lines = 0;
        entries = 0;
    }

    /** Replaces each position by its image. */
    void renumber(int[] image) {
        for (int entry = 0; entry < entries; entry++) {
            index[entry] = image[index[entry]];
        }
    }

    SparseMatrix transposed(int width) {
        SparseMatrix result = new SparseMatrix();
        result.lines = width;
        result.entries = entries;
        result.start = new int[width + 2];
        result.index = new int[entries];
        result.value = new double[entries];
        for (int entry = 0; entry < entries; entry++) {
            result.start[index[entry] + 2]++;
        }
        for (int line = 0; line < width; line++) {
            result.start[line + 2] += result.start[line + 1];
        }
        for (int line = 0; line < lines; line++) {
            for (int entry = start[line]; entry < start[line + 1]; entry++) {
                int slot = result.start[index[entry] + 1]++;
                result.index[slot] = line;
                result.value[slot] = value[entry];
            }
        }
        return result;
    }
}
