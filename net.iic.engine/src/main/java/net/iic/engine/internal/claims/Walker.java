package net.iic.engine.internal.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.iic.engine.internal.listing.Firings;
import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

/** A token game at speed. It fires the transitions that have a fixed effect, and remembers in which order. */
final class Walker {
    private final TransitionTable table;
    private final Budget budget;
    private final long[] marking;
    private final IntList steps = new IntList();
    private final List<Pool> pools = new ArrayList<>();
    private Tokens start = Tokens.NONE;

    Walker(TransitionTable table, Budget budget) {
        this.table = table;
        this.budget = budget;
        marking = new long[table.places()];
    }

    /** Returns an initial marking at random, with a few tokens on the open places. */
    static Tokens someInitial(Net net, SplittableRandom random) {
        Tokens.Builder tokens = Tokens.builder();
        for (int index = 0; index < net.places().size(); index++) {
            Place place = net.places().get(index);
            long range = place.isOpen() ? 1L << random.nextInt(1, 4) : place.most() - place.least();
            tokens.add(index, Math.addExact(place.least(), range == 0 ? 0 : random.nextLong(range + 1)));
        }
        return tokens.build();
    }

    /** Returns a set of transitions from which enabled ones can be drawn as the game goes on. */
    Pool pool(IntStream transitions) {
        Pool pool = new Pool();
        transitions.filter(table::hasFixedEffect).forEach(pool.candidates::add);
        pools.add(pool);
        return pool;
    }

    void restart(Tokens initial) {
        budget.spend(4L * marking.length);
        long[] old = marking.clone();
        Arrays.fill(marking, 0);
        Firings.add(initial, 1, marking);
        for (int place = 0; place < marking.length; place++) {
            if (marking[place] != old[place]) {
                wake(marking[place] > old[place] ? place : marking.length + place);
            }
        }
        start = initial;
        steps.clear();
    }

    void fire(int transition) {
        change(table.raised(transition), table.lowered(transition));
        steps.add(transition);
    }

    /** Takes back all but so many steps. */
    void undoTo(int length) {
        while (steps.size() > length) {
            int transition = steps.pop();
            change(table.lowered(transition), table.raised(transition));
        }
    }

    private void change(Tokens raised, Tokens lowered) {
        budget.spend(12 + 4L * (raised.size() + lowered.size()));
        Firings.add(raised, 1, marking);
        Firings.add(lowered, -1, marking);
        for (int entry = 0; entry < raised.size(); entry++) {
            wake(raised.place(entry));
        }
        for (int entry = 0; entry < lowered.size(); entry++) {
            wake(marking.length + lowered.place(entry));
        }
    }

    private void wake(int obstacle) {
        for (int index = 0; index < pools.size(); index++) {
            if (pools.get(index).first[obstacle] != 0) {
                pools.get(index).eased.add(obstacle);
            }
        }
    }

    /** Returns the present tokens; the array is not to be changed. */
    long[] marking() {
        return marking;
    }

    Tokens start() {
        return start;
    }

    /** Returns the transitions fired since the last restart; the list is not to be changed. */
    IntList steps() {
        return steps;
    }

    /** Returns a place that has too few tokens, or the number of places plus one that has too many; else -1. */
    private int obstacle(int transition) {
        int place = table.lacking(transition, marking);
        if (place >= 0) {
            return place;
        }
        place = table.exceeding(transition, marking);
        return place < 0 ? -1 : marking.length + place;
    }

    /** Some transitions. A disabled one waits at one obstacle; one that has become disabled is noticed when drawn. */
    final class Pool {
        private final IntList candidates = new IntList();
        /** The transitions that wait at each obstacle, as linked lists of indices from 1. */
        private final int[] first = new int[2 * marking.length];
        private final int[] next = new int[table.size()];
        /** The obstacles that have changed since the last draw. */
        private final IntSet eased = new IntSet(first.length);

        private void wake(int obstacle) {
            int waiting = first[obstacle];
            first[obstacle] = 0;
            while (waiting != 0) {
                int transition = waiting - 1;
                waiting = next[transition];
                if (!park(transition)) {
                    candidates.add(transition);
                }
            }
        }

        private boolean park(int transition) {
            budget.note(8);
            int obstacle = obstacle(transition);
            if (obstacle >= 0) {
                next[transition] = first[obstacle];
                first[obstacle] = transition + 1;
            }
            return obstacle >= 0;
        }

        /**
         * Returns an enabled transition, or -1 if there is none.
         *
         * @param latest among how many of those that became enabled last to choose
         * @param removes whether the transition leaves the pool for good
         */
        int draw(SplittableRandom random, int latest, boolean removes) {
            for (int index = 0; index < eased.size(); index++) {
                wake(eased.get(index));
            }
            eased.clear();
            while (!candidates.isEmpty()) {
                int position = candidates.size() - 1 - random.nextInt(Math.min(latest, candidates.size()));
                int transition = candidates.get(position);
                boolean isDisabled = park(transition);
                if (isDisabled || removes) {
                    candidates.swapRemove(position);
                }
                if (!isDisabled) {
                    return transition;
                }
            }
            return -1;
        }
    }
}
