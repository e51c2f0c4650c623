package net.iic.engine.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import net.iic.engine.internal.lp.DualSimplex;
import net.iic.engine.internal.lp.Rationals;
import net.iic.engine.internal.lp.SparseMatrix;
import net.iic.engine.internal.lp.SparseVector;
import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

/**
 * The linear program "from the marking m, fire each effect x times, in no particular order, and end above a": it has a
 * row for each place that is not open. Effects with the same change share a column, and those that raise nothing
 * have none.
 */
public final class MarkingEquation {
    private final DualSimplex simplex;
    private final long[] supply;
    private final int[] columnOfEffect;
    private final List<IntList> effectsOfColumn = new ArrayList<>();
    private Tokens demand = Tokens.NONE;

    /** Starts with {@code marking} as m, where {@link Place#ANY} marks an open place; the array is not kept. */
    public MarkingEquation(long[] marking, List<Effect> effects, Budget budget) {
        supply = marking.clone();
        columnOfEffect = new int[effects.size()];
        SparseMatrix columns = new SparseMatrix();
        Map<Change, Integer> known = new HashMap<>();
        for (int index = 0; index < effects.size(); index++) {
            Effect effect = effects.get(index);
            budget.spend(100);
            columnOfEffect[index] = -1;
            if (raisesClosedPlace(effect)) {
                Integer column = known.putIfAbsent(new Change(effect.lowered(), effect.raised()), columns.lines());
                columnOfEffect[index] = column == null ? columns.lines() : column;
                if (column == null) {
                    add(effect.lowered(), 1, columns);
                    add(effect.raised(), -1, columns);
                    columns.endLine();
                    effectsOfColumn.add(new IntList());
                }
                effectsOfColumn.get(columnOfEffect[index]).add(index);
            }
        }
        simplex = new DualSimplex(columns, supply.length, budget);
        for (int place = 0; place < supply.length; place++) {
            updateLimit(place);
        }
    }

    private boolean raisesClosedPlace(Effect effect) {
        for (int entry = 0; entry < effect.raised().size(); entry++) {
            if (supply[effect.raised().place(entry)] != Place.ANY) {
                return true;
            }
        }
        return false;
    }

    private void add(Tokens tokens, double sign, SparseMatrix columns) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            if (supply[tokens.place(entry)] != Place.ANY) {
                columns.add(tokens.place(entry), sign * tokens.count(entry));
            }
        }
    }

    /** Returns the solver, whose rows are the places. */
    public DualSimplex simplex() {
        return simplex;
    }

    /** Returns, once the solver has found no solution, its reason as natural weights; or null if they are too large. */
    Tokens weights() {
        SparseVector ray = simplex.ray();
        long[] integers = Rationals.toIntegers(ray);
        if (integers == null) {
            return null;
        }
        Tokens.Builder builder = Tokens.builder();
        for (int entry = 0; entry < integers.length; entry++) {
            builder.add(ray.position(entry), integers[entry]);
        }
        return builder.build();
    }

    /** Returns the column of an effect, or -1. */
    public int columnOf(int effect) {
        return columnOfEffect[effect];
    }

    /** Returns the effects that share a column; the list is not to be changed. */
    public IntList effectsOf(int column) {
        return effectsOfColumn.get(column);
    }

    /** Changes m on a place that is not open. */
    public void setSupply(int place, long tokens) {
        if (supply[place] != tokens) {
            supply[place] = tokens;
            updateLimit(place);
        }
    }

    /** Changes a. */
    public void setDemand(Tokens tokens) {
        Tokens changed = demand.max(tokens);
        demand = tokens;
        for (int entry = 0; entry < changed.size(); entry++) {
            updateLimit(changed.place(entry));
        }
    }

    private void updateLimit(int place) {
        simplex.setLimit(place, supply[place] == Place.ANY ? 0 : supply[place] - demand.get(place));
    }

    /** Spells out equals and hashCode, since linking those of a record costs more than a small check takes. */
    private record Change(Tokens lowered, Tokens raised) {
        @Override
        public boolean equals(Object other) {
            return other instanceof Change that && lowered.equals(that.lowered) && raised.equals(that.raised);
        }

        @Override
        public int hashCode() {
            return 31 * lowered.hashCode() + raised.hashCode();
        }
    }
}
