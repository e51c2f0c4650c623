package net.iic.engine.internal.safety.cases;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;

/**
 * The distinct changes that some transitions can make to a marking: the columns of the incidence matrix. A transfer of
 * an unknown number of tokens has a column for each choice, as if its tokens could move one by one at any time. Every
 * reachable marking is an initial one plus a sum of columns. Immutable.
 */
public final class Incidence {
    private static final IntList NONE = new IntList();

    private final CompiledNet net;
    private final int[] transitions;
    private final List<LinearForm> columns = new ArrayList<>();
    private final List<IntList> transitionsOfColumn = new ArrayList<>();
    private final IntList[] columnsOfPlace;
    private boolean hasTransfers;

    /** Takes the transitions that may fire; the array is kept. */
    public Incidence(CompiledNet net, int[] transitions, Budget budget) {
        this.net = net;
        this.transitions = transitions;
        columnsOfPlace = new IntList[net.places()];
        Map<LinearForm, Integer> known = new HashMap<>();
        for (int transition : transitions) {
            Rule rule = net.rules().get(transition);
            hasTransfers |= rule.transfers();
            List<LinearForm> changes = changes(rule);
            for (int index = 0; index < changes.size(); index++) {
                LinearForm change = changes.get(index);
                budget.spend(100 + 10L * change.size());
                if (change.size() == 0) {
                    continue;
                }
                Integer column = known.putIfAbsent(change, columns.size());
                column = column != null ? column : add(change);
                if (index == 0) {
                    transitionsOfColumn.get(column).add(transition);
                }
            }
        }
    }

    /** Returns the change that a rule is sure to make, and then those that each further transferred token may add. */
    static List<LinearForm> changes(Rule rule) {
        LinearForm fixed = LinearForm.of(rule.effect().raised(), rule.effect().lowered());
        if (!rule.transfers()) {
            return List.of(fixed);
        }
        fixed = fixed.plus(1, LinearForm.of(rule.transition().withdraw(), Tokens.NONE), -1);
        List<LinearForm> changes = new ArrayList<>();
        for (Transfer transfer : rule.transition().transfers()) {
            int source = transfer.source();
            long least = rule.guard().get(source);
            boolean isKnown = false;
            for (Ceiling ceiling : rule.transition().atMost()) {
                isKnown |= ceiling.place() == source && ceiling.most() == least;
            }
            for (Tokens choice : transfer.choices()) {
                LinearForm perToken = LinearForm.of(choice, Tokens.of(source, 1));
                if (transfer.choices().size() == 1) {
                    fixed = fixed.plus(1, perToken, least - rule.transition().consume().get(source));
                }
                if (transfer.choices().size() > 1 || !isKnown) {
                    changes.add(perToken);
                }
            }
        }
        changes.add(0, fixed);
        return changes;
    }

    private int add(LinearForm change) {
        for (int entry = 0; entry < change.size(); entry++) {
            int place = change.place(entry);
            columnsOfPlace[place] = columnsOfPlace[place] == null ? new IntList() : columnsOfPlace[place];
            columnsOfPlace[place].add(columns.size());
        }
        columns.add(change);
        transitionsOfColumn.add(new IntList());
        return columns.size() - 1;
    }

    /** Returns the transitions that it was made from; the array is not to be changed. */
    public int[] transitions() {
        return transitions;
    }

    List<Place> places() {
        return net.net().places();
    }

    List<LinearForm> columns() {
        return columns;
    }

    int[] transitionsOf(int column) {
        return transitionsOfColumn.get(column).toArray();
    }

    IntList columnsOf(int place) {
        return columnsOfPlace[place] == null ? NONE : columnsOfPlace[place];
    }

    boolean hasTransfers() {
        return hasTransfers;
    }

    /** Returns what each column adds to a sum. */
    long[] effectsOn(LinearForm sum, Budget budget) {
        long[] effects = new long[columns.size()];
        budget.spend(effects.length / 4);
        for (int entry = 0; entry < sum.size(); entry++) {
            IntList changing = columnsOf(sum.place(entry));
            budget.spend(4 + 8L * changing.size());
            for (int index = 0; index < changing.size(); index++) {
                int column = changing.get(index);
                long part = Math.multiplyExact(sum.weight(entry), columns.get(column).get(sum.place(entry)));
                effects[column] = Math.addExact(effects[column], part);
            }
        }
        return effects;
    }

    /**
     * Returns the fact that a sum which no column raises is at most its greatest initial value. If the sum is in fact
     * constant, the fact brings the converse along, so that people read one equation.
     */
    Fact limit(LinearForm sum, Budget budget) {
        Fact limit = Fact.limit(sum, mostInitially(sum));
        LinearForm negated = sum.dividedBy(-1);
        boolean isConstant = mostInitially(negated) == -mostInitially(sum)
                && !(sum.isPositive() && mostInitially(sum) == 0);
        for (long effect : isConstant ? effectsOn(sum, budget) : new long[0]) {
            isConstant &= effect == 0;
        }
        if (isConstant) {
            limit.restOn(Fact.limit(negated, mostInitially(negated)));
        }
        return limit;
    }

    /** Returns the value of a sum in the least initial marking. */
    long atLeastInitial(LinearForm sum) {
        long value = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            long least = places().get(sum.place(entry)).least();
            value = Math.addExact(value, Math.multiplyExact(sum.weight(entry), least));
        }
        return value;
    }

    /** Returns the greatest initial value of a sum, or {@link Place#ANY} if there is none. */
    long mostInitially(LinearForm sum) {
        long value = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            Place place = places().get(sum.place(entry));
            long weight = sum.weight(entry);
            if (weight > 0 && place.isOpen()) {
                return Place.ANY;
            }
            value = Math.addExact(value, Math.multiplyExact(weight, weight > 0 ? place.most() : place.least()));
        }
        return value;
    }
}
