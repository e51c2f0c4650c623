package net.iic.engine.internal.safety.cases;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import net.iic.engine.internal.exact.Plan;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.lp.DualSimplex;
import net.iic.engine.internal.lp.Rationals;
import net.iic.engine.internal.lp.SparseMatrix;
import net.iic.engine.internal.lp.SparseVector;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Place;

/**
 * The marking equation as a linear program in which each place, and some sums, can be confined to any range. Its rows
 * are the places and then the sums; its columns are those of the incidence matrix, and then one for the further initial
 * tokens of each place that has a choice. The solver is untrusted: a refutation is checked in integers before use.
 */
public final class MarkingProgram {
    /** The upper end of a range that has none. */
    public static final long NO_MOST = Long.MAX_VALUE;
    static final long NO_LEAST = Long.MIN_VALUE;
    private static final double NEARLY = 1e-5;

    private final Incidence incidence;
    private final List<LinearForm> sums;
    private final Budget budget;
    private final int places;
    private final IntList ranged = new IntList();
    private final DualSimplex simplex;
    private final long[] least;
    private final long[] most;
    private final long bytes;

    /** Starts with no limits but that no place has fewer than no tokens. */
    public MarkingProgram(Incidence incidence, List<LinearForm> sums, Budget budget) {
        this.incidence = incidence;
        this.sums = List.copyOf(sums);
        this.budget = budget;
        places = incidence.places().size();
        for (int place = 0; place < places; place++) {
            if (incidence.places().get(place).least() < incidence.places().get(place).most()) {
                ranged.add(place);
            }
        }
        least = new long[places + sums.size()];
        most = new long[least.length];
        Arrays.fill(most, NO_MOST);
        SparseMatrix matrix = matrix();
        bytes = 40L * matrix.entries() + 150L * (least.length + matrix.lines());
        budget.retain(bytes);
        simplex = new DualSimplex(matrix, least.length, budget);
        for (int row = 0; row < least.length; row++) {
            simplex.setLimit(row, row < places ? incidence.places().get(row).least()
                    : incidence.atLeastInitial(sums.get(row - places)));
            free(row);
        }
        limitInitialTokens();
    }

    /** The entries are negated, so that the slack of a row is the value of its place or sum. */
    private SparseMatrix matrix() {
        List<long[]> effects = new ArrayList<>();
        for (LinearForm sum : sums) {
            effects.add(incidence.effectsOn(sum, budget));
        }
        SparseMatrix matrix = new SparseMatrix();
        int changes = incidence.columns().size();
        for (int column = 0; column < changes + ranged.size(); column++) {
            LinearForm change = column < changes ? incidence.columns().get(column)
                    : LinearForm.of(ranged.get(column - changes), 1);
            budget.spend(10L * change.size() + 2L * sums.size());
            for (int entry = 0; entry < change.size(); entry++) {
                matrix.add(change.place(entry), -change.weight(entry));
            }
            for (int sum = 0; sum < sums.size(); sum++) {
                long effect = column < changes ? effects.get(sum)[column] : sums.get(sum).get(change.place(0));
                if (effect != 0) {
                    matrix.add(places + sum, -effect);
                }
            }
            matrix.endLine();
        }
        return matrix;
    }

    private void limitInitialTokens() {
        for (int index = 0; index < ranged.size(); index++) {
            Place place = incidence.places().get(ranged.get(index));
            if (!place.isOpen()) {
                simplex.setMost(incidence.columns().size() + index, place.most() - place.least());
            }
        }
    }

    /** Starts afresh with other costs, and so with other solutions; the ranges stay. */
    void restart(long seed, double spread) {
        simplex.restart(seed, spread);
        limitInitialTokens();
    }

    /** Gives back the memory of a program that is about to be dropped. */
    void release() {
        budget.retain(-bytes);
    }

    /** Takes the limits off a row. */
    public void free(int row) {
        confine(row, row < places ? 0 : NO_LEAST, NO_MOST);
    }

