package net.iic.engine.internal.claims;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.stream.IntStream;

import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.model.Tokens;

/**
 * Ranks the places, so that tokens flow from high ones towards some seeds. A place is <em>safe to raise</em> once it is
 * a seed or a chosen transition lowers it; a transition is chosen when it raises only such places, and lowers one that
 * no chosen transition raises. The later a place is first raised, the higher it ranks.
 */
final class PlaceOrder {
    private final TransitionTable table;
    private final IntSet drained;
    private final IntSet raised;
    /** For each transition, how many of the places that it raises are not yet safe to raise. */
    private final int[] waiting;
    private final Deque<Integer> ready = new ArrayDeque<>();

    private PlaceOrder(TransitionTable table) {
        this.table = table;
        drained = new IntSet(table.places());
        raised = new IntSet(table.places());
        waiting = new int[table.size()];
        for (int transition = 0; transition < waiting.length; transition++) {
            waiting[transition] = table.raised(transition).size();
            if (waiting[transition] == 0) {
                ready.add(transition);
            }
        }
    }

    /** Returns the rank of each place. */
    static int[] towards(Tokens seeds, Seeding seeding, TransitionTable table, Budget budget) {
        budget.spend(60L * table.size() + 20L * table.places());
        PlaceOrder order = new PlaceOrder(table);
        for (int entry = 0; entry < seeds.size(); entry++) {
            order.allow(seeds.place(entry));
            if (seeding == Seeding.ONE_BY_ONE) {
                order.choose();
            } else {
                order.raised.add(seeds.place(entry));
            }
        }
        order.choose();
        for (int place = 0; place < table.places(); place++) {
            order.allow(place);
            order.choose();
        }
        int[] ranks = new int[table.places()];
        for (int index = 0; index < ranks.length; index++) {
            order.raised.add(order.drained.get(index));
            ranks[order.raised.get(index)] = index;
        }
        return ranks;
    }

    private void allow(int place) {
        if (drained.add(place)) {
            for (int transition : table.raising(place)) {
                if (--waiting[transition] == 0) {
                    ready.add(transition);
                }
            }
        }
    }

    private void choose() {
        while (!ready.isEmpty()) {
            int transition = ready.poll();
            Tokens lowered = table.lowered(transition);
            Tokens raises = table.raised(transition);
            int[] unraised = IntStream.range(0, lowered.size()).map(lowered::place)
                    .filter(place -> !raised.contains(place) && raises.get(place) == 0).toArray();
            if (unraised.length > 0) {
                IntStream.range(0, raises.size()).map(raises::place).forEach(raised::add);
                IntStream.of(unraised).forEach(this::allow);
            }
        }
    }

    /** How the seeds are used. */
    enum Seeding {
        /** Tokens return to all seeds, and stay there: processes go back to their idle states. */
        ALL_AT_ONCE,
        /** A later seed counts only if its tokens cannot be carried to an earlier one: tokens gather in few places. */
        ONE_BY_ONE
    }
}
