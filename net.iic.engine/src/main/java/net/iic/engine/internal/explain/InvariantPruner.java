package net.iic.engine.internal.explain;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.internal.checker.EvidenceChecker;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.run.Budget;

/** Drops each line of a short invariant without which it still checks; a later line often makes an earlier needless. */
public final class InvariantPruner {
    private static final long WORK = 100_000;
    private static final int WORK_PER_PART = 64;

    private InvariantPruner() {
    }

    /** Returns the invariant with as many lines dropped as a little work allows. */
    public static Invariant prune(Invariant whole, Question question, Budget budget) {
        long size = lines(whole) + question.net().rules().size() + question.targets().size();
        if (lines(whole) < 2 || lines(whole) * size * WORK_PER_PART > WORK) {
            return whole;
        }
        Invariant invariant = whole;
        long end = budget.work() + 12 * WORK;
        for (int before = Integer.MAX_VALUE; lines(invariant) < before;) {
            before = lines(invariant);
            for (int line = 0; line < lines(invariant) && budget.work() < end;) {
                Invariant smaller = without(invariant, line);
                if (EvidenceChecker.findFlaw(question.net().net(), question.condition(), smaller, budget::tick)
                        .isEmpty()) {
                    invariant = smaller;
                } else {
                    line++;
                }
            }
        }
        return invariant;
    }

    private static int lines(Invariant invariant) {
        return invariant.excluded().size() + invariant.bounds().size();
    }

    private static Invariant without(Invariant invariant, int line) {
        List<Invariant.Exclusion> excluded = new ArrayList<>(invariant.excluded());
        List<Invariant.Bound> bounds = new ArrayList<>(invariant.bounds());
        if (line < excluded.size()) {
            excluded.remove(line);
        } else {
            bounds.remove(line - excluded.size());
        }
        return new Invariant(invariant.sums(), excluded, bounds);
    }
}
