package net.iic.engine.internal.forward;

import java.util.SplittableRandom;

import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;

/** Follows one relaxed plan after the other towards a goal, and starts again with other prices when that fails. */
final class PlannedWalk implements ForwardSearch {
    private static final int FEWEST_FAILURES = 8;
    private static final int FEW_TOKENS = 8;

    private final ForwardNet net;
    private final Budget budget;
    private final SplittableRandom random;
    private final Execution execution;
    private final RelaxedPlanner planner;
    private final Restarts restarts = new Restarts();
    private Tokens goal;
    private long patience;
    private long failures;
    private double leastMissing;
    private boolean harvests = true;
    private boolean inOrder;
    /** The part of the goal to reach before the rest, whose short plans might use up what it needs; or null. */
    private Tokens first;

    PlannedWalk(ForwardNet net, long seed, Budget budget) {
        this.net = net;
        this.budget = budget;
        random = new SplittableRandom(seed);
        execution = new Execution(net, budget);
        planner = new RelaxedPlanner(net, execution, random, budget);
        aim();
    }

    @Override
    public Run advance(long units) {
        long end = budget.work() + units;
        while (budget.work() < end && execution.run() == null) {
            Tokens wanted = first != null && !Markings.covers(execution.tokens, first) ? first : goal;
            // Taking back tokens that are already at the goal is the last resort.
            if (failures > patience || execution.isOver()
                    || !planner.plan(wanted, goal) && !planner.plan(wanted, Tokens.NONE)) {
                execution.restart();
                planner.reprice(1 << random.nextInt(5));
                harvests = random.nextBoolean();
                inOrder = !inOrder;
                aim();
                int entry = random.nextInt(2 * goal.size() + 1);
                first = entry < goal.size() ? Tokens.of(goal.place(entry), goal.count(entry)) : null;
            } else {
                if (inOrder && execution.length() == 0 && missing() > FEW_TOKENS) {
                    harvest();
                }
                if (planner.follow() && harvests) {
                    harvest();
                }
                double missing = missing();
                failures = missing < leastMissing ? 0 : failures + 1;
                leastMissing = Math.min(leastMissing, missing);
            }
        }
        return execution.run();
    }

    private void harvest() {
        for (int entry = 0; entry < goal.size(); entry++) {
            if (goal.count(entry) - execution.tokens[goal.place(entry)] > FEW_TOKENS) {
                planner.harvest(goal.place(entry), goal.count(entry), inOrder);
            }
        }
    }

    private void aim() {
        goal = net.goals[random.nextInt(net.goals.length)];
        patience = FEWEST_FAILURES * restarts.next();
        failures = 0;
        leastMissing = missing();
    }

    private double missing() {
        double missing = 0;
        for (int entry = 0; entry < goal.size(); entry++) {
            missing += Math.max(0, goal.count(entry) - execution.tokens[goal.place(entry)]);
        }
        return missing;
    }
}
