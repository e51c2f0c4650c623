package net.iic.engine.internal.forward;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.net.Segment;
import net.iic.engine.internal.run.Budget;

/** One run in the making: the marking that it has reached, and how. */
final class Execution {
    /** Keeps the record of a run within a small share of the heap. */
    private static final int MOST_SEGMENTS = (int) Math.min(1 << 21, Runtime.getRuntime().maxMemory() / 1024);

    final long[] tokens;
    private final ForwardNet net;
    private final Budget budget;
    private final List<Segment> segments = new ArrayList<>();
    private final Segment[] single;
    private int goal;

    Execution(ForwardNet net, Budget budget) {
        this.net = net;
        this.budget = budget;
        tokens = new long[net.places];
        single = new Segment[net.effects.length];
        restart();
    }

    void restart() {
        System.arraycopy(net.initial, 0, tokens, 0, tokens.length);
        segments.clear();
        budget.spend(10 + tokens.length / 4);
        goal = net.coveredGoal(tokens, budget);
    }

    /** Fires a move as often as it can, up to {@code most} times, and returns how often. */
    long fire(int move, long most) {
        Effect effect = net.effects[move];
        long times = goal < 0 ? Markings.possible(tokens, effect, most) : 0;
        budget.spend(3);
        if (times > 0) {
            if (single[move] == null) {
                single[move] = net.segment(move, 1);
            }
            record(single[move].withTimes(times), effect);
        }
        return times;
    }

    /** Takes the last {@code length} segments again, as one loop, up to {@code most} times; returns how often. */
    long repeat(int length, long most) {
        budget.spend(300L * length);
        Segment loop = Segment.loop(segments.subList(segments.size() - length, segments.size()), 1);
        Effect effect = net.closed(loop.effect());
        long times = goal < 0 ? Markings.possible(tokens, effect, most) : 0;
        if (times > 0) {
            segments.subList(segments.size() - length, segments.size()).clear();
            record(loop.withTimes(times), effect);
            segments.set(segments.size() - 1, loop.withTimes(Math.addExact(times, 1)));
        }
        return times;
    }

    private void record(Segment segment, Effect effect) {
        Markings.apply(tokens, effect, segment.times());
        segments.add(segment);
        budget.spend(8 + 2L * (effect.lowered().size() + effect.raised().size()));
        goal = net.coveredGoal(tokens, effect.raised(), budget);
    }

    int length() {
        return segments.size();
    }

    /** Tells whether the run has reached a goal, or has become too long to keep. */
    boolean isOver() {
        return goal >= 0 || segments.size() >= MOST_SEGMENTS;
    }

    /** Returns the run if it has reached a goal, or else null. */
    Run.Plain run() {
        return goal < 0 ? null : new Run.Plain(new ArrayList<>(segments), net.target(goal));
    }
}
