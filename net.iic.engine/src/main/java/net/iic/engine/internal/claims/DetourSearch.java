package net.iic.engine.internal.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.listing.Firings;
import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * Extends a {@link Descent} on a plain net. It descends from random states, and where that gets stuck, takes a few
 * random steps and descends again until it is lower than before. The steps that mattered are a new move, which mostly
 * concerns a few processes, and so serves whatever the others do.
 */
final class DetourSearch {
    /** After so many samples in a row that descend all the way, a proof is worth trying. */
    private static final int QUIET_SAMPLES = 24;
    private static final int TRIES = 256;
    private static final int LONGEST_DESCENT = 20_000;
    /** Trimming a detour takes time quadratic in its length. */
    private static final int LONGEST_TRIMMED = 400;

    private final TransitionTable table;
    private final Descent descent;
    private final Predicate<long[]> hasArrived;
    private final Budget budget;
    private final Walker walker;
    private final Walker.Pool all;
    private final Walker.Pool down;
    private final Balance balance;
    private final SplittableRandom random = new SplittableRandom(1);
    private Trace origin;
    private int quietSamples;
    /** The tries from the state in which the walker is stuck, or -1 between samples. */
    private int tries = -1;

    /** A marking has arrived if it is in the goal or above a home. */
    DetourSearch(TransitionTable table, Descent descent, Predicate<long[]> hasArrived, Budget budget) {
        this.table = table;
        this.descent = descent;
        this.hasArrived = hasArrived;
        this.budget = budget;
        walker = new Walker(table, budget);
        all = walker.pool(IntStream.range(0, table.size()));
        down = walker.pool(descent.transitions());
        balance = new Balance();
    }

    /** Starts with the state at the end of a trace, in which the descent is stuck, and goes on with samples near it. */
    void startAt(Trace trace, Tokens end) {
        origin = trace;
        walker.restart(end);
        quietSamples = 0;
        tries = 0;
    }

    boolean isQuiet() {
        return origin == null || quietSamples >= QUIET_SAMPLES;
    }

    /** Works for about so many units, and returns a trace to a state from which it has found no way down. */
    Optional<Trace> advance(long units) {
        for (long end = budget.work() + units; budget.work() < end && !isQuiet();) {
            if (tries < 0) {
                walker.restart(walker.start());
                wander(4 << random.nextInt(8));
                settle();
            } else if (tries++ < TRIES) {
                tryDetour();
            } else {
                tries = -1;
                List<Step> steps = new ArrayList<>(origin.steps());
                IntStream.of(walker.steps().toArray()).mapToObj(Step.Fire::new).forEach(steps::add);
                return Optional.of(new Trace(origin.initial(), steps));
            }
        }
        return Optional.empty();
    }

    private void settle() {
        boolean isStuck = descend(LONGEST_DESCENT) && !hasArrived.test(walker.marking());
        quietSamples = isStuck ? 0 : quietSamples + 1;
        tries = isStuck ? 0 : -1;
    }

    private void tryDetour() {
        int stuck = walker.steps().size();
        int climb = 1 + random.nextInt(2 << random.nextInt(1 + tries / 32));
        wander(climb);
        descend(64 + 16 * climb);
        int[] steps = Arrays.copyOfRange(walker.steps().toArray(), stuck, walker.steps().size());
        walker.undoTo(stuck);
        if (learn(steps, walker.marking())) {
            settle();
        }
    }

    /** Half the walks follow up what their last steps have enabled, which keeps them to few processes. */
    private void wander(int length) {
        int latest = random.nextBoolean() ? 1 + random.nextInt(3) : Integer.MAX_VALUE;
        for (int step = 0; step < length; step++) {
            int transition = all.draw(random, step == 0 ? Integer.MAX_VALUE : latest, false);
            if (transition < 0) {
                return;
            }
            walker.fire(transition);
        }
    }

    /** Makes at most so many moves, and tells whether none is left. */
    private boolean descend(int most) {
        for (int moves = 0; moves < most; moves++) {
            int transition = down.draw(random, Integer.MAX_VALUE, false);
            int[] steps = transition >= 0 ? new int[] {transition} : possibleDetour();
            if (steps.length == 0) {
                return true;
            }
            for (int step : steps) {
                walker.fire(step);
            }
        }
        return false;
    }

    private int[] possibleDetour() {
        budget.spend(8 + 6L * descent.detours().size());
        for (Descent.Detour detour : descent.detours()) {
            if (Markings.covers(walker.marking(), detour.effect().guard())) {
                return detour.steps();
            }
        }
        return new int[0];
    }

    /** Makes a move of a run from a marking, if it passes through a lower state; tells whether it does. */
    boolean learn(int[] run, long[] start) {
        int[] steps = descendingPart(run, -1, start);
        for (int left = steps.length - 1; left >= 0 && steps.length <= LONGEST_TRIMMED; left--) {
            int[] shorter = left < steps.length ? descendingPart(steps, left, start) : new int[0];
            steps = shorter.length > 0 ? shorter : steps;
        }
        if (steps.length > 0) {
            descent.add(steps, budget);
        }
        return steps.length > 0;
    }

    /** Fires what it can of a run but one step, until it is below the start; returns nothing if it never is. */
    private int[] descendingPart(int[] run, int leftOut, long[] marking) {
        IntList fired = new IntList();
        for (int index = 0; index < run.length && !balance.isNegative(); index++) {
            if (index != leftOut && table.lacking(run[index], marking) < 0) {
                fired.add(run[index]);
                balance.apply(run[index], 1, marking);
            }
        }
        int[] part = balance.isNegative() ? fired.toArray() : new int[0];
        while (!fired.isEmpty()) {
            balance.apply(fired.pop(), -1, marking);
        }
        budget.spend(20 + 50L * run.length);
        return part;
    }

    /** What some steps have changed, by the ranks of the places. */
    private final class Balance {
        private final long[] changes = new long[table.places()];
        private final BitSet changed = new BitSet();

        void apply(int transition, int sign, long[] marking) {
            add(table.raised(transition), sign, marking);
            add(table.lowered(transition), -sign, marking);
        }

        private void add(Tokens tokens, int sign, long[] marking) {
            Firings.add(tokens, sign, marking);
            for (int entry = 0; entry < tokens.size(); entry++) {
                int rank = descent.rank(tokens.place(entry));
                changes[rank] += sign * tokens.count(entry);
                changed.set(rank, changes[rank] != 0);
            }
        }

        boolean isNegative() {
            return !changed.isEmpty() && changes[changed.length() - 1] < 0;
        }
    }
}
