package net.iic.engine.internal.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;

/** Linear bounds, indexed by place, so that a marking is weighed only against those that it touches. */
public final class KeptBounds {
    private final Budget budget;
    private final List<Bound> bounds = new ArrayList<>();
    /** For each place: the number of bounds with a weight there, then a bound and that weight in turn. */
    private final long[][] weightsByPlace;
    private long[] room = new long[4];
    private long[] roomValidIn = new long[4];
    private long query;

    /** Starts without bounds. */
    public KeptBounds(int places, Budget budget) {
        this.budget = budget;
        weightsByPlace = new long[places][];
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
        }
        bounds.add(bound);
        if (bounds.size() > room.length) {
            room = Arrays.copyOf(room, 2 * room.length);
            roomValidIn = Arrays.copyOf(roomValidIn, room.length);
        }
    }

    /** Returns a bound that some tokens break, or null. */
    public Bound brokenBy(Tokens tokens) {
        query++;
        for (int entry = 0; entry < tokens.size(); entry++) {
            long[] list = weightsByPlace[tokens.place(entry)];
            if (list == null) {
                continue;
            }
            budget.spend(2 * list[0]);
            long count = tokens.count(entry);
            for (int slot = 1; slot < 2 * list[0]; slot += 2) {
                int bound = (int) list[slot];
                long left = roomValidIn[bound] == query ? room[bound] : bounds.get(bound).max();
                long weight = count * list[slot + 1];
                if (weight > left || weight < 0 || Math.multiplyHigh(count, list[slot + 1]) != 0) {
                    return bounds.get(bound);
                }
                room[bound] = left - weight;
                roomValidIn[bound] = query;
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
