package net.iic.engine.internal.exact;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.LongSet;
import net.iic.engine.internal.util.MinHeap;
import net.iic.engine.model.Step;

/**
 * Visits each state once, the most promising first. States are kept as hashes in a tree of steps, and one configuration
 * moves between them by undoing and redoing steps. Where places may start with more tokens, the top of the tree adds
 * those one by one.
 */
public final class BestFirstSearch implements Technique<Witness> {
    private static final int BYTES_PER_STATE = 64;
    private static final long MOST_STATES = Math.min(4 << 20, Runtime.getRuntime().maxMemory() / 16 / BYTES_PER_STATE);
    private static final int ORDER_BITS = 23;
    private static final long MOST_PRIORITY = 1L << 39;

    private final Explorer explorer;
    private final Budget budget;
    private final long[] leastInitial;
    /** The places that may get more initial tokens. */
    private final IntList ranged;
    private final boolean greedy;
    private final long costOfToken;
    private final LongSet seen = new LongSet();
    private final MinHeap open = new MinHeap();
    private final IntList parents = new IntList();
    private final IntList depths = new IntList();
    /** The step into each node; null at the top of the tree, where {@link #added} has the place that got a token. */
    private final List<Step.Fire> steps = new ArrayList<>();
    private final IntList added = new IntList();
    /** The nodes from the root to where the configuration is, and its marks after each. */
    private final IntList path = new IntList();
    private final IntList marks = new IntList();
    private StateObserver observer;
    private int found = -1;

    /** Starts from all initial markings if {@code initial} is null. */
    private BestFirstSearch(Target target, long[] initial, boolean greedy, long costOfToken, Budget budget) {
        explorer = new Explorer(target, budget);
        this.budget = budget;
        this.greedy = greedy;
        this.costOfToken = costOfToken;
        ranged = initial == null ? target.ranged : new IntList();
        leastInitial = initial == null ? explorer.state.tokens.clone() : initial;
        explorer.state.reset(leastInitial);
        path.add(0);
        marks.add(explorer.state.mark());
        visit(-1, null, -1, 0);
    }

    /** Returns a search that prefers the states that look nearest to the target, and among those the newest. */
    public static BestFirstSearch greedy(Target target, Budget budget) {
        return new BestFirstSearch(target, null, true, 0, budget);
    }

    /** Returns a search for a shortest run, in which a further initial token counts as so many steps. */
    public static BestFirstSearch shortest(Target target, long costOfToken, Budget budget) {
        return new BestFirstSearch(target, null, false, costOfToken, budget);
    }

    /** Returns a search for a shortest run from one initial marking; the array is kept. */
    public static BestFirstSearch shortestFrom(Target target, long[] initial, Budget budget) {
        return new BestFirstSearch(target, initial, false, 0, budget);
    }

    /** Shows each new state to an observer from now on. */
    public BestFirstSearch reportingTo(StateObserver value) {
        observer = value;
        return this;
    }

    @Override
    public Optional<Witness> advance(long units) {
        long end = budget.work() + units;
        while (found < 0 && !isExhausted() && budget.work() < end) {
            long cost = open.leastKey() >> ORDER_BITS;
            expand(open.pop(), cost);
        }
        return found < 0 ? Optional.empty() : Optional.of(runTo(found));
    }

    @Override
    public boolean isExhausted() {
        return open.isEmpty() || parents.size() >= MOST_STATES;
    }

    private void expand(int node, long cost) {
        moveTo(node);
        Target target = explorer.target;
        Configuration state = explorer.state;
        int mark = state.mark();
        if (!greedy && explorer.evaluator.holds()) {
            found = node;
            return;
        }
        for (int transition : explorer.enabled.toArray()) {
            for (Step.Fire step : explorer.firing.ways(transition)) {
                tryStep(node, step, cost, mark);
            }
        }
        for (int channel = 0; channel < state.channels() && target.profitsFromLosses(); channel++) {
            for (int position = 0; position < state.queue(channel).size(); position++) {
                tryStep(node, explorer.firing.loss(channel, position), cost, mark);
            }
        }
        for (int index = 0; index < ranged.size() && steps.get(node) == null; index++) {
            int place = ranged.get(index);
            if (state.tokens[place] < target.net.places().get(place).most()) {
                state.set(place, state.tokens[place] + 1);
                visit(node, null, place, cost + costOfToken);
                state.undoTo(mark);
            }
        }
    }

    private void tryStep(int node, Step.Fire step, long cost, int mark) {
        explorer.firing.take(step);
        visit(node, step, -1, cost + 1);
        explorer.state.undoTo(mark);
    }

    /** An initial marking is kept apart from the same state reached by steps, since only it can get more tokens. */
    private void visit(int parent, Step.Fire step, int place, long cost) {
        budget.spend(25);
        boolean mayGrow = step == null && !ranged.isEmpty();
        if (found >= 0 || !seen.add(explorer.state.hash() + (mayGrow ? 1L << 60 : 0))) {
            return;
        }
        int node = parents.size();
        budget.retain(BYTES_PER_STATE);
        parents.add(parent);
        depths.add(parent < 0 ? 0 : depths.get(parent) + 1);
        steps.add(step);
        added.add(place);
        if (observer != null) {
            explorer.state.show(observer, () -> runTo(node));
        }
        if (explorer.evaluator.holds() && (greedy || step != null || parent < 0)) {
            found = node;
        }
        long priority = Math.min(MOST_PRIORITY, greedy ? explorer.evaluator.distance() : cost);
        open.add(priority << ORDER_BITS | (greedy ? ~node : node) & (1 << ORDER_BITS) - 1, node);
    }

    private void moveTo(int node) {
        IntList down = new IntList();
        int common = node;
        while (depths.get(common) >= path.size() || path.get(depths.get(common)) != common) {
            down.add(common);
            common = parents.get(common);
        }
        while (path.size() > depths.get(common) + 1) {
            path.pop();
            marks.pop();
        }
        explorer.state.undoTo(marks.get(marks.size() - 1));
        while (!down.isEmpty()) {
            int next = down.pop();
            if (steps.get(next) == null) {
                explorer.state.set(added.get(next), explorer.state.tokens[added.get(next)] + 1);
            } else {
                explorer.firing.take(steps.get(next));
            }
            path.add(next);
            marks.add(explorer.state.mark());
        }
    }

    private Witness runTo(int last) {
        long[] initial = leastInitial.clone();
        List<Step> run = new ArrayList<>();
        for (int node = last; node > 0; node = parents.get(node)) {
            if (steps.get(node) == null) {
                initial[added.get(node)]++;
            } else {
                run.add(steps.get(node));
            }
        }
        Collections.reverse(run);
        return new Witness(initial, run);
    }
}
