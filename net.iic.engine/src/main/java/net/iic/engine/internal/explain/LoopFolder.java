package net.iic.engine.internal.explain;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.List;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Step;

/** Writes steps that repeat as loops, and loops that repeat as loops of loops. A few rounds stay spelt out. */
public final class LoopFolder {
    static final int FEWEST_ROUNDS = 4;
    private static final int LONGEST_BODY = 48;
    private static final int MOST_PASSES = 3;

    private LoopFolder() {
    }

    /** Returns steps that fire the same transitions in the same order. */
    public static List<Step> fold(List<Step> steps, Budget budget) {
        List<Step> folded = steps;
        int before = Integer.MAX_VALUE;
        for (int pass = 0; pass < MOST_PASSES && folded.size() < before; pass++) {
            before = folded.size();
            folded = foldOnce(folded, budget);
        }
        return folded;
    }

    private static List<Step> foldOnce(List<Step> steps, Budget budget) {
        List<Step> folded = new ArrayList<>();
        // A search may hand in loops with longer bodies than are looked for here.
        int longest = LONGEST_BODY;
        for (Step step : steps) {
            longest = step instanceof Step.Repeat loop ? Math.max(longest, loop.steps().size()) : longest;
        }
        for (int start = 0; start < steps.size();) {
            int bestLength = 1;
            int bestRounds = 1;
            for (int length = 1; length <= LONGEST_BODY && start + FEWEST_ROUNDS * length <= steps.size(); length++) {
                int end = start + length;
                while (end < steps.size() && isSame(steps.get(end), steps.get(end - length))) {
                    end++;
                }
                budget.spend(4L * (end - start - length + 1));
                int rounds = (end - start) / length;
                if (rounds >= FEWEST_ROUNDS && rounds * length > bestRounds * bestLength) {
                    bestLength = length;
                    bestRounds = rounds;
                }
            }
            append(folded, bestRounds == 1 ? steps.get(start)
                    : loop(bestRounds, foldOnce(steps.subList(start, start + bestLength), budget)), longest);
            budget.spend(longest / 4);
            start += bestRounds * bestLength;
        }
        return folded;
    }

    private static Step loop(long rounds, List<Step> body) {
        return body.size() == 1 && body.get(0) instanceof Step.Repeat inner
                ? new Step.Repeat(Math.multiplyExact(rounds, inner.times()), inner.steps())
                : new Step.Repeat(rounds, body);
    }

    /** Starts a loop as early as it can, and lets it swallow the rounds and loops of the same body beside it. */
    private static void append(List<Step> folded, Step step, int longest) {
        if (!(step instanceof Step.Repeat loop)) {
            folded.add(step);
            swallowLastRound(folded, longest);
            return;
        }
        List<Step> body = new ArrayList<>(loop.steps());
        Deque<Step> displaced = new ArrayDeque<>();
        while (!folded.isEmpty() && isSame(folded.get(folded.size() - 1), body.get(body.size() - 1))) {
            displaced.push(folded.remove(folded.size() - 1));
            Collections.rotate(body, 1);
        }
        long rounds = loop.times();
        if (!folded.isEmpty() && folded.get(folded.size() - 1) instanceof Step.Repeat last
                && areSame(last.steps(), body)) {
            rounds = Math.addExact(rounds, last.times());
            folded.remove(folded.size() - 1);
        }
        folded.add(new Step.Repeat(rounds, body));
        for (Step later : displaced) {
            folded.add(later);
            swallowLastRound(folded, longest);
        }
    }

    private static void swallowLastRound(List<Step> folded, int longest) {
        for (int length = 1; length <= longest && length < folded.size(); length++) {
            int start = folded.size() - length;
            if (folded.get(start - 1) instanceof Step.Repeat loop && loop.steps().size() == length
                    && areSame(loop.steps(), folded.subList(start, folded.size()))) {
                folded.subList(start, folded.size()).clear();
                folded.set(start - 1, new Step.Repeat(Math.addExact(loop.times(), 1), loop.steps()));
                return;
            }
        }
    }

    private static boolean areSame(List<Step> left, List<Step> right) {
        boolean same = left.size() == right.size();
        for (int position = 0; same && position < left.size(); position++) {
            same = isSame(left.get(position), right.get(position));
        }
        return same;
    }

    /** As equals, but without linking the records' generated methods, which is slow in a fresh JVM. */
    private static boolean isSame(Step left, Step right) {
        if (left instanceof Step.Fire a && right instanceof Step.Fire b) {
            return a.transition() == b.transition() && a.moves().equals(b.moves()) && a.lost().equals(b.lost());
        }
        return left instanceof Step.Repeat a && right instanceof Step.Repeat b && a.times() == b.times()
                && areSame(a.steps(), b.steps());
    }
}
