package net.iic.engine.internal.lp;

import net.iic.engine.internal.run.Budget;

/**
 * Solves linear systems with a simplex basis: an LU factorisation, and one eta vector for each pivot since. A set of
 * bits finds the non-zeros in pivot order, so a solve costs little more than the entries that it touches.
 */
final class BasisInverse {
    private static final double NEGLIGIBLE = 1e-11;

    private final Budget budget;
    private final double[] pivots;
    private final int[] stepOfRow;
    private final int[] stepOfColumn;
    private final int[] rowOfStep;
    private final int[] columnOfStep;
    private final SparseMatrix lowerColumns;
    private final SparseMatrix lowerRows;
    private final SparseMatrix upperRows;
    private final SparseMatrix upperColumns;
    /** The first entry of each line is its pivot. */
    private final SparseMatrix etas = new SparseMatrix();
    private final double[] work;
    private final long[] nonZero;
    private long etaWork;

    private BasisInverse(Elimination factors, Budget budget) {
        this.budget = budget;
        pivots = factors.pivots;
        int size = pivots.length;
        stepOfRow = factors.stepOfRow;
        stepOfColumn = factors.stepOfColumn;
        rowOfStep = new int[size];
        columnOfStep = new int[size];
        for (int line = 0; line < size; line++) {
            rowOfStep[stepOfRow[line]] = line;
            columnOfStep[stepOfColumn[line]] = line;
        }
        lowerColumns = factors.lower;
        lowerColumns.renumber(stepOfRow);
        lowerRows = lowerColumns.transposed(size);
        upperRows = factors.upper;
        upperRows.renumber(stepOfColumn);
        upperColumns = upperRows.transposed(size);
        work = new double[size];
        nonZero = new long[(size + Long.SIZE - 1) / Long.SIZE];
        budget.spend(8L * (size + lowerRows.entries() + upperRows.entries()));
    }

    /** Factorises a square matrix that is given by columns, or returns null if it is singular. */
    static BasisInverse of(SparseMatrix basis, Budget budget) {
        Elimination factors = new Elimination(basis, budget);
        return factors.run() ? new BasisInverse(factors, budget) : null;
    }

    /** Returns the work that the eta vectors have cost so far, to be weighed against factorising afresh. */
    long etaWork() {
        return etaWork;
    }

    int updates() {
        return etas.lines();
    }

    /** Replaces a column of the basis by one that {@link #solve} has turned into {@code solved}. */
    void replace(int column, SparseVector solved) {
        etas.add(column, solved.value[column]);
        for (int entry = 0; entry < solved.size; entry++) {
            int position = solved.index[entry];
            if (position != column && Math.abs(solved.value[position]) > NEGLIGIBLE) {
                etas.add(position, solved.value[position]);
            }
        }
        etas.endLine();
    }

    /** Turns v into the x with B x = v. */
    void solve(SparseVector vector) {
        scatter(vector, stepOfRow);
        forwards(lowerColumns, false);
        backwards(upperColumns, true, columnOfStep, vector);
        long touched = etas.lines();
        for (int eta = 0; eta < etas.lines(); eta++) {
            int first = etas.start[eta];
            int column = etas.index[first];
            if (Math.abs(vector.value[column]) > NEGLIGIBLE) {
                double scaled = vector.value[column] / etas.value[first];
                touched += vector.addLine(etas, eta, -scaled);
                vector.value[column] = scaled;
            }
        }
        spendOnEtas(touched);
    }

    /** Turns v into the y with y B = v. */
    void solveTransposed(SparseVector vector) {
        for (int eta = etas.lines() - 1; eta >= 0; eta--) {
            int first = etas.start[eta];
            double sum = vector.value[etas.index[first]];
            for (int entry = first + 1; entry < etas.start[eta + 1]; entry++) {
                sum -= etas.value[entry] * vector.value[etas.index[entry]];
            }
            double change = sum / etas.value[first] - vector.value[etas.index[first]];
            if (change != 0) {
                vector.add(etas.index[first], change);
            }
        }
        spendOnEtas(etas.entries() / 2 + 2L * etas.lines());
        scatter(vector, stepOfColumn);
        forwards(upperRows, true);
        backwards(lowerRows, false, rowOfStep, vector);
    }

    private void spendOnEtas(long units) {
        etaWork += units;
        budget.spend(units);
    }

    private void scatter(SparseVector vector, int[] stepOf) {
        for (int entry = 0; entry < vector.size; entry++) {
            int step = stepOf[vector.index[entry]];
            work[step] = vector.value[vector.index[entry]];
            nonZero[step >>> 6] |= 1L << step;
        }
        vector.clear();
    }

    private void forwards(SparseMatrix triangle, boolean divide) {
        long touched = nonZero.length / 2;
        for (int word = 0; word < nonZero.length; word++) {
            for (long bits = nonZero[word]; bits != 0;) {
                int bit = Long.numberOfTrailingZeros(bits);
                touched += substitute(triangle, word * Long.SIZE + bit, divide);
                bits = nonZero[word] & -2L << bit;
            }
        }
        budget.spend(touched);
    }

    private void backwards(SparseMatrix triangle, boolean divide, int[] positionOf, SparseVector result) {
        long touched = nonZero.length / 2;
        for (int word = nonZero.length - 1; word >= 0; word--) {
            while (nonZero[word] != 0) {
                int step = word * Long.SIZE + Long.SIZE - 1 - Long.numberOfLeadingZeros(nonZero[word]);
                touched += substitute(triangle, step, divide);
                if (work[step] != 0) {
                    result.add(positionOf[step], work[step]);
                    work[step] = 0;
                }
                nonZero[word] &= ~(1L << step);
            }
        }
        budget.spend(touched);
    }

    private int substitute(SparseMatrix triangle, int step, boolean divide) {
        if (Math.abs(work[step]) < NEGLIGIBLE) {
            work[step] = 0;
            return 2;
        }
        double known = divide ? work[step] / pivots[step] : work[step];
        work[step] = known;
        int end = triangle.start[step + 1];
        for (int entry = triangle.start[step]; entry < end; entry++) {
            int other = triangle.index[entry];
            work[other] -= triangle.value[entry] * known;
            nonZero[other >>> 6] |= 1L << other;
        }
        return 4 + end - triangle.start[step];
    }
}
