package net.iic.engine.internal.lp;

import java.util.Arrays;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.MinHeap;

/**
 * Sparse Gaussian elimination. The bases of Petri nets are nearly triangular, so most pivots are the only entry of
 * their row or column and change nothing; the nucleus that remains is pivoted by least counts, after Markowitz.
 */
final class Elimination {
    private static final double NEGLIGIBLE = 1e-11;
    private static final double THRESHOLD = 0.1;

    /** The multipliers of each step, by row. */
    final SparseMatrix lower = new SparseMatrix();
    /** The pivot row of each step without its pivot, by column. */
    final SparseMatrix upper = new SparseMatrix();
    final double[] pivots;
    final int[] stepOfRow;
    final int[] stepOfColumn;

    private final int size;
    private final SparseMatrix columns;
    private final SparseMatrix rows;
    private final Budget budget;
    private final int[] rowCount;
    private final int[] columnCount;
    private int steps;

    Elimination(SparseMatrix columns, Budget budget) {
        this.columns = columns;
        this.budget = budget;
        size = columns.lines();
        rows = columns.transposed(size);
        pivots = new double[size];
        stepOfRow = new int[size];
        stepOfColumn = new int[size];
        Arrays.fill(stepOfRow, -1);
        Arrays.fill(stepOfColumn, -1);
        rowCount = new int[size];
        columnCount = new int[size];
        for (int line = 0; line < size; line++) {
            rowCount[line] = rows.start[line + 1] - rows.start[line];
            columnCount[line] = columns.start[line + 1] - columns.start[line];
        }
    }

    /** Returns false if the matrix is singular. */
    boolean run() {
        singletons(true);
        singletons(false);
        budget.spend(8L * (size + columns.entries()));
        return steps == size || new Nucleus().eliminate();
    }

    private void singletons(boolean byColumn) {
        SparseMatrix lines = byColumn ? columns : rows;
        SparseMatrix crossing = byColumn ? rows : columns;
        int[] count = byColumn ? columnCount : rowCount;
        int[] crossingCount = byColumn ? rowCount : columnCount;
        int[] lineStep = byColumn ? stepOfColumn : stepOfRow;
        int[] crossingStep = byColumn ? stepOfRow : stepOfColumn;
        IntList ready = new IntList();
        for (int line = 0; line < size; line++) {
            if (count[line] == 1 && lineStep[line] < 0) {
                ready.add(line);
            }
        }
        for (int next = 0; next < ready.size(); next++) {
            int line = ready.get(next);
            if (count[line] != 1) {
                continue;
            }
            int only = lines.start[line];
            while (crossingStep[lines.index[only]] >= 0) {
                only++;
            }
            int cross = lines.index[only];
            double pivot = lines.value[only];
            for (int entry = crossing.start[cross]; entry < crossing.start[cross + 1]; entry++) {
                int other = crossing.index[entry];
                if (other != line && lineStep[other] < 0) {
                    (byColumn ? upper : lower).add(other, crossing.value[entry] / (byColumn ? 1 : pivot));
                    if (--count[other] == 1) {
                        ready.add(other);
                    }
                }
            }
            crossingCount[cross] = 0;
            endStep(byColumn ? cross : line, byColumn ? line : cross, pivot);
        }
    }

    private void endStep(int row, int column, double pivot) {
        lower.endLine();
        upper.endLine();
        stepOfRow[row] = steps;
        stepOfColumn[column] = steps;
        pivots[steps++] = pivot;
    }

    /** The rows and columns that are left, in arrays that can take fill-in. */
    private final class Nucleus {
        private final int[][] index = new int[size][];
        private final double[][] value = new double[size][];
        /** The rows that have, or once had, an entry in each column. */
        private final IntList[] rowsOf = new IntList[size];
        private final MinHeap shortest = new MinHeap();
        private final int[] slotOf = new int[size];

