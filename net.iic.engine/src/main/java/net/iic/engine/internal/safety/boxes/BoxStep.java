package net.iic.engine.internal.safety.boxes;

import static net.iic.engine.internal.safety.boxes.Box.ANY;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * A transition read backwards over boxes. That is exact for arcs, ceilings, resets and transfers without a choice. It
 * lets more happen in two ways: channels are ignored, and the choices of a transfer are made for each place apart.
 */
final class BoxStep {
    final Rule rule;
    /** The markings that pass the guard and the ceilings, or null if none does. */
    final Box guard;
    /** What a rule without transfers adds to each place. */
    final LinearForm change;

    BoxStep(Rule rule) {
        this.rule = rule;
        Box passing = Box.above(rule.guard());
        for (Ceiling ceiling : rule.transition().atMost()) {
            passing = passing == null ? null : passing.within(ceiling.place(), 0, ceiling.most());
        }
        guard = passing;
        change = LinearForm.of(rule.effect().raised(), rule.effect().lowered());
    }

    /** Returns boxes that together have the markings from which the rule can lead into {@code after}. */
    List<Box> before(Box after, Budget budget) {
        List<Box> boxes = new ArrayList<>(1);
        if (guard == null) {
            return boxes;
        }
        budget.spend(30 + 8L * (after.size() + guard.size()));
        if (rule.transfers()) {
            new Origins(after, boxes, budget).collect();
            return boxes;
        }
        Box.Builder before = new Box.Builder(after.size() + guard.size());
        int inGuard = 0;
        for (int entry = 0; entry <= after.size(); entry++) {
            int place = entry < after.size() ? after.place(entry) : Integer.MAX_VALUE;
            for (; inGuard < guard.size() && guard.place(inGuard) < place; inGuard++) {
                before.add(guard.place(inGuard), guard.least(inGuard), guard.most(inGuard));
            }
            if (entry < after.size()) {
                boolean isGuarded = inGuard < guard.size() && guard.place(inGuard) == place;
                long least = Math.subtractExact(after.least(entry), change.get(place));
                long most = Box.shift(after.most(entry), -change.get(place));
                before.add(place, isGuarded ? Math.max(least, guard.least(inGuard)) : least,
                        isGuarded ? Math.min(most, guard.most(inGuard++)) : most);
            }
        }
        Box box = before.build();
        return box == null ? boxes : List.of(box);
    }

    /** Tries each number of tokens on each source, up to a number from which on more make no difference. */
    private final class Origins {
        private final Transition transition = rule.transition();
        private final List<Box> found;
        private final Budget budget;
        /** For each place that matters: its range after the transfers. */
        private final SortedMap<Integer, long[]> wanted = new TreeMap<>();
        /** For each transfer: the fewest and the most tokens that it moves. */
        private final long[] fewest = new long[transition.transfers().size()];
        private final long[] most = new long[fewest.length];

        Origins(Box after, List<Box> found, Budget budget) {
            this.found = found;
            this.budget = budget;
            Tokens withdraw = transition.withdraw();
            for (int entry = 0; entry < after.size() + withdraw.size(); entry++) {
                int place = entry < after.size() ? after.place(entry) : withdraw.place(entry - after.size());
                long produced = transition.produce().get(place);
                long upper = Box.shift(after.mostOn(place), -produced);
                wanted.put(place, new long[] {
                    Math.addExact(Math.max(0, after.leastOn(place) - produced), withdraw.get(place)),
                    upper < 0 ? -1 : Box.shift(upper, withdraw.get(place))});
            }
        }

        void collect() {
            split(0, guard);
        }

        private void split(int next, Box before) {
            budget.spend(50 + 10L * wanted.size());
            if (next == fewest.length) {
                Box box = before;
                for (int place : wanted.keySet()) {
                    box = box == null ? null : limit(place, box);
                }
                if (box != null) {
                    found.add(box);
                }
                return;
            }
            Transfer transfer = transition.transfers().get(next);
            long plenty = 0;
            boolean moreNeverHurts = true;
            for (int place : wanted.keySet()) {
                long[] range = wanted.get(place);
                if (perToken(transfer, place, true) > 0) {
                    plenty = Math.max(plenty, range[1] == ANY ? range[0] : range[1] + 1);
                    moreNeverHurts &= range[1] == ANY;
                }
            }
            long consumed = transition.consume().get(transfer.source());
            long guaranteed = guard.leastOn(transfer.source()) - consumed;
            for (long moved = guaranteed; moved <= Math.max(plenty, guaranteed); moved++) {
                fewest[next] = moved;
                most[next] = moved < plenty ? moved : Box.shift(guard.mostOn(transfer.source()), -consumed);
                long upper = moreNeverHurts ? ANY : Box.shift(most[next], consumed);
                Box part = before.within(transfer.source(), Math.addExact(moved, consumed), upper);
                if (part == null) {
                    return;
                }
                split(next + 1, part);
            }
        }

        private Box limit(int place, Box before) {
            long least = 0;
            long greatest = 0;
            boolean isSource = false;
            for (int index = 0; index < fewest.length; index++) {
                Transfer transfer = transition.transfers().get(index);
                long largest = perToken(transfer, place, true);
                isSource |= transfer.source() == place;
                least = Math.addExact(least, Math.multiplyExact(perToken(transfer, place, false), fewest[index]));
                if (largest > 0) {
                    greatest = most[index] == ANY ? ANY : Box.shift(greatest, Math.multiplyExact(largest, most[index]));
                }
            }
            long[] range = wanted.get(place);
            if (isSource) {
                return greatest < range[0] || least > range[1] ? null : before;
            }
            long consumed = transition.consume().get(place);
            return before.within(place, Math.addExact(Math.max(0, range[0] - greatest), consumed),
                    Box.shift(range[1], consumed - least));
        }

        private static long perToken(Transfer transfer, int place, boolean largest) {
            long extreme = transfer.choices().get(0).get(place);
            for (Tokens choice : transfer.choices()) {
                extreme = largest ? Math.max(extreme, choice.get(place)) : Math.min(extreme, choice.get(place));
            }
            return extreme;
        }
    }
}
