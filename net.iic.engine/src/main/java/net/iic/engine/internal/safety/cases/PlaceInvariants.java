package net.iic.engine.internal.safety.cases;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.internal.util.MinHeap;

/**
 * Finds sums of places that no step changes. It starts with each place as a sum, and takes the columns of the incidence
 * matrix one by one, the cheapest first, replacing the sums that a column changes by combinations that it does not.
 * While that makes few new sums it is Farkas's algorithm, which only adds and so finds the sums that a person would
 * write; elsewhere it is Gauss's, which keeps their number down.
 */
final class PlaceInvariants {
    /** Farkas's algorithm may take a column if that makes no more than so many further sums. */
    private static final int MOST_GROWTH = 4;
    private static final long SUBTRACTION = 1L << 50;

    private final List<LinearForm> columns;
    private final Budget budget;
    /** By number; null once a sum is replaced, and the number is then not used again. */
    private final List<LinearForm> sums = new ArrayList<>();
    private final Set<LinearForm> present = new HashSet<>();
    private final IntList[] sumsOfPlace;
    private final MinHeap cheapest = new MinHeap();
    /** What the column at hand adds to each sum, and the sums that it raises and lowers. */
    private long[] effects = new long[0];
    private IntSet touched;
    private final IntList raised = new IntList();
    private final IntList lowered = new IntList();

    PlaceInvariants(Incidence incidence, Budget budget) {
        this.budget = budget;
        columns = incidence.columns();
        sumsOfPlace = new IntList[incidence.places().size()];
        for (int place = 0; place < sumsOfPlace.length; place++) {
            sumsOfPlace[place] = new IntList();
            add(LinearForm.of(place, 1));
        }
        for (int column = 0; column < columns.size(); column++) {
            cheapest.add(columns.get(column).size(), column);
        }
        budget.spend(10L * columns.size());
    }

    /** Works for about so many units, and tells whether all columns are done. */
    boolean advance(long units) {
        long end = budget.work() + units;
        while (!cheapest.isEmpty() && budget.work() < end) {
            long key = cheapest.leastKey();
            int column = cheapest.pop();
            apply(columns.get(column));
            long cost = cost();
            // Costs change with each elimination. Putting a column back only when its cost has doubled saves work.
            if (cost > 2 * key) {
                cheapest.add(cost, column);
            } else {
                eliminate();
            }
        }
        return cheapest.isEmpty();
    }

    /** Returns the sums, which no step changes once all columns are done. */
    List<LinearForm> found() {
        List<LinearForm> found = new ArrayList<>();
        for (LinearForm sum : sums) {
            if (sum != null) {
                found.add(sum);
            }
        }
        return found;
    }

    private void apply(LinearForm column) {
        if (effects.length < sums.size()) {
            effects = new long[2 * sums.size()];
            touched = new IntSet(effects.length);
        }
        for (int entry = 0; entry < column.size(); entry++) {
            int place = column.place(entry);
            IntList numbers = sumsOfPlace[place];
            budget.spend(15 + 8L * numbers.size());
            for (int index = numbers.size() - 1; index >= 0; index--) {
                int number = numbers.get(index);
                if (sums.get(number) == null) {
                    numbers.swapRemove(index);
                } else {
                    long part = Math.multiplyExact(column.weight(entry), sums.get(number).get(place));
                    effects[number] = touched.add(number) ? part : Math.addExact(effects[number], part);
                }
            }
        }
        raised.clear();
        lowered.clear();
        for (int index = 0; index < touched.size(); index++) {
            int number = touched.get(index);
            if (effects[number] != 0) {
                (effects[number] > 0 ? raised : lowered).add(number);
            }
        }
        touched.clear();
    }

    /** Roughly the entries that an elimination writes. One that needs a subtraction comes last. */
    private long cost() {
        if (raised.size() + lowered.size() <= 1) {
            return 0;
        }
        long entries = size(raised) * Math.max(1, lowered.size()) + size(lowered) * Math.max(1, raised.size());
        return raised.isEmpty() || lowered.isEmpty() ? SUBTRACTION + entries : entries << 2 * Math.min(8, growth() + 1);
    }

    private long growth() {
        return (long) raised.size() * lowered.size() - raised.size() - lowered.size();
    }

    private long size(IntList numbers) {
        long size = 0;
        for (int index = 0; index < numbers.size(); index++) {
            size += sums.get(numbers.get(index)).size();
        }
        return size;
    }

    private void eliminate() {
        if (raised.isEmpty() && lowered.isEmpty()) {
            return;
        }
        boolean fewerRise = !raised.isEmpty() && raised.size() < lowered.size() || lowered.isEmpty();
        IntList few = fewerRise ? raised : lowered;
        IntList many = fewerRise ? lowered : raised;
        boolean positively = !many.isEmpty() && growth() <= MOST_GROWTH && present.size() < 2 * sumsOfPlace.length;
        int pivot = smallest(few);
        for (int first = 0; first < few.size(); first++) {
            int number = few.get(first);
            for (int second = 0; (positively || number == pivot) && second < many.size(); second++) {
                combine(many.get(second), number);
            }
            if (!positively && number != pivot) {
                combine(number, many.isEmpty() ? pivot : smallest(many));
            }
        }
        remove(few);
        remove(many);
    }

    private int smallest(IntList numbers) {
        int smallest = numbers.get(0);
        for (int index = 1; index < numbers.size(); index++) {
            smallest = sums.get(numbers.get(index)).size() < sums.get(smallest).size() ? numbers.get(index) : smallest;
        }
        return smallest;
    }

    private void combine(int number, int other) {
        long divisor = LinearForm.gcd(effects[number], effects[other]);
        LinearForm sum = sums.get(number).plus(Math.absExact(effects[other]) / divisor, sums.get(other),
                Math.multiplyExact(-Long.signum(effects[other]), effects[number]) / divisor);
        if (sum.size() > 0) {
            add(sum.dividedBy(sum.divisor()));
        }
    }

    private void add(LinearForm sum) {
        budget.spend(60 + 12L * sum.size());
        if (present.add(sum)) {
            for (int entry = 0; entry < sum.size(); entry++) {
                sumsOfPlace[sum.place(entry)].add(sums.size());
            }
            sums.add(sum);
            budget.retain(20L * sum.size());
        }
    }

    private void remove(IntList numbers) {
        for (int index = 0; index < numbers.size(); index++) {
            LinearForm sum = sums.set(numbers.get(index), null);
            present.remove(sum);
            budget.retain(-20L * sum.size());
        }
    }
}
