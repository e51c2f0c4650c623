package net.iic.engine.internal.safety.cases;

import java.util.SortedMap;
import java.util.TreeMap;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Place;

/**
 * The markings that whole numbers of firings, of either sign, lead to. For a marking outside them it finds a sum of
 * places that changes only by multiples of some number, and has the wrong remainder there. The basis is in echelon
 * form, as in Hermite's normal form.
 */
final class Lattice {
    /** Nets whose basis takes longer than this do without. */
    private static final long MOST_WORK = 30_000_000;

    private final Incidence incidence;
    private final Budget budget;
    /** Under each place, the basis vector that starts there, or null. */
    private final LinearForm[] basis;
    private boolean isComplete;

    Lattice(Incidence incidence, Budget budget) {
        this.incidence = incidence;
        this.budget = budget;
        basis = new LinearForm[incidence.places().size()];
        long end = budget.work() + MOST_WORK;
        try {
            for (int place = 0; place < basis.length; place++) {
                basis[place] = hasChoice(place) ? LinearForm.of(place, 1) : null;
            }
            for (LinearForm column : incidence.columns()) {
                if (budget.work() < end) {
                    insert(column);
                }
            }
            isComplete = budget.work() < end;
        } catch (ArithmeticException tooLarge) {
            isComplete = false;
        }
    }

    private boolean hasChoice(int place) {
        Place declared = incidence.places().get(place);
        return declared.least() < declared.most();
    }

    /** Euclid's algorithm on the first entries. */
    private void insert(LinearForm column) {
        LinearForm rest = column;
        while (rest.size() > 0) {
            int place = rest.place(0);
            LinearForm known = basis[place];
            if (known == null) {
                basis[place] = rest;
                return;
            }
            budget.spend(20 + 4L * (rest.size() + known.size()));
            rest = rest.plus(1, known, -(rest.weight(0) / known.weight(0)));
            if (rest.size() > 0 && rest.place(0) == place) {
                basis[place] = rest;
                rest = known;
            }
        }
    }

    /** Returns a sum that tells a marking apart from the lattice, a single place if possible; or null. */
    Gap separate(long[] marking) {
        try {
            for (int place = 0; place < basis.length; place++) {
                Gap gap = hasChoice(place) ? null : gapOfPlace(place, marking);
                if (gap != null) {
                    return gap;
                }
            }
            return isComplete ? gapOfBasis(marking) : null;
        } catch (ArithmeticException tooLarge) {
            return null;
        }
    }

    private Gap gapOfPlace(int place, long[] marking) {
        long stride = 0;
        budget.spend(10);
        for (int index = 0; index < incidence.columnsOf(place).size() && stride != 1; index++) {
            stride = LinearForm.gcd(stride, incidence.columns().get(incidence.columnsOf(place).get(index)).get(place));
        }
        return stride > 1 ? gap(LinearForm.of(place, 1), stride, marking) : null;
    }

    private Gap gapOfBasis(long[] marking) {
        long[] rest = marking.clone();
        for (int place = 0; place < rest.length; place++) {
            rest[place] -= incidence.places().get(place).least();
        }
        for (int place = 0; place < rest.length; place++) {
            LinearForm vector = basis[place];
            if (vector == null || rest[place] == 0) {
                continue;
            }
            if (rest[place] % vector.weight(0) != 0) {
                return dual(place, marking);
            }
            long times = rest[place] / vector.weight(0);
            budget.spend(4L * vector.size());
            for (int entry = 0; entry < vector.size(); entry++) {
                int other = vector.place(entry);
                rest[other] = Math.subtractExact(rest[other], Math.multiplyExact(times, vector.weight(entry)));
            }
        }
        return null;
    }

    /** Finds the weights that count how often one basis vector is used, by substituting backwards. */
    private Gap dual(int last, long[] marking) {
        long[] weights = new long[last + 1];
        weights[last] = 1;
        long modulus = Math.abs(basis[last].weight(0));
        for (int place = last - 1; place >= 0; place--) {
            LinearForm vector = basis[place];
            long product = 0;
            for (int entry = 1; vector != null && entry < vector.size() && vector.place(entry) <= last; entry++) {
                long part = Math.multiplyExact(weights[vector.place(entry)], vector.weight(entry));
                product = Math.addExact(product, part);
                budget.spend(3);
            }
            if (product != 0) {
                long scale = Math.abs(vector.weight(0)) / LinearForm.gcd(product, vector.weight(0));
                for (int later = place + 1; scale > 1 && later <= last; later++) {
                    weights[later] = Math.multiplyExact(weights[later], scale);
                }
                modulus = Math.multiplyExact(modulus, scale);
                weights[place] = Math.multiplyExact(-product, scale) / vector.weight(0);
            }
        }
        SortedMap<Integer, Long> reduced = new TreeMap<>();
        for (int place = 0; place <= last; place++) {
            long weight = Math.floorMod(weights[place], modulus);
            reduced.put(place, weight > modulus / 2 ? weight - modulus : weight);
        }
        LinearForm sum = LinearForm.of(reduced);
        if (sum.size() == 0) {
            return null;
        }
        sum = sum.dividedBy(Long.signum(sum.weight(0)) * sum.divisor());
        return gap(sum, stride(sum), marking);
    }

    private long stride(LinearForm sum) {
        long stride = 0;
        for (long effect : incidence.effectsOn(sum, budget)) {
            stride = LinearForm.gcd(stride, effect);
        }
        for (int entry = 0; entry < sum.size(); entry++) {
            stride = LinearForm.gcd(stride, hasChoice(sum.place(entry)) ? sum.weight(entry) : 0);
        }
        return stride;
    }

    private Gap gap(LinearForm sum, long stride, long[] marking) {
        long value = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            value = Math.addExact(value, Math.multiplyExact(sum.weight(entry), marking[sum.place(entry)]));
        }
        long excess = stride <= 1 ? 0 : Math.floorMod(Math.subtractExact(value, incidence.atLeastInitial(sum)), stride);
        return excess == 0 ? null : new Gap(sum, value - excess, Math.addExact(value - excess, stride));
    }

    /** A sum has no value between these two. */
    record Gap(LinearForm sum, long below, long above) {
    }
}
