package net.iic.engine.internal.lp;

import java.util.Arrays;
import java.util.SplittableRandom;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntSet;

/**
 * Minimises the sum of x subject to A x &lt;= b and x &gt;= 0. A basis stays dual feasible when b changes, so each
 * solve goes on from where the last one ended. Rows leave by dual steepest edge (Forrest and Goldfarb); costs are
 * perturbed at random, since nets are highly degenerate.
 *
 * <p>An entry of x, or a row's slack b - A x, may be given another range than from 0 up. Widening a range can leave a
 * variable where it is, so the next solution is then feasible but perhaps not the least.
 */
public final class DualSimplex {
    private static final double FEASIBILITY = 1e-6;
    private static final double SMALLEST_PIVOT = 1e-7;
    private static final double COST_SLACK = 1e-9;
    private static final int MOST_UPDATES = 2000;

    private final Budget budget;
    private final int height;
    private final int width;
    /** The columns of A, followed by one slack column for each row. */
    private final SparseMatrix columns;
    private final SparseMatrix rows;
    private final double[] limit;
    private final double[] cost;
    private final double[] reducedCost;
    private final double[] lower;
    private final double[] upper;
    /** The value of each variable that is not in the basis; 0 for the others. */
    private final double[] resting;
    private final int[] basic;
    private final int[] positionOf;
    private final double[] level;
    private final double[] edgeWeight;
    private final IntSet suspects;
    private final SparseVector pendingLimits;
    private final SparseVector inverseRow;
    private final SparseVector pivotRow;
    private final SparseVector pivotColumn;
    private final SparseVector edgeUpdate;
    private BasisInverse inverse;
    private long factorisationWork;

    /** Takes over the columns of A, which has {@code height} rows; b starts at zero. */
    public DualSimplex(SparseMatrix columns, int height, Budget budget) {
        this.budget = budget;
        this.columns = columns;
        this.height = height;
        width = columns.lines();
        for (int row = 0; row < height; row++) {
            columns.add(row, 1);
            columns.endLine();
        }
        rows = columns.transposed(height);
        limit = new double[height];
        cost = new double[width + height];
        reducedCost = new double[width + height];
        lower = new double[width + height];
        upper = new double[width + height];
        Arrays.fill(upper, Double.POSITIVE_INFINITY);
        resting = new double[width + height];
        basic = new int[height];
        positionOf = new int[width + height];
        level = new double[height];
        edgeWeight = new double[height];
        suspects = new IntSet(height);
        pendingLimits = new SparseVector(height);
        inverseRow = new SparseVector(height);
        pivotRow = new SparseVector(width + height);
        pivotColumn = new SparseVector(height);
        edgeUpdate = new SparseVector(height);
        restart(0, 0.01);
    }

    /** Returns to x = 0 with no upper limit on x, and with new costs from 1 to 1 + {@code spread}. */
    public void restart(long seed, double spread) {
        SplittableRandom random = new SplittableRandom(seed);
        for (int column = 0; column < width; column++) {
            cost[column] = 1 + spread * random.nextDouble();
        }
        Arrays.fill(upper, 0, width, Double.POSITIVE_INFINITY);
        returnToSlackBasis();
    }

    /** Sets an entry of b. */
    public void setLimit(int row, double value) {
        if (value != limit[row]) {
            pendingLimits.add(row, value - limit[row]);
            limit[row] = value;
        }
    }

    /** Fixes an entry of x at zero, and tells whether it was free until now. */
    public boolean ban(int column) {
        boolean wasFree = upper[column] > 0;
        setMost(column, 0);
        return wasFree;
    }

    /** Limits an entry of x from above. */
    public void setMost(int column, double most) {
        setRange(column, 0, most);
    }

    /** Sets the range of a row's slack; either end may be infinite. */
    public void setSlackRange(int row, double least, double most) {
        setRange(width + row, least, most);
    }

    private void setRange(int column, double least, double most) {
        lower[column] = least;
        upper[column] = most;
        if (positionOf[column] >= 0) {
            suspects.add(positionOf[column]);
            return;
        }
        double cheapest = reducedCost[column] >= 0 ? least : most;
        double value = Double.isInfinite(cheapest) ? Math.max(least, Math.min(most, resting[column])) : cheapest;
        if (value != resting[column]) {
            pendingLimits.addLine(columns, column, resting[column] - value);
            resting[column] = value;
        }
    }

    /** Returns a row's slack, after {@link Status#SOLVED}. */
    public double slack(int row) {
        return value(width + row);
    }

    /** Returns an entry of x, after {@link Status#SOLVED}. */
    public double value(int column) {
        return positionOf[column] < 0 ? resting[column] : level[positionOf[column]];
    }

