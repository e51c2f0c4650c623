package net.iic.engine.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Step;

/** One run in the making. It stops at the first target state. */
final class Walk {
    /** Keeps the record of a run within a small share of the heap. */
    private static final int MOST_STEPS = (int) Math.min(1 << 21, Runtime.getRuntime().maxMemory() / 1024);
    private static final int MOST_STEPS_SHOWN = 1 << 12;

    final Explorer explorer;
    final long[] leastInitial;
    final List<Step> steps = new ArrayList<>();
    private final SplittableRandom random;
    private long[] initial;
    private boolean arrived;
    private boolean hasLoops;

    Walk(Target target, SplittableRandom random, Budget budget) {
        explorer = new Explorer(target, budget);
        this.random = random;
        leastInitial = explorer.state.tokens.clone();
        restart(leastInitial);
    }

    /** Starts again from an initial marking; the array is kept. */
    void restart(long[] marking) {
        initial = marking;
        steps.clear();
        hasLoops = false;
        explorer.state.reset(marking);
        arrived = explorer.evaluator.holds();
    }

    /** Fires an enabled transition in some way, up to {@code most} times in a row, and returns how often. */
    long fire(int transition, long most) {
        Rule rule = explorer.target.rules.get(transition);
        if (!ExactStep.hasFixedEffect(rule)) {
            List<Step.Fire> ways = explorer.firing.ways(transition);
            take(ways.get(random.nextInt(ways.size())));
            return 1;
        }
        long times = most == 1 ? 1 : explorer.firing.repeatable(rule, most);
        Step.Fire once = explorer.firing.simple(transition);
        take(times == 1 ? once : new Step.Repeat(times, List.of(once)));
        return times;
    }

    /** Loses a random message of a random channel, if it has one. */
    void loseMessage() {
        int channel = random.nextInt(explorer.state.channels());
        int length = explorer.state.queue(channel).size();
        if (length > 0) {
            take(explorer.firing.loss(channel, random.nextInt(length)));
        }
    }

    void take(Step step) {
        explorer.firing.take(step);
        steps.add(step);
        hasLoops |= step instanceof Step.Repeat;
        arrived = explorer.evaluator.holds();
    }

    /** Shows the state to an observer, unless the run has loops or is long. */
    void show(StateObserver observer) {
        if (!hasLoops && steps.size() <= MOST_STEPS_SHOWN) {
            explorer.state.show(observer, () -> new Witness(initial, steps));
        }
    }

    /** Tells whether the run has reached a target, or has become too long to keep. */
    boolean isOver() {
        return arrived || steps.size() >= MOST_STEPS;
    }

    /** Returns the run if it has reached a target. */
    Optional<Witness> witness() {
        return arrived ? Optional.of(new Witness(initial, new ArrayList<>(steps))) : Optional.empty();
    }
}
