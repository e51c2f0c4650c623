package net.iic.engine.internal.exact;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;

/**
 * Which of some transitions may be enabled. A disabled one watches one obstacle, as a clause watches a literal in a SAT
 * solver; one that has become disabled is noticed only when it is drawn. Changes are worked off at the next question.
 */
final class EnabledSet implements Configuration.Listener {
    private final ExactStep firing;
    private final Budget budget;
    private final int places;
    private final int anySlot;
    private final IntList[] watching;
    private final IntList changed = new IntList();
    private final boolean[] isChanged;
    private final long[] tokens;
    private final long[] tokensWhenWoken;
    private final IntList candidates = new IntList();

    EnabledSet(Configuration state, ExactStep firing, Budget budget) {
        this.firing = firing;
        this.budget = budget;
        tokens = state.tokens;
        places = tokens.length;
        anySlot = places + state.channels();
        watching = new IntList[anySlot + 1];
        isChanged = new boolean[anySlot + 1];
        tokensWhenWoken = new long[places];
        state.addListener(this);
    }

    /** Forgets all transitions, and takes these. */
    void fill(int[] transitions) {
        budget.spend(watching.length + 8L * transitions.length);
        candidates.clear();
        for (IntList watchers : watching) {
            if (watchers != null) {
                watchers.clear();
            }
        }
        for (int transition : transitions) {
            candidates.add(transition);
        }
    }

    @Override
    public void changed(int slot, long before, long after) {
        note(slot, before);
        note(anySlot, 0);
    }

    private void note(int slot, long before) {
        if (!isChanged[slot] && watching[slot] != null && !watching[slot].isEmpty()) {
            isChanged[slot] = true;
            changed.add(slot);
            if (slot < places) {
                tokensWhenWoken[slot] = before;
            }
        }
    }

    /** Returns an upper limit on the number of enabled transitions; the latest to be enabled tend to come last. */
    int size() {
        while (!changed.isEmpty()) {
            int slot = changed.pop();
            isChanged[slot] = false;
            if (slot >= places || tokens[slot] != tokensWhenWoken[slot]) {
                wake(watching[slot]);
            }
        }
        return candidates.size();
    }

    private void wake(IntList watchers) {
        budget.spend(2 + 6L * watchers.size());
        for (int position = watchers.size() - 1; position >= 0; position--) {
            int transition = watchers.get(position);
            watchers.swapRemove(position);
            int obstacle = firing.obstacle(transition);
            if (obstacle < 0) {
                candidates.add(transition);
            } else {
                watch(obstacle, transition);
            }
        }
    }

    private void watch(int slot, int transition) {
        if (watching[slot] == null) {
            watching[slot] = new IntList();
        }
        watching[slot].add(transition);
    }

    /** Returns the transition at a position below {@link #size()} if it is enabled; else drops it and returns -1. */
    int draw(int position) {
        int transition = candidates.get(position);
        budget.spend(6);
        int obstacle = firing.obstacle(transition);
        if (obstacle < 0) {
            return transition;
        }
        candidates.swapRemove(position);
        watch(obstacle, transition);
        return -1;
    }

    /** Forgets the transition at a position for good. */
    void remove(int position) {
        candidates.swapRemove(position);
    }

    boolean isEmpty() {
        while (size() > 0) {
            if (draw(candidates.size() - 1) >= 0) {
                return false;
            }
        }
        return true;
    }

    /** Drops all that are disabled, and returns how many are left. */
    int count() {
        for (int position = size() - 1; position >= 0; position--) {
            draw(position);
        }
        return candidates.size();
    }

    int[] toArray() {
        count();
        return candidates.toArray();
    }
}
