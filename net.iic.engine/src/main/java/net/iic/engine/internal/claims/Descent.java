package net.iic.engine.internal.claims;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Tokens;

/**
 * Moves that cannot be made forever, because each lowers the highest place that it changes, in a {@link PlaceOrder}. It
 * starts with the single transitions that do, and takes on sequences that first have to climb.
 */
final class Descent {
    private final TransitionTable table;
    private final int[] ranks;
    private final IntList transitions = new IntList();
    private final List<Detour> detours = new ArrayList<>();

    Descent(TransitionTable table, int[] ranks) {
        this.table = table;
        this.ranks = ranks;
        for (int transition = 0; transition < table.size(); transition++) {
            if (highest(table.lowered(transition)) > highest(table.raised(transition))) {
                transitions.add(transition);
            }
        }
    }

    int rank(int place) {
        return ranks[place];
    }

    private int highest(Tokens places) {
        int highest = -1;
        for (int entry = 0; entry < places.size(); entry++) {
            highest = Math.max(highest, ranks[places.place(entry)]);
        }
        return highest;
    }

    /** Returns the single transitions. */
    IntStream transitions() {
        return IntStream.of(transitions.toArray());
    }

    List<Detour> detours() {
        return detours;
    }

    /** Takes on a sequence of plain transitions that descends as a whole. */
    void add(int[] steps, Budget budget) {
        Effect effect = Effect.NONE;
        for (int step : steps) {
            budget.spend(100 + 8L * effect.guard().size());
            effect = effect.then(new Effect(table.guard(step), table.lowered(step), table.raised(step)));
        }
        Tokens guard = effect.guard();
        detours.removeIf(older -> older.effect().guard().covers(guard));
        detours.add(new Detour(steps, effect));
    }

    /** Returns all moves, in the order that the checker wants. */
    List<List<Integer>> moves() {
        SortedMap<Integer, List<List<Integer>>> byRank = new TreeMap<>();
        transitions().forEach(step ->
                byRank.computeIfAbsent(highest(table.lowered(step)), rank -> new ArrayList<>()).add(List.of(step)));
        for (Detour detour : detours) {
            byRank.computeIfAbsent(highest(detour.effect().lowered()), rank -> new ArrayList<>())
                    .add(IntStream.of(detour.steps()).boxed().toList());
        }
        return byRank.values().stream().flatMap(List::stream).toList();
    }

    /** A move of several steps. */
    record Detour(int[] steps, Effect effect) {
    }
}
