package net.iic.engine.internal.ic3;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.wsts.WellStructuredSystem;
import net.iic.engine.wsts.WellStructuredSystem.Blocked;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * Asks whether a state is inductive relative to R(level), without a solver (section 4.2, "Computing predecessors").
 * Frames only ever shrink, so a query that found a predecessor can go on from there once that one is blocked.
 *
 * @param <S> the states
 */
final class InductionQuery<S> {
    /** More predecessors than this come from a family of transitions, and mostly have one blocker. */
    private static final int FEW = 16;

    private final Context<S> context;
    private final S state;
    private final int level;
    private final Iterator<Predecessor<S>> remaining;
    private final List<Blocked<S>> blocked = new ArrayList<>();
    private Predecessor<S> open;
    private S lastForever;
    private int weakestBlocker = Lemma.FOREVER;

    InductionQuery(Context<S> context, S state, int level) {
        this.context = context;
        this.state = state;
        this.level = level;
        remaining = context.system().predecessors(state).iterator();
    }

    /** Returns a predecessor in R(level) that is not above the state, or null if the state is inductive. */
    Predecessor<S> openPredecessor() {
        while (open != null || remaining.hasNext()) {
            if (open == null) {
                open = remaining.next();
            }
            context.budget().tick();
            if (!context.system().isBelow(state, open.state())) {
                S blocker = blocker(open);
                if (blocker == null) {
                    return open;
                }
                blocked.add(new Blocked<>(open, blocker));
            }
            open = null;
        }
        return null;
    }

    private S blocker(Predecessor<S> predecessor) {
        if (blocked.size() > FEW && lastForever != null && context.system().isBelow(lastForever, predecessor.state())) {
            return lastForever;
        }
        S known = context.hints().knownBlocker(predecessor.state());
        if (known != null) {
            lastForever = known;
            return known;
        }
        Lemma<S> lemma = context.frames().blocker(predecessor.state(), Math.max(level, 1));
        if (lemma != null) {
            weakestBlocker = Math.min(weakestBlocker, lemma.level);
            lastForever = lemma.level == Lemma.FOREVER ? lemma.state : null;
            return lemma.state;
        }
        if (level == 0 && !context.system().isBelowInitial(predecessor.state())) {
            weakestBlocker = 0;
            return context.hints().initialBlocker(predecessor);
        }
        return null;
    }

    /** For an inductive state: the paper's i', the highest level relative to which it is inductive as well. */
    int inductiveLevel() {
        return weakestBlocker;
    }

    /** For an inductive state: an element of the paper's Gen(i'). */
    S generalisation() {
        return context.system().generalise(state, blocked);
    }

    /** What all queries of one run share. */
    record Context<S>(WellStructuredSystem<S> system, Hints<S> hints, Frames<S> frames, Budget budget) {
    }
}
