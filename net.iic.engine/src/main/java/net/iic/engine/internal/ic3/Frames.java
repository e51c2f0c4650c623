package net.iic.engine.internal.ic3;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.wsts.WellStructuredSystem;

/**
 * The paper's vector F, the delta encoding of R (section 4.1): a lemma is stored once, at the highest level at which
 * it is blocked, and R(i) is what no lemma of level i or more blocks. F0 is not stored; the system's initial test
 * stands for it.
 *
 * @param <S> the states
 */
final class Frames<S> {
    private final LemmaIndex<S> index;
    /** May still list lemmas that have moved on or been removed. */
    private final List<List<Lemma<S>>> deltas = new ArrayList<>();
    private final List<Lemma<S>> forever = new ArrayList<>();
    private final IntList sizes = new IntList();
    private boolean mayHaveEmptyDelta;
    private long learnt;

    Frames(WellStructuredSystem<S> system, Hints<S> hints, Budget budget) {
        index = new LemmaIndex<>(system, hints, budget);
        append();
    }

    /** Returns the paper's N. */
    int top() {
        return deltas.size() - 1;
    }

    /** Appends a frame that only F-infinity restricts. */
    void append() {
        deltas.add(new ArrayList<>());
        sizes.add(0);
        mayHaveEmptyDelta = true;
    }

    /** Returns the lemma of the highest level that keeps a state out of R(level), or null; for levels from 1. */
    Lemma<S> blocker(S state, int level) {
        return index.strongestBelow(state, level);
    }

    /** Removes the upward closure of a state from R(1) to R(level), and returns the new lemma. */
    Lemma<S> block(S state, int level) {
        Lemma<S> lemma = index.add(state, level, this::forget);
        learnt++;
        if (level == Lemma.FOREVER) {
            forever.add(lemma);
        } else {
            deltas.get(level).add(lemma);
            sizes.set(level, sizes.get(level) + 1);
        }
        return lemma;
    }

    private void forget(Lemma<S> lemma) {
        if (lemma.level != Lemma.FOREVER) {
            sizes.set(lemma.level, sizes.get(lemma.level) - 1);
            mayHaveEmptyDelta |= sizes.get(lemma.level) == 0;
        }
    }

    /** Returns a copy of F(level). */
    List<Lemma<S>> delta(int level) {
        deltas.get(level).removeIf(lemma -> lemma.level != level);
        return new ArrayList<>(deltas.get(level));
    }

    /** Returns a level i, 0 &lt; i &lt; N, with R(i) = R(i + 1), or 0 if there is none. */
    int fixpoint() {
        for (int level = 1; mayHaveEmptyDelta && level < top(); level++) {
            if (sizes.get(level) == 0) {
                return level;
            }
        }
        mayHaveEmptyDelta = false;
        return 0;
    }

    /** Returns a basis of the complement of R(level), for a level from 1 to {@link Lemma#FOREVER}. */
    List<S> excludedFrom(int level) {
        List<S> states = new ArrayList<>();
        for (Lemma<S> lemma : forever) {
            if (lemma.level != Lemma.REMOVED) {
                states.add(lemma.state);
            }
        }
        for (int higher = top(); higher >= level; higher--) {
            for (Lemma<S> lemma : delta(higher)) {
                states.add(lemma.state);
            }
        }
        return states;
    }

    void release() {
        index.release();
    }

    /** Returns the number of lemmas ever added. */
    long learnt() {
        return learnt;
    }
}
