package net.iic.engine.internal.forward;

import java.util.Arrays;
import java.util.SplittableRandom;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.internal.util.MinHeap;
import net.iic.engine.model.Tokens;

/**
 * Plans as if no move ever took a token away (the additive heuristic of classical planning), and then fires as much of
 * that plan as really works (the lookahead of Vidal's YAHSP). Moves that were planned in vain grow dearer.
 */
final class RelaxedPlanner {
    private static final long UNREACHED = Long.MAX_VALUE;
    private static final long DEAREST = 1L << 50;
    private static final int BASE_COST = 16;
    private static final int MOST_FAILURES = 8;

    private final ForwardNet net;
    private final Execution execution;
    private final Budget budget;
    private final SplittableRandom random;
    private final long[] price;
    /** The cost of one more token on each place, and the move that brings it. */
    private final long[] cost;
    private final int[] supporter;
    private final long[] moveCost;
    private final int[] missing;
    private final long[] available;
    private final MinHeap queue = new MinHeap();
    private final MinHeap order = new MinHeap();
    private final IntSet planned;
    private final IntList plan = new IntList();

    RelaxedPlanner(ForwardNet net, Execution execution, SplittableRandom random, Budget budget) {
        this.net = net;
        this.execution = execution;
        this.budget = budget;
        this.random = random;
        price = new long[net.effects.length];
        cost = new long[net.places];
        supporter = new int[net.places];
        available = new long[net.places];
        moveCost = new long[net.effects.length];
        missing = new int[net.effects.length];
        planned = new IntSet(net.effects.length);
        reprice(0);
    }

    /** Forgets which moves failed, and makes each up to {@code spread} times dearer than the cheapest. */
    void reprice(int spread) {
        budget.spend(2L * price.length);
        for (int move = 0; move < price.length; move++) {
            price[move] = BASE_COST + random.nextInt(BASE_COST * spread + 2);
        }
    }

    /** Plans for {@code wanted} without the {@code reserved} tokens; returns false if even the relaxation fails. */
    boolean plan(Tokens wanted, Tokens reserved) {
        System.arraycopy(execution.tokens, 0, available, 0, available.length);
        for (int entry = 0; entry < reserved.size(); entry++) {
            available[reserved.place(entry)] -= Math.min(available[reserved.place(entry)], reserved.count(entry));
        }
        if (!explore(wanted)) {
            return false;
        }
        planned.clear();
        support(wanted, execution.tokens);
        completePlan();
        return true;
    }

    /**
     * After a {@link #plan}: follows a plan for each move that raises a place, the cheapest first, until the place has
     * so many tokens. One exploration then serves many tokens, as long as their ways do not cross.
     *
     * @param inOrder whether to take the moves as they were written instead, which packs neighbours most tightly
     */
    void harvest(int place, long tokens, boolean inOrder) {
        while (!queue.isEmpty()) {
            settleNext();
        }
        MinHeap producers = new MinHeap();
        for (int move : net.producers[place]) {
            if (missing[move] == 0) {
                producers.add(inOrder ? move : moveCost[move], move);
            }
        }
        for (int failures = 0; !producers.isEmpty() && execution.tokens[place] < tokens && failures < MOST_FAILURES;) {
            planned.clear();
            planned.add(producers.pop());
            completePlan();
            failures = follow() ? 0 : failures + 1;
        }
    }

    private void completePlan() {
        for (int next = 0; next < planned.size(); next++) {
            support(net.effects[planned.get(next)].guard(), available);
        }
        for (int next = 0; next < planned.size(); next++) {
            order.add(moveCost[planned.get(next)], planned.get(next));
        }
        plan.clear();
        while (!order.isEmpty()) {
            plan.add(order.pop());
        }
        budget.spend(40L * plan.size());
    }

    /** Fires the moves of the plan that can fire, and tells whether all did. */
    boolean follow() {
        for (boolean progress = true; progress && !plan.isEmpty();) {
            int left = 0;
            for (int position = 0; position < plan.size(); position++) {
                if (execution.fire(plan.get(position), 1) == 0) {
                    plan.set(left++, plan.get(position));
                }
            }
            progress = left < plan.size();
            while (plan.size() > left) {
                plan.pop();
            }
        }
        if (!plan.isEmpty()) {
            price[plan.get(0)] += random.nextInt(2 * BASE_COST);
        }
        return plan.isEmpty();
    }

    private boolean explore(Tokens wanted) {
        Arrays.fill(cost, UNREACHED);
        queue.clear();
        budget.spend(cost.length / 2);
        for (int move = 0; move < missing.length; move++) {
            Tokens guard = net.effects[move].guard();
            int lacking = 0;
            for (int entry = 0; entry < guard.size(); entry++) {
                lacking += available[guard.place(entry)] < guard.count(entry) ? 1 : 0;
            }
            missing[move] = lacking;
            moveCost[move] = price[move];
            budget.spend(3 + guard.size());
            if (lacking == 0) {
                offer(move);
            }
        }
        int open = 0;
        for (int entry = 0; entry < wanted.size(); entry++) {
            open += execution.tokens[wanted.place(entry)] < wanted.count(entry) ? 1 : 0;
        }
        while (open > 0 && !queue.isEmpty()) {
            int place = settleNext();
            open -= place >= 0 && execution.tokens[place] < wanted.get(place) ? 1 : 0;
        }
        return open == 0;
    }

    /** Returns the place whose cost has become final, or -1 if the queue's first entry was out of date. */
    private int settleNext() {
        long key = queue.leastKey();
        int place = queue.pop();
        if (key != cost[place]) {
            return -1;
        }
        budget.spend(20 + 3L * net.consumers[place].length);
        for (int move : net.consumers[place]) {
            if (available[place] == 0 || available[place] < net.effects[move].guard().get(place)) {
                moveCost[move] = Math.min(DEAREST, moveCost[move] + cost[place]);
                if (--missing[move] == 0) {
                    offer(move);
                }
            }
        }
        return place;
    }

    private void offer(int move) {
        Tokens raised = net.effects[move].raised();
        budget.spend(3 + raised.size());
        for (int entry = 0; entry < raised.size(); entry++) {
            int place = raised.place(entry);
            if (moveCost[move] < cost[place]) {
                cost[place] = moveCost[move];
                supporter[place] = move;
                queue.add(cost[place], place);
            }
        }
    }

    private void support(Tokens needed, long[] present) {
        for (int entry = 0; entry < needed.size(); entry++) {
            if (present[needed.place(entry)] < needed.count(entry)) {
                planned.add(supporter[needed.place(entry)]);
            }
        }
    }
}
