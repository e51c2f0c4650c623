package net.iic.engine.internal.exact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * Looks for an order in which a {@link Plan} can be fired. An attempt goes in passes, each of which fires what is
 * enabled and still owed; passes that repeat are taken as one loop. Where it ends, a short random walk goes on.
 * A transition that took what another still needed is put off in later attempts, until nothing else can fire.
 */
public final class PlanWalks {
    private static final double NEARLY = 1e-4;
    private static final int LONGEST_LOOP = 400;
    private static final int STEPS_AFTER_PLAN = 100;

    private final Target target;
    private final Budget budget;
    private final SplittableRandom random = new SplittableRandom(2);
    private final Walk walk;
    private final Wanderer wanderer;
    private final EnabledSet owedAndEnabled;
    private final int[] itemOf;
    private final long[] rank;
    /** Where in the walk a pass last started with the same transitions, by a hash of those. */
    private final Map<Long, Integer> startOfPass = new HashMap<>();
    private Plan plan;
    private int[] transitions;
    private long[] owed;
    private int[] delay;
    private int attempts;
    private boolean isWalking;
    private boolean isGentle;

    /** Has no plan yet. */
    public PlanWalks(Target target, Budget budget) {
        this.target = target;
        this.budget = budget;
        walk = new Walk(target, random, budget);
        wanderer = new Wanderer(walk, random, budget);
        owedAndEnabled = new EnabledSet(walk.explorer.state, walk.explorer.firing, budget);
        itemOf = new int[target.rules.size()];
        rank = new long[target.rules.size()];
    }

    /** Turns to another plan. */
    public void follow(Plan next) {
        plan = next;
        IntList all = new IntList();
        for (int item = 0; item < next.items().size(); item++) {
            for (int transition : next.items().get(item).transitions()) {
                itemOf[transition] = item;
                all.add(transition);
            }
        }
        transitions = all.toArray();
        owed = new long[next.items().size()];
        delay = new int[owed.length];
        attempts = 0;
        isWalking = false;
    }

    /** Returns how many attempts at the present plan have failed. */
    public int failures() {
        return isWalking ? attempts - 1 : attempts;
    }

    /** Works for about so many units, or to the end of one attempt. */
    public Optional<Witness> advance(long units) {
        long end = budget.work() + units;
        if (!isWalking) {
            start();
        }
        while (isWalking && budget.work() < end) {
            if (walk.isOver() || !pass()) {
                finish();
            }
        }
        return walk.witness();
    }

    private void start() {
        isGentle = attempts % 2 == 1;
        double rounding = attempts < 2 ? 1 - NEARLY : NEARLY + (1 - 2 * NEARLY) * random.nextDouble();
        for (int item = 0; item < owed.length; item++) {
            owed[item] = (long) (plan.items().get(item).count() + rounding);
        }
        for (int transition : transitions) {
            rank[transition] = (long) random.nextInt(Integer.MAX_VALUE) << Integer.SIZE | transition;
        }
        attempts++;
        isWalking = true;
        startOfPass.clear();
        walk.restart(plan.initial());
        owedAndEnabled.fill(transitions);
    }

    private void finish() {
        isWalking = false;
        blame();
        for (int step = 0; step < STEPS_AFTER_PLAN && !walk.isOver() && wanderer.step(); step++) {
            budget.spend(1);
        }
    }

    private void blame() {
        BitSet lacking = new BitSet();
        budget.spend(10L * owed.length);
        for (int item = 0; item < owed.length; item++) {
            int obstacle = owed[item] > 0 && first(item) >= 0 ? walk.explorer.firing.obstacle(first(item)) : -1;
            if (obstacle >= 0) {
                lacking.set(obstacle);
            }
        }
        for (int item = 0; item < owed.length; item++) {
            Tokens lowered = owed[item] > 0 || first(item) < 0 ? Tokens.NONE
                    : target.rules.get(first(item)).effect().lowered();
            for (int entry = 0; entry < lowered.size(); entry++) {
                if (lacking.get(lowered.place(entry))) {
                    delay[item] = attempts;
                }
            }
        }
    }

    /** Returns a transition of an item, or -1 if it stands for tokens that a transfer moves. */
    private int first(int item) {
        int[] alike = plan.items().get(item).transitions();
        return alike.length == 0 ? -1 : alike[0];
    }

    /** Fires each transition that can, in this attempt's order, and tells whether any did. */
    private boolean pass() {
        long[] order = enabledInOrder();
        long hash = 0;
        for (long key : order) {
            hash = (hash + key) * 0x9E3779B97F4A7C15L;
        }
        Integer earlier = startOfPass.put(hash, walk.steps.size());
        if (earlier != null && repeatFrom(earlier)) {
            return true;
        }
        for (int index = 0; index < order.length && !walk.isOver(); index++) {
            int transition = (int) order[index];
            int item = itemOf[transition];
            if (owed[item] > 0 && walk.explorer.firing.obstacle(transition) < 0) {
                owed[item] -= walk.fire(transition, isGentle ? gentleCount(transition) : owed[item]);
            }
        }
        return order.length > 0;
    }

    /** Leaves tokens for the transitions that compete for them. */
    private long gentleCount(int transition) {
        long most = owed[itemOf[transition]];
        boolean isFixed = ExactStep.hasFixedEffect(target.rules.get(transition));
        return isFixed ? Math.max(1, walk.explorer.firing.repeatable(target.rules.get(transition), most) / 4) : 1;
    }

    private long[] enabledInOrder() {
        long[] order = new long[owedAndEnabled.size()];
        int size = 0;
        int leastDelay = Integer.MAX_VALUE;
        for (int position = order.length - 1; position >= 0; position--) {
            int transition = owedAndEnabled.draw(position);
            if (transition >= 0 && owed[itemOf[transition]] == 0) {
                owedAndEnabled.remove(position);
            } else if (transition >= 0 && delay[itemOf[transition]] <= leastDelay) {
                size = delay[itemOf[transition]] < leastDelay ? 0 : size;
                leastDelay = delay[itemOf[transition]];
                order[size++] = rank[transition];
            }
        }
        budget.spend(40 + 10L * size);
        Arrays.sort(order, 0, size);
        return Arrays.copyOf(order, size);
    }

    /** Takes the steps since a position again, as often as the plan and the tokens allow; tells whether it did. */
    private boolean repeatFrom(int position) {
        if (walk.steps.size() - position > LONGEST_LOOP) {
            return false;
        }
        List<Step> round = new ArrayList<>(walk.steps.subList(position, walk.steps.size()));
        Map<Integer, Long> perRound = new HashMap<>();
        long most = Long.MAX_VALUE;
        for (Step step : round) {
            budget.tick();
            int transition = LoopSummary.transitionOf(step);
            if (!ExactStep.hasFixedEffect(target.rules.get(transition))) {
                return false;
            }
            long count = perRound.getOrDefault(itemOf[transition], 0L) + LoopSummary.timesOf(step);
            perRound.put(itemOf[transition], count);
            most = Math.min(most, owed[itemOf[transition]] / count);
            if (most < 2) {
                return false;
            }
        }
        budget.spend(200L * round.size());
        long rounds = round.isEmpty() ? 0
                : new LoopSummary(round, target.rules).repeatable(walk.explorer.state.tokens, most);
        if (rounds < 2) {
            return false;
        }
        for (Map.Entry<Integer, Long> entry : perRound.entrySet()) {
            owed[entry.getKey()] -= rounds * entry.getValue();
        }
        walk.take(new Step.Repeat(rounds, round));
        startOfPass.clear();
        return true;
    }
}
