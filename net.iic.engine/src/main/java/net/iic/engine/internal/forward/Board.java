package net.iic.engine.internal.forward;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.Leg;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;

/** One run in the making: the marking that it has reached, and how. */
final class Board {
    /** Keeps the record of a run within a small share of the heap. */
    private static final int MOST_LEGS = (int) Math.min(1 << 21, Runtime.getRuntime().maxMemory() / 1024);

    final long[] tokens;
    private final Arena arena;
    private final Budget budget;
    private final List<Leg> legs = new ArrayList<>();
    private final Leg[] single;
    private int goal;

    Board(Arena arena, Budget budget) {
        this.arena = arena;
        this.budget = budget;
        tokens = new long[arena.places];
        single = new Leg[arena.effects.length];
        restart();
    }

    void restart() {
        System.arraycopy(arena.initial, 0, tokens, 0, tokens.length);
        legs.clear();
        budget.spend(10 + tokens.length / 4);
        goal = arena.coveredGoal(tokens, budget);
    }

    /** Fires a move as often as it can, up to {@code most} times, and returns how often. */
    long fire(int move, long most) {
        Effect effect = arena.effects[move];
        long times = goal < 0 ? Markings.possible(tokens, effect, most) : 0;
        budget.spend(3);
        if (times > 0) {
            if (single[move] == null) {
                single[move] = arena.leg(move, 1);
            }
            record(single[move].withTimes(times), effect);
        }
        return times;
    }

    /** Takes the last {@code length} legs again, as one loop, up to {@code most} times; returns how often. */
    long repeat(int length, long most) {
        budget.spend(300L * length);
        Leg loop = Leg.loop(legs.subList(legs.size() - length, legs.size()), 1);
        Effect effect = arena.closed(loop.effect());
        long times = goal < 0 ? Markings.possible(tokens, effect, most) : 0;
        if (times > 0) {
            legs.subList(legs.size() - length, legs.size()).clear();
            record(loop.withTimes(times), effect);
            legs.set(legs.size() - 1, loop.withTimes(Math.addExact(times, 1)));
        }
        return times;
    }

    private void record(Leg leg, Effect effect) {
        Markings.apply(tokens, effect, leg.times());
        legs.add(leg);
        budget.spend(8 + 2L * (effect.lowered().size() + effect.raised().size()));
        goal = arena.coveredGoal(tokens, effect.raised(), budget);
    }

    int length() {
        return legs.size();
    }

    /** Tells whether the run has reached a goal, or has become too long to keep. */
    boolean isOver() {
        return goal >= 0 || legs.size() >= MOST_LEGS;
    }

    /** Returns the run if it has reached a goal, or else null. */
    Run.Plain run() {
        return goal < 0 ? null : new Run.Plain(new ArrayList<>(legs), arena.target(goal));
    }
}
