package net.iic.engine.internal.ic3;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

import net.iic.engine.internal.ic3.InductionQuery.Context;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.wsts.Outcome;
import net.iic.engine.wsts.WellStructuredSystem;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * IC3 for well-structured transition systems, after Kloos, Majumdar, Niksic and Piskac, "Incremental, Inductive
 * Coverability" (CAV 2013). Each rule of the paper's Figure 1 is the method of that name.
 *
 * <pre>
 * Initialize, Candidate, Unfold, Valid    figure 1      the methods of those names
 * ModelSyn, ModelSem, Decide, Conflict    figure 1      the methods of those names, driven by discharge
 * Induction (pushing lemmas)              figure 1      induction
 * Valid as soon as it applies             section 3.3   valid, after every new lemma
 * delta-encoded frames, F-infinity        section 4.1   Frames
 * relative induction without a solver     section 4.2   InductionQuery
 * re-queueing one level up                section 4.2   requeue
 * lemma minimisation                      an addition   LemmaMinimisation
 * invariants, states found forwards       an addition   Hints
 * guesses for F-infinity                  an addition   Conjectures
 * </pre>
 *
 * @param <S> the states
 */
final class Ic3<S> implements Prover<S> {
    private static final long CONJECTURE_TURN = 500_000;

    private final WellStructuredSystem<S> system;
    private final Hints<S> hints;
    private final Budget budget;
    private final boolean minimise;
    private final Frames<S> frames;
    private final Context<S> context;
    private final Conjectures<S> conjectures;
    private final ObligationQueue<S> queue = new ObligationQueue<>();
    /** The targets that F-infinity and the hints do not yet block. */
    private final List<S> targets;
    private Consumer<Frames<S>> observer = unused -> { };
    /** The level whose lemmas Induction is pushing, and those that it has yet to try. */
    private int pushedLevel;
    private final Deque<Lemma<S>> unpushed = new ArrayDeque<>();
    private int nextTarget;
    private Outcome<S> outcome;
    private long obligations;
    private long workAtLastConjecture;

    Ic3(WellStructuredSystem<S> system, List<S> targets, Hints<S> hints, Budget budget, boolean minimise) {
        this.system = system;
        this.targets = new ArrayList<>(targets);
        this.hints = hints;
        this.budget = budget;
        this.minimise = minimise;
        frames = new Frames<>(system, hints, budget);
        context = new Context<>(system, hints, frames, budget);
        conjectures = new Conjectures<>(system, hints, budget);
    }

    /** Shows the frames to {@code listener} after every rule that changes them. */
    void observe(Consumer<Frames<S>> listener) {
        observer = listener;
    }

    @Override
    public Optional<Outcome<S>> advance(long units) {
        long end = budget.work() + units;
        if (frames.top() == 0) {
            initialize();
        }
        while (outcome == null && budget.work() < end) {
            budget.tick();
            if (!queue.isEmpty()) {
                discharge(queue.min(), queue.minLevel());
                conjecture();
            } else if (pushedLevel < frames.top()) {
                induction();
            } else if (nextTarget < targets.size()) {
                candidate(targets.get(nextTarget++));
            } else if (!validForever()) {
                unfold();
                valid();
            }
        }
        return Optional.ofNullable(outcome);
    }

    /** R(0) is the downward closure of the initial states; Unfold may leave it only if it has no target. */
    private void initialize() {
        for (S target : targets) {
            budget.tick();
            if (modelSyn(new Obligation<>(target))) {
                return;
            }
        }
        unfold();
    }

    private void unfold() {
        frames.append();
        pushedLevel = 0;
        nextTarget = 0;
        observer.accept(frames);
    }

    private void candidate(S target) {
        if (blockedLevel(target, frames.top()) == 0) {
            enqueue(new Obligation<>(target), frames.top());
        }
    }

    private void discharge(Obligation<S> obligation, int level) {
        int blocked = blockedLevel(obligation.state, level);
        if (blocked > 0) {
            requeue(obligation, blocked);
            return;
        }
        if (obligation.query == null) {
            obligation.query = new InductionQuery<>(context, obligation.state, level - 1);
        }
        Predecessor<S> predecessor = obligation.query.openPredecessor();
        if (predecessor != null) {
            decide(new Obligation<>(predecessor, obligation), level - 1);
        } else {
            conflict(obligation, level);
        }
    }

    private void decide(Obligation<S> predecessor, int level) {
        if (level == 0) {
            modelSyn(predecessor);
        } else {
            enqueue(predecessor, level);
        }
    }

    private void enqueue(Obligation<S> obligation, int level) {
        obligations++;
        if (!modelSem(obligation) && !hints.refute(obligation.state)) {
            budget.retain(footprint(obligation));
            queue.pushFirst(obligation, level);
        }
    }

