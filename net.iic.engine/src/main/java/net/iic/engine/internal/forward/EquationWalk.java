package net.iic.engine.internal.forward;

import java.util.Arrays;
import java.util.SplittableRandom;

import net.iic.engine.internal.analysis.MarkingEquation;
import net.iic.engine.internal.lp.DualSimplex.Status;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Tokens;

/**
 * Lets the marking equation say how often to fire each move, and looks for an order in which that works. Moves are
 * fired in bulk, and rounds that come twice are repeated as one loop, so the number of tokens hardly matters. Where
 * the counts cannot be fired, a relaxed plan fetches what a stuck move lacks, and the equation is solved again.
 */
public final class EquationWalk implements ForwardSearch {
    private static final int FEWEST_DETOURS = 8;
    private static final int FEWEST_REPEATS = 4;
    private static final double ROUNDING = 1e-6;

    private final ForwardNet net;
    private final Budget budget;
    private final SplittableRandom random;
    private final Execution execution;
    private final RelaxedPlanner planner;
    private final MarkingEquation equation;
    private final Restarts restarts = new Restarts();
    /** The columns of the solution in the order in which they are tried, and how often each is still to fire. */
    private int[] columns = {};
    private long[] remaining;
    private final Rounds rounds;
    private Tokens goal;
    private long detoursLeft;
    private long bulk;
    private boolean solved;

    /** Starts with the fewest firings that the equation allows, so a run that it finds early is a short one. */
    public EquationWalk(ForwardNet net, long seed, Budget budget) {
        this.net = net;
        this.budget = budget;
        random = new SplittableRandom(seed);
        execution = new Execution(net, budget);
        rounds = new Rounds(budget);
        planner = new RelaxedPlanner(net, execution, random, budget);
        equation = new MarkingEquation(net.initial, Arrays.asList(net.effects), budget);
        aim();
        bulk = Long.MAX_VALUE;
    }

    @Override
    public Run.Plain advance(long units) {
        long end = budget.work() + units;
        while (budget.work() < end && execution.run() == null) {
            if (execution.isOver()) {
                restart();
            } else if (!solved) {
                solve(end - budget.work());
            } else if (!fireRound()) {
                detour();
            }
        }
        return execution.run();
    }

    private void restart() {
        execution.restart();
        planner.reprice(1 << random.nextInt(4));
        if (random.nextInt(4) == 0) {
            equation.simplex().restart(random.nextLong(), 1 << random.nextInt(5));
        }
        aim();
    }

    private void aim() {
        goal = net.goals[random.nextInt(net.goals.length)];
        equation.setDemand(goal);
        detoursLeft = FEWEST_DETOURS * restarts.next();
        bulk = random.nextBoolean() ? Long.MAX_VALUE : 1;
        solved = false;
    }

    private void solve(long units) {
        budget.spend(net.places);
        for (int place = 0; place < net.places; place++) {
            equation.setSupply(place, execution.tokens[place]);
        }
        Status status = equation.simplex().solve(units);
        if (status == Status.INFEASIBLE) {
            restart();
        } else if (status == Status.SOLVED) {
            columns = equation.simplex().support();
            for (int position = 1; position < columns.length; position++) {
                int other = random.nextInt(position + 1);
                int column = columns[position];
                columns[position] = columns[other];
                columns[other] = column;
            }
            remaining = new long[columns.length];
            for (int position = 0; position < columns.length; position++) {
                remaining[position] = (long) Math.ceil(equation.simplex().value(columns[position]) - ROUNDING);
            }
            rounds.clear();
            solved = true;
        }
    }

    /** Tries each column once, and tells whether any fired. */
    private boolean fireRound() {
        int start = execution.length();
        Tokens.Builder round = Tokens.builder();
        budget.spend(10 + columns.length);
        for (int position = 0; position < columns.length; position++) {
            if (remaining[position] > 0) {
                IntList moves = equation.effectsOf(columns[position]);
                long fired = 0;
                for (int slot = 0; slot < moves.size() && fired == 0; slot++) {
                    fired = execution.fire(moves.get(slot), Math.min(bulk, remaining[position]));
                }
                remaining[position] -= fired;
                round.add(position, fired);
            }
        }
        if (execution.length() == start) {
            return false;
        }
        int period = rounds.add(start, round.build());
        while (period > 0) {
            period = repeat(period);
        }
        return true;
    }

    /** Makes a loop of the last rounds if they can go on; returns the period of an outer loop that this shows, or 0. */
    private int repeat(int period) {
        Tokens firings = rounds.firings(period);
        long most = Long.MAX_VALUE;
        for (int entry = 0; entry < firings.size(); entry++) {
            most = Math.min(most, remaining[firings.place(entry)] / firings.count(entry));
        }
        int start = rounds.start(period);
        long times = most < FEWEST_REPEATS ? 0 : execution.repeat(execution.length() - start, most);
        if (times == 0) {
            return 0;
        }
        Tokens.Builder all = Tokens.builder();
        for (int entry = 0; entry < firings.size(); entry++) {
            remaining[firings.place(entry)] -= times * firings.count(entry);
            all.add(firings.place(entry), (times + 1) * firings.count(entry));
        }
        rounds.drop(period);
        return rounds.add(start, all.build());
    }

    private void detour() {
        Tokens wanted = goal;
        int stuck = 0;
        for (int position = 0; position < columns.length; position++) {
            if (remaining[position] > 0 && random.nextInt(++stuck) == 0) {
                IntList moves = equation.effectsOf(columns[position]);
                wanted = net.effects[moves.get(random.nextInt(moves.size()))].guard();
            }
        }
        if (detoursLeft-- <= 0 || !planner.plan(wanted, Tokens.NONE)) {
            restart();
            return;
        }
        planner.follow();
        // The old counts go on if the detour has helped, since a new solution might just undo the detour.
        solved = fireRound();
    }
}
