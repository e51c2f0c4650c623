package net.iic.engine.internal.claims;

import java.util.Arrays;
import java.util.SplittableRandom;
import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.model.Tokens;

/**
 * Steers a walk to one transition by backward chaining: to fire it, first fire a transition that raises a place on
 * which it lacks tokens, and so on. It plans nothing ahead, so a try costs about as much as the steps that it takes.
 */
final class Chainer {
    private static final int FAR = Integer.MAX_VALUE;
    /** A place may have thousands of suppliers; so many are compared. */
    private static final int MOST_SUPPLIERS = 48;

    private final TransitionTable table;
    private final SplittableRandom random;
    private final Budget budget;
    /** For each place, in how many rounds of firing a token can get there at best, and by which transition. */
    private final int[] distance;
    private final int[] supplier;
    private final IntList goals = new IntList();
    /** The transitions that are among the goals, or have been given up in this try. */
    private final IntSet barred;
    /** For each place, how many goals need it. */
    private final int[] demand;
    private long stepsLeft;
    private int farthest;

    /** Measures distances from a marking, as if steps never took tokens away. */
    Chainer(TransitionTable table, Tokens start, SplittableRandom random, Budget budget) {
        this.table = table;
        this.random = random;
        this.budget = budget;
        distance = new int[table.places()];
        supplier = new int[table.places()];
        demand = new int[table.places()];
        barred = new IntSet(table.size());
        Arrays.fill(distance, FAR);
        Arrays.fill(supplier, -1);
        IntList reached = new IntList();
        reach(start, 0, -1, reached);
        int[] missing = new int[table.size()];
        for (int transition = 0; transition < missing.length; transition++) {
            missing[transition] = table.guard(transition).size();
            reach(missing[transition] == 0 ? table.raised(transition) : Tokens.NONE, 1, transition, reached);
        }
        for (int next = 0; next < reached.size(); next++) {
            farthest = distance[reached.get(next)];
            budget.spend(8 + 4L * table.needing(reached.get(next)).length);
            for (int transition : table.needing(reached.get(next))) {
                if (--missing[transition] == 0) {
                    reach(table.raised(transition), farthest + 1, transition, reached);
                }
            }
        }
    }

    private void reach(Tokens places, int rounds, int transition, IntList reached) {
        for (int entry = 0; entry < places.size(); entry++) {
            if (distance[places.place(entry)] == FAR) {
                distance[places.place(entry)] = rounds;
                supplier[places.place(entry)] = transition;
                reached.add(places.place(entry));
            }
        }
    }

    /** Starts a try; {@code effort} multiplies the work after which it is given up. */
    void aimAt(int transition, int effort) {
        while (!goals.isEmpty()) {
            pop();
        }
        barred.clear();
        push(transition);
        stepsLeft = (long) effort * (32 + 4 * farthest);
    }

    /** Returns the next transition to fire, which is enabled, or -1 once the try has succeeded or failed. */
    int next(long[] marking) {
        while (!goals.isEmpty() && stepsLeft-- > 0) {
            int goal = goals.get(goals.size() - 1);
            int place = farthestLacking(goal, marking);
            if (place < 0 && table.hasFixedEffect(goal) && table.exceeding(goal, marking) < 0) {
                barred.remove(pop());
                return goal;
            }
            int chosen = place < 0 ? -1 : bestSupplier(place, marking);
            if (chosen < 0) {
                pop();
            } else {
                push(chosen);
            }
        }
        return -1;
    }

    private void push(int transition) {
        goals.add(transition);
        barred.add(transition);
        count(table.guard(transition), 1);
    }

    private int pop() {
        count(table.guard(goals.get(goals.size() - 1)), -1);
        return goals.pop();
    }

    private void count(Tokens guard, int change) {
        budget.spend(8 + 4L * guard.size());
        for (int entry = 0; entry < guard.size(); entry++) {
            demand[guard.place(entry)] += change;
        }
    }

    /** The long way is likely to use up the tokens of the short ones, so it mostly goes first. */
    private int farthestLacking(int transition, long[] marking) {
        Tokens guard = table.guard(transition);
        int best = -1;
        for (int entry = 0; entry < guard.size(); entry++) {
            int place = guard.place(entry);
            if (marking[place] < guard.count(entry)
                    && (best < 0 || distance[place] > distance[best] != (random.nextInt(8) == 0))) {
                best = place;
            }
        }
        return best;
    }

    private int bestSupplier(int place, long[] marking) {
        int[] suppliers = table.raising(place);
        int best = -1;
        double least = Double.POSITIVE_INFINITY;
        for (int index = -1; index < Math.min(suppliers.length, MOST_SUPPLIERS); index++) {
            int transition = index < 0 ? supplier[place]
                    : suppliers[suppliers.length > MOST_SUPPLIERS ? random.nextInt(suppliers.length) : index];
            double cost = transition < 0 || barred.contains(transition) ? least : cost(transition, marking);
            if (cost < least) {
                best = transition;
                least = cost;
            }
        }
        return best;
    }

    /** Counts the distances of what a transition lacks, and the tokens that it would take from other goals. */
    private double cost(int transition, long[] marking) {
        Tokens guard = table.guard(transition);
        budget.spend(6 + 4L * guard.size());
        double cost = 0;
        for (int entry = 0; entry < guard.size(); entry++) {
            int place = guard.place(entry);
            if (marking[place] < guard.count(entry)) {
                // A place that some goal is still waiting for leads in a circle.
                cost += distance[place] == FAR ? Double.POSITIVE_INFINITY
                        : 1 + distance[place] + (demand[place] > 0 ? 4 + farthest : 0);
            } else if (demand[place] > 0 && marking[place] == table.lowered(transition).get(place)) {
                cost += 2 + distance[place];
            }
        }
        return (cost + 1) * (1 + random.nextDouble() / 2);
    }
}