    /** Returns the columns of the basis at which x is positive, after {@link Status#SOLVED}. */
    public int[] support() {
        budget.spend(height);
        int[] support = new int[height];
        int size = 0;
        for (int position = 0; position < height; position++) {
            if (basic[position] < width && level[position] > FEASIBILITY) {
                support[size++] = basic[position];
            }
        }
        return Arrays.copyOf(support, size);
    }

    /**
     * Returns, after {@link Status#INFEASIBLE}, a y &gt;= 0 with y A &gt;= 0 on the columns that are not banned, and
     * y b &lt; 0 (Farkas's lemma). A row whose slack is at the upper end of its range has a negative entry
     * instead. It is valid until the next solve.
     */
    public SparseVector ray() {
        return inverseRow;
    }

    /** Pivots until there is an answer, or until about {@code units} of work are spent. */
    public Status solve(long units) {
        long end = budget.work() + units;
        inverse.solve(pendingLimits);
        move(pendingLimits, 1);
        pendingLimits.clear();
        while (budget.work() < end) {
            int leaving = chooseLeaving();
            if (leaving < 0) {
                return Status.SOLVED;
            }
            double sign = level[leaving] < lower[basic[leaving]] ? 1 : -1;
            computeRow(leaving, sign);
            int entering = chooseEntering();
            if (entering < 0) {
                return Status.INFEASIBLE;
            }
            pivot(leaving, entering, sign);
            if (inverse.etaWork() > factorisationWork || inverse.updates() > MOST_UPDATES) {
                factorise();
            }
        }
        return Status.UNFINISHED;
    }

    private int chooseLeaving() {
        budget.spend(20 + 2L * suspects.size());
        int best = -1;
        double bestScore = 0;
        for (int slot = suspects.size() - 1; slot >= 0; slot--) {
            int position = suspects.get(slot);
            double violation = violation(position);
            if (violation <= FEASIBILITY) {
                suspects.remove(position);
            } else if (violation * violation > bestScore * edgeWeight[position]) {
                best = position;
                bestScore = violation * violation / edgeWeight[position];
            }
        }
        return best;
    }

    /** Returns how far a basic variable is outside its range; inside, it is not positive. */
    private double violation(int position) {
        double below = lower[basic[position]] - level[position];
        return below > 0 ? below : level[position] - upper[basic[position]];
    }

    /** Computes the leaving row of the tableau, negated if the variable has to fall and not to rise. */
    private void computeRow(int leaving, double sign) {
        inverseRow.clear();
        inverseRow.add(leaving, sign);
        inverse.solveTransposed(inverseRow);
        multiply(inverseRow, pivotRow);
    }

    private void multiply(SparseVector rowWeights, SparseVector product) {
        product.clear();
        long touched = 0;
        for (int entry = 0; entry < rowWeights.size; entry++) {
            touched += product.addLine(rows, rowWeights.index[entry], rowWeights.value(entry));
        }
        budget.spend(touched + 3L * product.size);
    }

    /** Harris's ratio test: of the columns that are all but cheapest, the one with the largest pivot. */
    private int chooseEntering() {
        double ratio = Double.POSITIVE_INFINITY;
        int best = -1;
        for (int entry = 0; entry < pivotRow.size; entry++) {
            int column = pivotRow.index[entry];
            double slope = usableSlope(column);
            if (slope > SMALLEST_PIVOT) {
                ratio = Math.min(ratio, (price(column) + COST_SLACK) / slope);
            }
        }
        double steepest = SMALLEST_PIVOT;
        for (int entry = 0; entry < pivotRow.size; entry++) {
            int column = pivotRow.index[entry];
            double slope = usableSlope(column);
            if (slope > steepest && price(column) <= ratio * slope) {
                steepest = slope;
                best = column;
            }
        }
        return best;
    }

    /** Returns how fast a variable mends the leaving row, or 0 if it cannot move the way that would. */
    private double usableSlope(int column) {
        double entry = pivotRow.value[column];
        if (positionOf[column] >= 0) {
            return 0;
        }
        return entry < 0 ? resting[column] < upper[column] ? -entry : 0 : resting[column] > lower[column] ? entry : 0;
    }

    /** Returns what it costs to move a variable that way; a gain counts as nothing, which shifts its cost. */
    private double price(int column) {
        double price = pivotRow.value[column] < 0 ? reducedCost[column] : -reducedCost[column];
        return price > 0 ? price : 0;
    }

