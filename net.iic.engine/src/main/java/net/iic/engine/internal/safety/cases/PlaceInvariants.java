package net.iic.engine.internal.safety.cases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.safety.proof.LinearForm;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.MinHeap;

/**
 * Finds sums of places that no step changes, by eliminating one column of the incidence matrix after another. While
 * that is cheap it is Farkas's algorithm, which adds rows only with positive factors and so finds the sums that a
 * person would write; elsewhere it is Gauss's, which keeps the number of rows down.
 */
final class PlaceInvariants {
    /** Farkas's algorithm may take a column if that makes no more than so many further rows. */
    private static final int MOST_GROWTH = 4;

    private final Budget budget;
    private final int places;
    /** Each row: a sum of places, and what each column adds to it. Both are null once the row is gone. */
    private final List<LinearForm> sums = new ArrayList<>();
    private final List<LinearForm> effects = new ArrayList<>();
    private final Set<LinearForm> known = new HashSet<>();
    private final IntList[] rowsOfColumn;
    private final int[] raising;
    private final int[] lowering;
    private final MinHeap cheapest = new MinHeap();
    private int rows;

    PlaceInvariants(Incidence incidence, Budget budget) {
        this.budget = budget;
        places = incidence.places().size();
        int columns = incidence.columns().size();
        rowsOfColumn = new IntList[columns];
        raising = new int[columns];
        lowering = new int[columns];
        for (int column = 0; column < columns; column++) {
            rowsOfColumn[column] = new IntList();
        }
        for (int place = 0; place < places; place++) {
            SortedMap<Integer, Long> effect = new TreeMap<>();
            IntList changing = incidence.columnsOf(place);
            for (int index = 0; index < changing.size(); index++) {
                effect.put(changing.get(index), incidence.columns().get(changing.get(index)).get(place));
            }
            budget.spend(40 + 40L * changing.size());
            add(LinearForm.of(place, 1), LinearForm.of(effect));
        }
        for (int column = 0; column < columns; column++) {
            cheapest.add(cost(column), column);
        }
    }

    /** Works for about so many units, and tells whether all columns are gone. */
    boolean advance(long units) {
        long end = budget.work() + units;
        while (!cheapest.isEmpty() && budget.work() < end) {
            long key = cheapest.leastKey();
            int column = cheapest.pop();
            budget.spend(20);
            if (cost(column) > key) {
                cheapest.add(cost(column), column);
            } else if (raising[column] + lowering[column] > 0) {
                eliminate(column);
            }
        }
        return cheapest.isEmpty();
    }

    /** Returns the sums that no column changes, as far as they are found. */
    List<LinearForm> found() {
        List<LinearForm> found = new ArrayList<>();
        for (int row = 0; row < sums.size(); row++) {
            if (sums.get(row) != null && effects.get(row).size() == 0) {
                found.add(sums.get(row));
            }
        }
        return found;
    }

    private long growth(int column) {
        return (long) raising[column] * lowering[column] - raising[column] - lowering[column];
    }

    /** A column with entries of one sign alone needs a subtraction, and so comes last. */
    private long cost(int column) {
        int entries = raising[column] + lowering[column];
        boolean oneSided = entries > 1 && (raising[column] == 0 || lowering[column] == 0);
        return entries <= 1 ? -1 : oneSided ? (1L << 50) + entries : (growth(column) + 1 << 16) + entries;
    }

    private void eliminate(int column) {
        IntList present = new IntList();
        int pivot = -1;
        for (int index = 0; index < rowsOfColumn[column].size(); index++) {
            int row = rowsOfColumn[column].get(index);
            if (sums.get(row) != null) {
                present.add(row);
                pivot = pivot < 0 || isBetterPivot(row, pivot, column) ? row : pivot;
            }
        }
        boolean positively = raising[column] > 0 && lowering[column] > 0 && growth(column) <= MOST_GROWTH
                && rows < 2 * places;
        for (int first = 0; first < present.size(); first++) {
            int row = present.get(first);
            if (!positively && row != pivot) {
                combine(row, pivot, column);
            }
            for (int second = first + 1; positively && second < present.size(); second++) {
                if (effects.get(row).get(column) > 0 != effects.get(present.get(second)).get(column) > 0) {
                    combine(row, present.get(second), column);
                }
            }
        }
        for (int index = 0; index < present.size(); index++) {
            remove(present.get(index));
        }
        rowsOfColumn[column] = null;
    }

    /** A pivot of the rarer sign is added to most rows, and not subtracted. */
    private boolean isBetterPivot(int row, int pivot, int column) {
        boolean rareSign = raising[column] < lowering[column];
        boolean isRare = effects.get(row).get(column) > 0 == rareSign;
        if (isRare != (effects.get(pivot).get(column) > 0 == rareSign)) {
            return isRare;
        }
        return sums.get(row).size() + effects.get(row).size() < sums.get(pivot).size() + effects.get(pivot).size();
    }

    private void combine(int row, int other, int column) {
        long mine = effects.get(row).get(column);
        long theirs = effects.get(other).get(column);
        long divisor = LinearForm.gcd(mine, theirs);
        long factor = Math.abs(theirs) / divisor;
        long otherFactor = -Long.signum(theirs) * mine / divisor;
        budget.spend(60 + 6L * (sums.get(row).size() + sums.get(other).size())
                + 10L * (effects.get(row).size() + effects.get(other).size()));
        LinearForm sum = sums.get(row).plus(factor, sums.get(other), otherFactor);
        LinearForm effect = effects.get(row).plus(factor, effects.get(other), otherFactor);
        if (sum.size() > 0) {
            long common = sum.divisor();
            add(sum.dividedBy(common), effect.dividedBy(common));
        }
    }

    private void add(LinearForm sum, LinearForm effect) {
        if (!known.add(sum)) {
            return;
        }
        for (int entry = 0; entry < effect.size(); entry++) {
            rowsOfColumn[effect.place(entry)].add(sums.size());
        }
        sums.add(sum);
        effects.add(effect);
        count(sums.size() - 1, 1);
    }

    private void remove(int row) {
        count(row, -1);
        known.remove(sums.set(row, null));
        effects.set(row, null);
    }

    private void count(int row, int sign) {
        LinearForm effect = effects.get(row);
        rows += sign;
        budget.retain(sign * 12L * (effect.size() + sums.get(row).size()));
        for (int entry = 0; entry < effect.size(); entry++) {
            (effect.weight(entry) > 0 ? raising : lowering)[effect.place(entry)] += sign;
        }
    }
}
