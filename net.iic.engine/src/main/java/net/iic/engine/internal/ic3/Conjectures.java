package net.iic.engine.internal.ic3;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.wsts.WellStructuredSystem;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * Tries to fill F-infinity in one go. Frames must grow as deep as the system is before two are equal, which is slow
 * where a protocol has long cycles. But once a forward search has seen much of the system, whatever it has not seen is
 * probably unreachable. So each state is weakened as far as that evidence allows, and its predecessors are treated
 * likewise; if this closes, the guesses are inductive together (as in Conchon and others' BRAB). A guess that turns out
 * to be reachable is remembered, and all starts again.
 *
 * @param <S> the states
 */
final class Conjectures<S> {
    private final WellStructuredSystem<S> system;
    private final Hints<S> hints;
    private final Budget budget;
    private final List<S> refuted = new ArrayList<>();
    private final Deque<Guess<S>> unexplored = new ArrayDeque<>();
    private final List<Guess<S>> guesses = new ArrayList<>();
    private LemmaIndex<S> index;
    private boolean hopeless;

    Conjectures(WellStructuredSystem<S> system, Hints<S> hints, Budget budget) {
        this.system = system;
        this.hints = hints;
        this.budget = budget;
    }

    /** Works for about so many units; returns states that are inductive and block the targets, or else null. */
    List<S> advance(List<S> targets, Frames<S> frames, long units) {
        long end = budget.work() + units;
        while (budget.work() < end && !hopeless) {
            if (index == null) {
                index = new LemmaIndex<>(system, hints, budget);
                for (int next = 0; index != null && next < targets.size(); next++) {
                    exclude(targets.get(next), null, frames);
                }
            } else if (unexplored.isEmpty()) {
                return guesses.stream().filter(Guess::isCurrent).map(guess -> guess.lemma().state).toList();
            } else {
                explore(unexplored.poll(), frames);
            }
        }
        return null;
    }

    private void explore(Guess<S> guess, Frames<S> frames) {
        if (guess.isCurrent()) {
            for (Predecessor<S> predecessor : system.predecessors(guess.lemma().state)) {
                if (index == null) {
                    return;
                }
                exclude(predecessor.state(), guess, frames);
            }
        }
    }

    private void exclude(S state, Guess<S> successor, Frames<S> frames) {
        budget.tick();
        if (hints.knownBlocker(state) != null || index.strongestBelow(state, Lemma.FOREVER) != null
                || frames.blocker(state, Lemma.FOREVER) != null) {
            return;
        }
        if (isReachable(state)) {
            retract(successor);
            return;
        }
        S weakest = state;
        List<S> rejected = new ArrayList<>();
        for (Iterator<S> weaker = system.weakenings(weakest).iterator(); weaker.hasNext();) {
            S candidate = weaker.next();
            if (isBelowAny(candidate, rejected) || isReachable(candidate)) {
                rejected.add(candidate);
            } else {
                weakest = candidate;
                weaker = system.weakenings(weakest).iterator();
            }
        }
        Guess<S> guess = new Guess<>(index.add(weakest, Lemma.FOREVER, unused -> { }), weakest != state, successor);
        guesses.add(guess);
        unexplored.add(guess);
    }

    private boolean isReachable(S state) {
        return system.isBelowInitial(state) || hints.isKnownReachable(state) || isBelowAny(state, refuted);
    }

    private boolean isBelowAny(S state, List<S> states) {
        budget.spend(10 + 4L * states.size());
        for (S other : states) {
            if (system.isBelow(state, other)) {
                return true;
            }
        }
        return false;
    }

    /** A predecessor of this guess is reachable, and so is each state from there up to the first that was weakened. */
    private void retract(Guess<S> reachable) {
        Guess<S> guess = reachable;
        for (; guess != null; guess = guess.successor()) {
            refuted.add(guess.lemma().state);
            if (guess.weakened()) {
                break;
            }
        }
        // If none was weakened, a target is reachable, and IC3 will find the path.
        hopeless = guess == null;
        index.release();
        index = null;
        guesses.clear();
        unexplored.clear();
    }

    /** A state that is assumed unreachable, because it is below a predecessor of {@code successor}. */
    private record Guess<S>(Lemma<S> lemma, boolean weakened, Guess<S> successor) {
        boolean isCurrent() {
            return lemma.level != Lemma.REMOVED;
        }
    }
}
