package net.iic.engine.internal.claims;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;

/**
 * Chooses transitions that cannot fire forever, and that carry tokens towards some seed places. A place is <em>safe to
 * raise</em> once it is a seed or a chosen transition lowers it; a transition is chosen when it raises only such
 * places, and lowers one that no chosen transition raises.
 */
final class Descent {
    private final TransitionTable table;
    private final List<Integer> chosen = new ArrayList<>();
    private final BitSet drained = new BitSet();
    private final BitSet raised = new BitSet();
    /** For each transition, how many of the places that it raises are not yet safe to raise. */
    private final int[] waiting;
    private final Deque<Integer> ready = new ArrayDeque<>();

    private Descent(TransitionTable table) {
        this.table = table;
        waiting = new int[table.size()];
        for (int transition = 0; transition < waiting.length; transition++) {
            waiting[transition] = table.raised(transition).size();
            if (waiting[transition] == 0) {
                ready.add(transition);
            }
        }
    }

    /** Returns the transitions in the order that the checker wants. */
    static List<Integer> towards(Tokens seeds, Seeding seeding, TransitionTable table, Budget budget) {
        budget.spend(60L * table.size());
        Descent descent = new Descent(table);
        for (int entry = 0; entry < seeds.size(); entry++) {
            descent.allow(seeds.place(entry));
            if (seeding == Seeding.ONE_BY_ONE) {
                descent.choose(new BitSet());
            }
        }
        BitSet kept = new BitSet();
        if (seeding == Seeding.ALL_AT_ONCE) {
            IntStream.range(0, seeds.size()).map(seeds::place).forEach(kept::set);
        }
        descent.choose(kept);
        for (int place = 0; place < table.places(); place++) {
            descent.allow(place);
            descent.choose(kept);
        }
        return descent.chosen;
    }

    private void allow(int place) {
        if (!drained.get(place)) {
            drained.set(place);
            for (int transition : table.raising(place)) {
                if (--waiting[transition] == 0) {
                    ready.add(transition);
                }
            }
        }
    }

    /** A transition is not chosen for the sake of a place that is to be {@code kept} marked. */
    private void choose(BitSet kept) {
        while (!ready.isEmpty()) {
            int transition = ready.poll();
            Tokens lowered = table.lowered(transition);
            Tokens raises = table.raised(transition);
            int[] unraised = IntStream.range(0, lowered.size()).map(lowered::place)
                    .filter(place -> !raised.get(place) && raises.get(place) == 0 && !kept.get(place)).toArray();
            if (unraised.length > 0) {
                chosen.add(transition);
                IntStream.range(0, raises.size()).map(raises::place).forEach(raised::set);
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
