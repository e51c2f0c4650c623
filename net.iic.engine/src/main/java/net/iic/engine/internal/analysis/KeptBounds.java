package net.iic.engine.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;

/** Linear bounds, indexed by place, so that a marking is weighed only against those that it touches. */
public final class KeptBounds {
    private static final int LONG_LIST = 16;

    private final Budget budget;
    private final List<Bound> bounds = new ArrayList<>();
    /** For each place: the number of bounds with a weight there, then a bound and that weight in turn. */
    private final long[][] weightsByPlace;
    /** For each place: the bound that the fewest tokens on it break, and the most tokens that do not. */
    private final Bound[] tightest;
    private final long[] capacity;
    private long[] room = new long[4];
    private long[] roomValidIn = new long[4];
    private long query;

    /** Starts without bounds. */
    public KeptBounds(int places, Budget budget) {
        this.budget = budget;
        weightsByPlace = new long[places][];
        tightest = new Bound[places];
        capacity = new long[places];
    }

    /** Returns the bounds in the order in which they came; the list is not to be changed. */
    public List<Bound> all() {
        return bounds;
    }

    /** Keeps one more. */
    public void add(Bound bound) {
        Tokens weights = bound.weights();
        budget.retain(100 + 40L * weights.size());
        budget.spend(8L * weights.size());
        for (int entry = 0; entry < weights.size(); entry++) {
            long[] list = weightsByPlace[weights.place(entry)];
            if (list == null || 2 * list[0] + 1 == list.length) {
                list = list == null ? new long[3] : Arrays.copyOf(list, 2 * list.length - 1);
                weightsByPlace[weights.place(entry)] = list;
            }
            int end = 2 * (int) list[0]++ + 1;
            list[end] = bounds.size();
            list[end + 1] = weights.count(entry);
            int place = weights.place(entry);
            if (tightest[place] == null || bound.max() / weights.count(entry) < capacity[place]) {
                tightest[place] = bound;
                capacity[place] = bound.max() / weights.count(entry);
            }
        }
        bounds.add(bound);
        if (bounds.size() > room.length) {
            room = Arrays.copyOf(room, 2 * room.length);
            roomValidIn = Arrays.copyOf(roomValidIn, room.length);
        }
    }

    /**
     * Returns a bound that some tokens break, or null. A place that a whole family shares, such as a lock, is in very
     * many bounds, so the list of the place with the most is not walked.
     */
    public Bound brokenBy(Tokens tokens) {
        int busiest = -1;
        long longest = LONG_LIST;
        for (int entry = 0; entry < tokens.size() && !bounds.isEmpty(); entry++) {
            int place = tokens.place(entry);
            if (tightest[place] != null && tokens.count(entry) > capacity[place]) {
                return tightest[place];
            }
            if (tightest[place] != null && weightsByPlace[place][0] > longest) {
                busiest = entry;
                longest = weightsByPlace[place][0];
            }
        }
        query++;
        for (int entry = 0; entry < tokens.size() && !bounds.isEmpty(); entry++) {
            long[] list = weightsByPlace[tokens.place(entry)];
            if (list == null || entry == busiest) {
                continue;
            }
            budget.spend((busiest < 0 ? 2 : 6) * list[0]);
            for (int slot = 1; slot < 2 * list[0]; slot += 2) {
                int bound = (int) list[slot];
                if (roomValidIn[bound] != query) {
                    roomValidIn[bound] = query;
                    room[bound] = bounds.get(bound).max() - (busiest < 0 ? 0
                            : tokens.count(busiest) * bounds.get(bound).weights().get(tokens.place(busiest)));
                }
                // No count exceeds its place's capacity, so no product exceeds the limit, and none overflows.
                room[bound] -= tokens.count(entry) * list[slot + 1];
                if (room[bound] < 0) {
                    return bounds.get(bound);
                }
            }
        }
        return null;
    }

    /** Returns a small marking below {@code tokens} that breaks a bound, taking the heaviest places first; or null. */
    public Tokens blocker(Tokens tokens) {
        Bound bound = brokenBy(tokens);
        if (bound == null) {
            return null;
        }
        long[] weights = new long[tokens.size()];
        for (int entry = 0; entry < weights.length; entry++) {
            weights[entry] = bound.weights().get(tokens.place(entry));
        }
        Tokens.Builder blocker = Tokens.builder();
        for (long left = bound.max(); left >= 0;) {
            int heaviest = 0;
            for (int entry = 1; entry < weights.length; entry++) {
                heaviest = weights[entry] > weights[heaviest] ? entry : heaviest;
            }
            long fitting = left / weights[heaviest];
            boolean breaks = tokens.count(heaviest) > fitting;
            blocker.add(tokens.place(heaviest), breaks ? fitting + 1 : tokens.count(heaviest));
            left = breaks ? -1 : left - tokens.count(heaviest) * weights[heaviest];
            weights[heaviest] = 0;
            budget.spend(weights.length);
        }
        return blocker.build();
    }
}
