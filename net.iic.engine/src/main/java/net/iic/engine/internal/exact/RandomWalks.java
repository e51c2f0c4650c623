package net.iic.engine.internal.exact;

import java.util.Optional;
import java.util.SplittableRandom;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.model.Place;

/** Random walks with restarts, which get longer, and start with more processes, as they keep failing. */
public final class RandomWalks implements Technique<Witness> {
    private static final int SHORTEST_WALK = 256;
    /** Walks are measured in work, so that one with costly steps takes fewer. This is the work of an ordinary step. */
    private static final int WORK_PER_STEP = 100;

    private final Target target;
    private final Trace prefix;
    private final Budget budget;
    private final SplittableRandom random = new SplittableRandom(1);
    private final Walk walk;
    private final Wanderer wanderer;
    /** A target that asks for many tokens may need as many processes. */
    private final long wanted;
    private long walks = 1;
    private StateObserver observer;
    private long start;
    private long finish;
    private long nearest;

    /** Walks from the initial markings. */
    public RandomWalks(Target target, Budget budget) {
        this(target, null, budget);
    }

    /** Walks from the end of a trace. */
    public RandomWalks(Target target, Trace prefix, Budget budget) {
        this.prefix = prefix;
        this.target = target;
        this.budget = budget;
        wanted = Math.min(target.largestConstant(), Integer.MAX_VALUE);
        walk = new Walk(target, random, budget);
        wanderer = new Wanderer(walk, random, budget);
        restart();
    }

    /** Shows the states of the walks to an observer from now on. */
    public RandomWalks reportingTo(StateObserver value) {
        observer = value;
        return this;
    }

    @Override
    public Optional<Witness> advance(long units) {
        long end = budget.work() + units;
        while (budget.work() < end) {
            if (walk.isOver() || budget.work() > finish && !extend() || !wanderer.step()) {
                if (walk.witness().isPresent()) {
                    break;
                }
                walks++;
                restart();
                wanderer.vary();
            } else if (observer != null) {
                walk.show(observer);
            }
        }
        return walk.witness();
    }

    /** Walks of each length get the same work in all, as in Luby's sequence. */
    private void restart() {
        walk.restart(prefix == null ? randomInitial() : Markings.dense(prefix.initial(), walk.leastInitial.length));
        for (int position = 0; prefix != null && position < prefix.steps().size() && !walk.isOver(); position++) {
            walk.take(prefix.steps().get(position));
        }
        start = budget.work();
        finish = start + Long.lowestOneBit(walks) * WORK_PER_STEP * Math.max(SHORTEST_WALK, walk.leastInitial.length);
        nearest = walk.explorer.evaluator.distance();
    }

    /** A walk that keeps getting clearly nearer goes on: a net may well seize up one part after another. */
    private boolean extend() {
        long distance = walk.explorer.evaluator.distance();
        if (distance >= nearest - nearest / 16) {
            return false;
        }
        nearest = distance;
        finish += finish - start;
        return true;
    }

    private long[] randomInitial() {
        budget.tick();
        if (target.ranged.isEmpty()) {
            return walk.leastInitial;
        }
        long[] marking = walk.leastInitial.clone();
        long most = 1L << random.nextInt(1, 2 + (Long.SIZE - Long.numberOfLeadingZeros(walks)) / 2);
        if (wanted > most && random.nextBoolean()) {
            most = wanted << random.nextInt(1, 4);
        }
        for (int index = 0; index < target.ranged.size(); index++) {
            Place place = target.net.places().get(target.ranged.get(index));
            marking[target.ranged.get(index)] += random.nextLong(1 + Math.min(most, place.most() - place.least()));
        }
        return marking;
    }
}