        Nucleus() {
            for (int column = 0; column < size; column++) {
                if (stepOfColumn[column] < 0) {
                    rowsOf[column] = new IntList();
                    shortest.add(columnCount[column], column);
                }
            }
            for (int row = 0; row < size; row++) {
                if (stepOfRow[row] < 0) {
                    index[row] = new int[rowCount[row] + 2];
                    value[row] = new double[rowCount[row] + 2];
                    rowCount[row] = 0;
                    for (int entry = rows.start[row]; entry < rows.start[row + 1]; entry++) {
                        if (stepOfColumn[rows.index[entry]] < 0) {
                            append(row, rows.index[entry], rows.value[entry]);
                        }
                    }
                }
            }
        }

        boolean eliminate() {
            while (steps < size) {
                long count = shortest.leastKey();
                int column = shortest.pop();
                if (stepOfColumn[column] < 0 && count == columnCount[column]) {
                    int row = pivotRow(column);
                    if (row < 0) {
                        return false;
                    }
                    pivot(row, column);
                }
            }
            return true;
        }

        /** Returns the shortest row whose entry in a column is large enough to be a stable pivot, or -1. */
        private int pivotRow(int column) {
            IntList candidates = rowsOf[column];
            double[] entries = new double[candidates.size()];
            double largest = NEGLIGIBLE / THRESHOLD;
            for (int slot = 0; slot < entries.length; slot++) {
                int row = candidates.get(slot);
                int position = stepOfRow[row] < 0 ? find(row, column) : -1;
                entries[slot] = position < 0 ? 0 : Math.abs(value[row][position]);
                largest = Math.max(largest, entries[slot]);
            }
            int best = -1;
            for (int slot = 0; slot < entries.length; slot++) {
                int row = candidates.get(slot);
                if (entries[slot] >= THRESHOLD * largest && (best < 0 || rowCount[row] < rowCount[best])) {
                    best = row;
                }
            }
            return best;
        }

        private void pivot(int row, int column) {
            double pivot = remove(row, find(row, column));
            for (int slot = 0; slot < rowsOf[column].size(); slot++) {
                int other = rowsOf[column].get(slot);
                int position = other != row && stepOfRow[other] < 0 ? find(other, column) : -1;
                if (position >= 0) {
                    double multiplier = remove(other, position) / pivot;
                    lower.add(other, multiplier);
                    subtract(other, multiplier, row);
                }
            }
            for (int position = 0; position < rowCount[row]; position++) {
                int other = index[row][position];
                upper.add(other, value[row][position]);
                shortest.add(--columnCount[other], other);
            }
            endStep(row, column, pivot);
        }

        private void subtract(int row, double multiplier, int pivotRow) {
            int length = rowCount[row];
            budget.spend(20 + 4L * (length + rowCount[pivotRow]));
            for (int position = 0; position < length; position++) {
                slotOf[index[row][position]] = position;
            }
            for (int position = 0; position < rowCount[pivotRow]; position++) {
                int column = index[pivotRow][position];
                double change = -multiplier * value[pivotRow][position];
                if (slotOf[column] < length && index[row][slotOf[column]] == column) {
                    value[row][slotOf[column]] += change;
                } else {
                    append(row, column, change);
                    columnCount[column]++;
                }
            }
            for (int position = length - 1; position >= 0; position--) {
                if (Math.abs(value[row][position]) < NEGLIGIBLE) {
                    columnCount[index[row][position]]--;
                    remove(row, position);
                }
            }
        }

        private int find(int row, int column) {
            int position = rowCount[row] - 1;
            while (position >= 0 && index[row][position] != column) {
                position--;
            }
            return position;
        }

        private void append(int row, int column, double entry) {
            if (rowCount[row] == index[row].length) {
                index[row] = Arrays.copyOf(index[row], 2 * rowCount[row]);
                value[row] = Arrays.copyOf(value[row], 2 * rowCount[row]);
            }
            index[row][rowCount[row]] = column;
            value[row][rowCount[row]++] = entry;
            rowsOf[column].add(row);
        }

        private double remove(int row, int position) {
            double entry = value[row][position];
            int last = --rowCount[row];
            index[row][position] = index[row][last];
            value[row][position] = value[row][last];
            return entry;
        }
    }
}