    /** An obligation in R(0) is a counterexample. */
    private boolean modelSyn(Obligation<S> obligation) {
        if (system.isBelowInitial(obligation.state)) {
            outcome = obligation.pathToTarget();
        }
        return outcome != null;
    }

    /** So is an obligation of any level that is below an initial state, or below one that is known to be reachable. */
    private boolean modelSem(Obligation<S> obligation) {
        return modelSyn(obligation.after(hints.knownPath(obligation.state)));
    }

    private void conflict(Obligation<S> obligation, int level) {
        S lemma = obligation.query.generalisation();
        int inductiveLevel = obligation.query.inductiveLevel();
        if (minimise) {
            int frame = Math.max(level - 1, Math.min(inductiveLevel, frames.top() - 1));
            LemmaMinimisation<S> minimisation = new LemmaMinimisation<>(context, lemma, inductiveLevel, frame);
            lemma = minimisation.run();
            inductiveLevel = minimisation.inductiveLevel();
        }
        requeue(obligation, learn(lemma, inductiveLevel));
    }

    /**
     * A blocked obligation still leads to a target, so it is tried at the first level at which it is not blocked. It
     * waits behind the others there: otherwise the search can dive away from the target through ever larger states.
     */
    private void requeue(Obligation<S> obligation, int blockedLevel) {
        queue.popMin();
        obligation.query = null;
        if (blockedLevel < frames.top()) {
            queue.pushLast(obligation, blockedLevel + 1);
        } else {
            budget.retain(-footprint(obligation));
        }
    }

    /** Tries to push one more lemma, the lowest levels first. */
    private void induction() {
        Lemma<S> lemma = unpushed.poll();
        if (lemma == null && ++pushedLevel < frames.top()) {
            unpushed.addAll(frames.delta(pushedLevel));
        } else if (lemma != null && lemma.level == pushedLevel) {
            push(lemma);
        }
    }

    private void push(Lemma<S> lemma) {
        if (lemma.obstacle != null && blockedLevel(lemma.obstacle, lemma.level) == 0) {
            return;
        }
        InductionQuery<S> query = new InductionQuery<>(context, lemma.state, lemma.level);
        Predecessor<S> obstacle = query.openPredecessor();
        if (obstacle == null) {
            learn(query.generalisation(), query.inductiveLevel());
        } else {
            lemma.obstacle = obstacle.state();
        }
    }

    /** Blocks a state that is inductive relative to R(inductiveLevel), and returns the level that it gets. */
    private int learn(S lemma, int inductiveLevel) {
        int level = inductiveLevel == Lemma.FOREVER ? Lemma.FOREVER : Math.min(inductiveLevel + 1, frames.top());
        frames.block(lemma, level);
        observer.accept(frames);
        valid();
        return level;
    }

    private void valid() {
        int level = frames.fixpoint();
        if (level > 0) {
            outcome = new Outcome.CoveringSet<>(frames.excludedFrom(level));
        }
    }

    /** F-infinity is inductive by itself, so it is a proof as soon as it blocks all targets. */
    private boolean validForever() {
        targets.removeIf(target -> blockedLevel(target, Lemma.FOREVER) > 0);
        if (targets.isEmpty()) {
            outcome = new Outcome.CoveringSet<>(frames.excludedFrom(Lemma.FOREVER));
        }
        return outcome != null;
    }

    /** Gives the conjectures as much work as everything else has had since their last turn. */
    private void conjecture() {
        long due = budget.work() - workAtLastConjecture;
        if (outcome == null && due > CONJECTURE_TURN && hints.knowsReachableStates()) {
            List<S> inductive = conjectures.advance(targets, frames, Math.min(due, 16 * CONJECTURE_TURN));
            workAtLastConjecture = budget.work();
            if (inductive != null) {
                inductive.forEach(state -> frames.block(state, Lemma.FOREVER));
                validForever();
            }
        }
    }

    /** Returns the highest level at which a state is blocked, or 0 if it is in R(level). */
    private int blockedLevel(S state, int level) {
        if (hints.knownBlocker(state) != null) {
            return Lemma.FOREVER;
        }
        Lemma<S> blocker = frames.blocker(state, level);
        return blocker == null ? 0 : blocker.level;
    }

    private long footprint(Obligation<S> obligation) {
        return Lemma.footprint(hints.features(obligation.state).length);
    }

    @Override
    public Map<String, Long> statistics() {
        Map<String, Long> counters = new LinkedHashMap<>();
        counters.put("frames", (long) frames.top());
        counters.put("obligations", obligations);
        counters.put("lemmas", frames.learnt());
        return counters;
    }
}
