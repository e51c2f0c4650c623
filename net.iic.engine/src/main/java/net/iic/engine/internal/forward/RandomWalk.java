package net.iic.engine.internal.forward;

import java.util.Arrays;
import java.util.SplittableRandom;

import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Tokens;

/**
 * Random walks with restarts. Each step is the best of a few enabled moves, and each walk has its own idea of the
 * best: the one fired least so far, or the one that takes tokens nearest to a goal.
 */
final class RandomWalk implements ForwardSearch {
    private static final int SHORTEST_WALK = 512;
    private static final double WORTH_PER_STEP = 0.6;

    private final ForwardNet net;
    private final Budget budget;
    private final SplittableRandom random;
    private final Execution execution;
    private final EnabledMoves enabled;
    private final Restarts restarts = new Restarts();
    private final long[] fired;
    private final double[] gain;
    private long stepsLeft;
    private int sample;
    private boolean seeksGoal;

    RandomWalk(ForwardNet net, long seed, Budget budget) {
        this.net = net;
        this.budget = budget;
        random = new SplittableRandom(seed);
        execution = new Execution(net, budget);
        enabled = new EnabledMoves(net, execution.tokens, budget);
        fired = new long[net.effects.length];
        gain = new double[net.effects.length];
        double[] worth = worthOfPlaces();
        for (int move = 0; move < gain.length; move++) {
            Effect effect = net.effects[move];
            gain[move] = weigh(effect.raised(), worth) - weigh(effect.lowered(), worth);
            budget.tick();
        }
    }

    /** A token is worth more the fewer moves it is from a place of a goal. */
    private double[] worthOfPlaces() {
        double[] worth = new double[net.places];
        Arrays.fill(worth, -1);
        IntList reached = new IntList();
        for (int place = 0; place < worth.length; place++) {
            if (net.goalsOf[place].length > 0) {
                worth[place] = 1;
                reached.add(place);
            }
        }
        for (int next = 0; next < reached.size(); next++) {
            for (int move : net.producers[reached.get(next)]) {
                Tokens guard = net.effects[move].guard();
                budget.spend(4 + guard.size());
                for (int entry = 0; entry < guard.size(); entry++) {
                    if (worth[guard.place(entry)] < 0) {
                        worth[guard.place(entry)] = worth[reached.get(next)] * WORTH_PER_STEP;
                        reached.add(guard.place(entry));
                    }
                }
            }
        }
        return worth;
    }

    private static double weigh(Tokens tokens, double[] worth) {
        double sum = 0;
        for (int entry = 0; entry < tokens.size(); entry++) {
            sum += tokens.count(entry) * Math.max(0, worth[tokens.place(entry)]);
        }
        return sum;
    }

    @Override
    public Run advance(long units) {
        long end = budget.work() + units;
        while (budget.work() < end) {
            int move = stepsLeft-- > 0 && !execution.isOver() ? choose() : -1;
            if (move >= 0) {
                execution.fire(move, 1);
                enabled.after(net.effects[move]);
                fired[move]++;
            } else if (execution.run() != null) {
                return execution.run();
            } else {
                restart();
            }
        }
        return null;
    }

    private void restart() {
        execution.restart();
        enabled.refresh();
        stepsLeft = restarts.next() * Math.max(SHORTEST_WALK, net.places);
        seeksGoal = random.nextInt(3) == 0;
        sample = 1 << random.nextInt(5);
    }

    private int choose() {
        int best = -1;
        for (int drawn = random.nextInt(sample); drawn >= 0 && enabled.size() > 0;) {
            int move = enabled.draw(random.nextInt(enabled.size()));
            if (move >= 0) {
                drawn--;
                if (best < 0 || (seeksGoal ? gain[move] > gain[best] : fired[move] < fired[best])) {
                    best = move;
                }
            }
        }
        return best;
    }
}
