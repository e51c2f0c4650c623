package net.iic.engine.internal.ic3;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.wsts.Outcome;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * Backward search that generalises as IC3 does, but has no frames. Frames must grow as deep as the system is, and a
 * family of n processes is at least n steps deep even where its proof is three lemmas for each process.
 *
 * <p>If no target is reachable, neither is a state that leads to one, so each such state is a lemma from the moment it
 * is found. Before its predecessors are explored, the search looks for a part of it that is inductive relative to the
 * lemmas (the procedure "down" of Bradley and Manna), which then needs no exploring. Small states go
 * first, since what is learnt from them often blocks the large ones. A state yields one open predecessor a turn, and
 * counts as larger after a few, so that what is learnt from the first can block their siblings.
 *
 * @param <S> the states
 */
public final class InductiveBackwardSearch<S> implements Prover<S> {
    private static final int TURNS_PER_RANK = 3;

    private final ShrinkableSystem<S> system;
    private final Hints<S> hints;
    private final Budget budget;
    private final Frames<S> lemmas;
    private final InductionQuery.Context<S> context;
    private final Iterator<S> targets;
    /** By rank, the latest last. */
    private final SortedMap<Integer, Deque<Open<S>>> queue = new TreeMap<>();
    private Outcome<S> outcome;
    private long obligations;
    /** The work at which the last target was settled, or -1. */
    private long workAtLastTarget = -1;

    /** Prepares a search that has not yet run. */
    public InductiveBackwardSearch(ShrinkableSystem<S> system, List<S> targets, Hints<S> hints, Budget budget) {
        this.system = system;
        this.targets = targets.iterator();
        this.hints = hints;
        this.budget = budget;
        lemmas = new Frames<>(system, hints, budget);
        context = new InductionQuery.Context<>(system, hints, lemmas, budget);
    }

    @Override
    public Optional<Outcome<S>> advance(long units) {
        long end = budget.work() + units;
        while (outcome == null && budget.work() < end) {
            budget.tick();
            if (!queue.isEmpty()) {
                explore(smallest());
            } else if (targets.hasNext()) {
                S target = targets.next();
                workAtLastTarget = obligations == 0 ? -1 : budget.work();
                if (!isBlocked(target)) {
                    obligations++;
                    if (!hints.refuteTarget(target)) {
                        admit(new Obligation<>(target), target);
                    }
                }
            } else {
                outcome = new Outcome.CoveringSet<>(lemmas.excludedFrom(Lemma.FOREVER));
            }
        }
        return Optional.ofNullable(outcome);
    }

    /** Each target is finished before the next is begun, so a recent one shows that the search converges. */
    @Override
    public double promise() {
        return workAtLastTarget > budget.work() / 2 ? PROGRESSING : 1;
    }

    /** Makes a lemma of a state that may well be reachable; if it is, the outcome is a path to it. */
    public void conjecture(S state) {
        if (!isBlocked(state)) {
            enqueue(new Open<>(new Obligation<>(state), lemmas.block(state, Lemma.FOREVER), query(state), 0));
        }
    }

    /** Gives back the memory of a search that is about to be dropped. */
    public void release() {
        lemmas.release();
    }

    private void enqueue(Open<S> open) {
        int rank = open.lemma().features.length + open.turns() / TURNS_PER_RANK;
        queue.computeIfAbsent(rank, empty -> new ArrayDeque<>()).add(open);
    }

    private Open<S> smallest() {
        Deque<Open<S>> alike = queue.get(queue.firstKey());
        if (alike.size() == 1) {
            queue.remove(queue.firstKey());
        }
        return alike.removeLast();
    }

    private void explore(Open<S> open) {
        if (open.lemma().level == Lemma.REMOVED) {
            return;
        }
        Predecessor<S> predecessor = open.query().openPredecessor();
        if (predecessor == null) {
            S lemma = minimised(open.query());
            if (!system.isBelow(open.lemma().state, lemma)) {
                lemmas.block(lemma, Lemma.FOREVER);
            }
        } else {
            obligations++;
            admit(new Obligation<>(predecessor, open.obligation()), system.relevantPart(predecessor, this::isBlocked));
            enqueue(new Open<>(open.obligation(), open.lemma(), open.query(), open.turns() + 1));
        }
    }

    private void admit(Obligation<S> obligation, S relevantPart) {
        Obligation<S> first = obligation.after(hints.knownPath(obligation.state));
        if (system.isBelowInitial(first.state)) {
            outcome = first.pathToTarget();
            return;
        }
        InductionQuery<S> inductive = down(relevantPart);
        if (inductive != null) {
            lemmas.block(minimised(inductive), Lemma.FOREVER);
        } else if (!hints.refute(obligation.state)) {
            enqueue(new Open<>(obligation, lemmas.block(obligation.state, Lemma.FOREVER), query(obligation.state), 0));
        }
    }

    /** Returns the finished query of the largest inductive state below this one, or null if that is initial. */
    private InductionQuery<S> down(S state) {
        for (S candidate = state; !system.isBelowInitial(candidate);) {
            InductionQuery<S> query = query(candidate);
            Predecessor<S> open = query.openPredecessor();
            if (open == null) {
                return query;
            }
            candidate = system.withoutGainOf(open.action(), candidate);
        }
        return null;
    }

    private S minimised(InductionQuery<S> inductive) {
        return new LemmaMinimisation<>(context, inductive.generalisation(), Lemma.FOREVER, Lemma.FOREVER).run();
    }

    private InductionQuery<S> query(S state) {
        return new InductionQuery<>(context, state, Lemma.FOREVER);
    }

    private boolean isBlocked(S state) {
        return hints.knownBlocker(state) != null || lemmas.blocker(state, Lemma.FOREVER) != null;
    }

    @Override
    public Map<String, Long> statistics() {
        Map<String, Long> counters = new LinkedHashMap<>();
        counters.put("obligations", obligations);
        counters.put("lemmas", lemmas.learnt());
        return counters;
    }

    /** A state that is a lemma already, though some of its predecessors are still to be blocked. */
    private record Open<S>(Obligation<S> obligation, Lemma<S> lemma, InductionQuery<S> query, int turns) {
    }
}
