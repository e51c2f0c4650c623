package net.iic.engine.internal.ic3;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.internal.ic3.InductionQuery.Context;

/**
 * Shrinks a lemma beyond the paper's generalisation, as Bradley's IC3 drops literals: each weakening that is still not
 * initial, and still inductive relative to the frame, replaces the lemma.
 *
 * @param <S> the states
 */
final class LemmaMinimisation<S> {
    private final Context<S> context;
    private final int frame;
    private final List<S> rejected = new ArrayList<>();
    private S lemma;
    private int inductiveLevel;

    /** Starts from a lemma that is inductive relative to R(inductiveLevel), and must stay so relative to R(frame). */
    LemmaMinimisation(Context<S> context, S lemma, int inductiveLevel, int frame) {
        this.context = context;
        this.lemma = lemma;
        this.inductiveLevel = inductiveLevel;
        this.frame = frame;
    }

    S run() {
        while (weakenOnce()) {
            context.budget().tick();
        }
        return lemma;
    }

    int inductiveLevel() {
        return inductiveLevel;
    }

    private boolean weakenOnce() {
        for (S candidate : context.system().weakenings(lemma)) {
            context.budget().tick();
            if (context.system().isBelowInitial(candidate) || isBelowRejected(candidate)) {
                continue;
            }
            InductionQuery<S> query = new InductionQuery<>(context, candidate, frame);
            if (query.openPredecessor() == null) {
                lemma = query.generalisation();
                inductiveLevel = query.inductiveLevel();
                return true;
            }
            rejected.add(candidate);
        }
        return false;
    }

    /** What is below a rejected state could be inductive, but seldom is; skipping it makes each weakening one try. */
    private boolean isBelowRejected(S candidate) {
        context.budget().spend(4L * rejected.size());
        for (S state : rejected) {
            if (context.system().isBelow(candidate, state)) {
                return true;
            }
        }
        return false;
    }
}