    /** Sets the range of a row. */
    public void confine(int row, long lower, long upper) {
        if (least[row] != lower || most[row] != upper) {
            least[row] = lower;
            most[row] = upper;
            simplex.setSlackRange(row, lower == NO_LEAST ? Double.NEGATIVE_INFINITY : lower,
                    upper == NO_MOST ? Double.POSITIVE_INFINITY : upper);
        }
    }

    /** Pivots until there is an answer, or until about so much work is done. */
    public DualSimplex.Status solve(long units) {
        return simplex.solve(units);
    }

    /** Returns the tokens on each place in the solution, with what is nearly whole made whole. */
    double[] marking() {
        double[] marking = new double[places];
        budget.spend(2L * places);
        for (int place = 0; place < places; place++) {
            double tokens = simplex.slack(place);
            marking[place] = Math.abs(tokens - Math.rint(tokens)) < NEARLY ? Math.rint(tokens) : tokens;
        }
        return marking;
    }

    /** Returns the firings of the solution. */
    public Plan plan() {
        long[] initial = new long[places];
        for (int place = 0; place < places; place++) {
            initial[place] = incidence.places().get(place).least();
        }
        int changes = incidence.columns().size();
        for (int index = 0; index < ranged.size(); index++) {
            Place place = incidence.places().get(ranged.get(index));
            long more = (long) Math.ceil(simplex.value(changes + index) - NEARLY);
            initial[ranged.get(index)] += Math.max(0, Math.min(more, place.most() - place.least()));
        }
        List<Plan.Item> items = new ArrayList<>();
        for (int column : simplex.support()) {
            if (column < changes) {
                items.add(new Plan.Item(incidence.transitionsOf(column), simplex.value(column)));
            }
        }
        budget.spend(2L * places + 20L * items.size());
        return new Plan(initial, items);
    }

    /** Returns why there is no solution, or null if rounding has spoilt the solver's reason. */
    public Refutation refutation() {
        SparseVector ray = simplex.ray();
        long[] factors = Rationals.toSignedIntegers(ray);
        if (factors == null) {
            return null;
        }
        try {
            return verified(ray, factors);
        } catch (ArithmeticException tooLarge) {
            return null;
        }
    }

    private Refutation verified(SparseVector ray, long[] factors) {
        SortedMap<Integer, Long> weights = new TreeMap<>();
        int[] rows = new int[factors.length];
        long needed = 0;
        for (int entry = 0; entry < factors.length; entry++) {
            int row = ray.position(entry);
            rows[entry] = row;
            if (factors[entry] == 0) {
                continue;
            }
            long end = factors[entry] > 0 ? least[row] : most[row];
            if (end == NO_LEAST || end == NO_MOST) {
                return null;
            }
            needed = Math.addExact(needed, Math.multiplyExact(factors[entry], end));
            LinearForm sum = row < places ? LinearForm.of(row, 1) : sums.get(row - places);
            budget.spend(40L * sum.size());
            for (int part = 0; part < sum.size(); part++) {
                long weight = Math.multiplyExact(factors[entry], sum.weight(part));
                weights.put(sum.place(part), Math.addExact(weights.getOrDefault(sum.place(part), 0L), weight));
            }
        }
        LinearForm sum = LinearForm.of(weights);
        for (long effect : incidence.effectsOn(sum, budget)) {
            if (effect > 0) {
                return null;
            }
        }
        long available = incidence.mostInitially(sum);
        return available < needed ? new Refutation(sum, available, rows, factors) : null;
    }

    /**
     * A sum that no step raises, and that the ranges would make larger than it is at first.
     *
     * @param sum the rows, each times its factor
     * @param most its greatest initial value
     * @param rows some rows
     * @param factors for each of those: positive where its lower end counts, negative for its upper end
     */
    public record Refutation(LinearForm sum, long most, int[] rows, long[] factors) {
    }
}