    private void pivot(int leaving, int entering, double sign) {
        pivotColumn.clear();
        pivotColumn.addLine(columns, entering, 1);
        inverse.solve(pivotColumn);
        double pivot = pivotColumn.value[leaving];
        if (!(Math.abs(pivot - sign * pivotRow.value[entering]) <= 1e-6 * Math.abs(pivot))) {
            recoverFromRounding();
            return;
        }
        double dualStep = price(entering) / Math.abs(pivotRow.value[entering]);
        for (int entry = 0; entry < pivotRow.size; entry++) {
            int column = pivotRow.index[entry];
            reducedCost[column] += dualStep * pivotRow.value[column];
        }
        reducedCost[entering] = 0;
        updateEdgeWeights(leaving, pivot, sign);
        double limitMet = sign > 0 ? lower[basic[leaving]] : upper[basic[leaving]];
        double step = (level[leaving] - limitMet) / pivot;
        move(pivotColumn, -step);
        positionOf[basic[leaving]] = -1;
        resting[basic[leaving]] = limitMet;
        positionOf[entering] = leaving;
        basic[leaving] = entering;
        level[leaving] = resting[entering] + step;
        resting[entering] = 0;
        suspects.add(leaving);
        inverse.replace(leaving, pivotColumn);
    }

    private void updateEdgeWeights(int leaving, double pivot, double sign) {
        double weight = 0;
        edgeUpdate.clear();
        for (int entry = 0; entry < inverseRow.size; entry++) {
            weight += inverseRow.value(entry) * inverseRow.value(entry);
            edgeUpdate.add(inverseRow.index[entry], sign * inverseRow.value(entry));
        }
        inverse.solve(edgeUpdate);
        for (int entry = 0; entry < pivotColumn.size; entry++) {
            int position = pivotColumn.index[entry];
            double ratio = pivotColumn.value[position] / pivot;
            edgeWeight[position] = Math.max(1e-4,
                    edgeWeight[position] + ratio * (ratio * weight - 2 * edgeUpdate.value[position]));
        }
        edgeWeight[leaving] = weight / (pivot * pivot);
        budget.spend(4L * (inverseRow.size + pivotColumn.size));
    }

    private void move(SparseVector direction, double step) {
        for (int entry = 0; entry < direction.size; entry++) {
            int position = direction.index[entry];
            level[position] += step * direction.value[position];
            if (violation(position) > FEASIBILITY) {
                suspects.add(position);
            }
        }
    }

    private void recoverFromRounding() {
        if (inverse.updates() > 0) {
            factorise();
        } else {
            returnToSlackBasis();
        }
    }

    private void returnToSlackBasis() {
        Arrays.fill(positionOf, -1);
        Arrays.fill(resting, 0);
        Arrays.fill(edgeWeight, 1);
        for (int row = 0; row < height; row++) {
            basic[row] = width + row;
            positionOf[width + row] = row;
        }
        factorise();
    }

    /** Factorises the basis afresh, and recomputes from it all that rounding may have spoilt. */
    private void factorise() {
        long before = budget.work();
        SparseMatrix basis = new SparseMatrix();
        for (int column : basic) {
            for (int entry = columns.start[column]; entry < columns.start[column + 1]; entry++) {
                basis.add(columns.index[entry], columns.value[entry]);
            }
            basis.endLine();
        }
        inverse = BasisInverse.of(basis, budget);
        if (inverse == null) {
            returnToSlackBasis();
            return;
        }
        pendingLimits.clear();
        pivotColumn.clear();
        inverseRow.clear();
        for (int row = 0; row < height; row++) {
            pivotColumn.add(row, limit[row]);
            inverseRow.add(row, cost[basic[row]]);
        }
        for (int column = 0; column < resting.length; column++) {
            if (resting[column] != 0) {
                pivotColumn.addLine(columns, column, -resting[column]);
            }
        }
        inverse.solve(pivotColumn);
        Arrays.fill(level, 0);
        move(pivotColumn, 1);
        for (int position = 0; position < height; position++) {
            if (violation(position) > FEASIBILITY) {
                suspects.add(position);
            }
        }
        inverse.solveTransposed(inverseRow);
        multiply(inverseRow, pivotRow);
        for (int column = 0; column < cost.length; column++) {
            reducedCost[column] = positionOf[column] >= 0 ? 0 : cost[column] - pivotRow.value[column];
        }
        budget.spend(cost.length + 8L * height);
        factorisationWork = budget.work() - before;
    }

    /** How a solve ended. */
    public enum Status {
        /** There is an optimal x. */
        SOLVED,
        /** There is no x. */
        INFEASIBLE,
        /** The work ran out; the next solve goes on. */
        UNFINISHED
    }
}
