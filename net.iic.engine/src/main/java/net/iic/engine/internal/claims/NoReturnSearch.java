package net.iic.engine.internal.claims;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.iic.engine.Options;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.checker.Replay;
import net.iic.engine.internal.explain.LoopFolder;
import net.iic.engine.internal.listing.Firings;
import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.proof.Lemmas;
import net.iic.engine.internal.proof.NoReturn;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * Takes ever longer random walks, and asks whether the goal can still be reached from where they end. A net that has
 * a point of no return tends to fall into it sooner or later.
 */
final class NoReturnSearch implements Technique<Conclusion> {
    private static final int FIRST_LENGTH = 32;
    private static final int SHORT = 8;
    private static final int LONGEST = 1 << 18;
    /** A walk that has not found it in so many rounds is unlikely to. */
    private static final int MOST_ROUNDS = 40;

    private final Knowledge known;
    private final Options options;
    private final Goal goal;
    private final Budget budget;
    private final Walker walker;
    private final Walker.Pool pool;
    private final SplittableRandom random = new SplittableRandom(1);
    private Subtask<Conclusion> subtask;
    private int round;
    private int undecided;

    NoReturnSearch(Knowledge known, Options options, Goal goal, Budget budget) {
        this.known = known;
        this.options = options;
        this.goal = goal;
        this.budget = budget;
        TransitionTable table = known.space().table(budget);
        walker = new Walker(table, budget);
        pool = walker.pool(IntStream.range(0, table.size()));
    }

    @Override
    public Optional<Conclusion> advance(long units) {
        if (subtask == null) {
            walk(Math.min(LONGEST, FIRST_LENGTH << Math.min(3 * round, 20)));
            subtask = goal.examine(known.startingWith(Tokens.ofDense(walker.marking())), options, budget);
        }
        Optional<Conclusion> found = subtask.advance(units);
        if (found.isPresent() && !found.get().holds()) {
            Justification reason = found.get().evidence();
            return Conclusion.of(false, goal.violation(known.net(), shortestPrefix(reason), reason, budget), "walk");
        }
        long allowance = Prober.allowance(1 + undecided / 2) + 1_000L * known.net().transitions().size();
        if (subtask.hasEnded() || subtask.work() > allowance) {
            undecided += subtask.hasEnded() ? 0 : 1;
            subtask.close();
            subtask = null;
            round++;
        }
        return Optional.empty();
    }

    @Override
    public boolean isExhausted() {
        return round >= MOST_ROUNDS;
    }

    /** Every other walk keeps to the transitions that became enabled last, which drives one process far ahead. */
    private void walk(int length) {
        walker.restart(Walker.someInitial(known.net(), random));
        for (int step = 0; step < length; step++) {
            int transition = pool.draw(random, round % 2 == 1 && step % 16 != 0 ? 2 : Integer.MAX_VALUE, false);
            if (transition < 0) {
                return;
            }
            walker.fire(transition);
        }
    }

    /** Invariants that hold in one state of the walk hold in all later ones, so bisection finds the first. */
    private Trace shortestPrefix(Justification reason) {
        int tooShort = -1;
        int enough = walker.steps().size();
        List<Invariant> invariants = new ArrayList<>();
        reason.invariant().ifPresent(invariants::add);
        if (reason.proof().orElse(null) instanceof Lemmas proof
                && proof.lemmas().stream().allMatch(lemma -> lemma.evidence().invariant().isPresent())) {
            proof.lemmas().forEach(lemma -> invariants.add(lemma.evidence().invariant().get()));
        }
        List<Formula> facts = new ArrayList<>();
        for (Invariant invariant : invariants) {
            facts.addAll(new NoReturn(Justification.of(invariant), known.net().places().size()).facts());
        }
        Firings firings = new Firings(known.space().table(budget));
        while (!invariants.isEmpty() && enough - tooShort > 1) {
            int length = (tooShort + enough) / 2;
            long[] marking = Replay.of(known.net(), new Trace(walker.start(), prefix(length)), budget::tick).marking();
            if (firings.holds(new Formula.All(facts), firings.stateOf(Tokens.ofDense(marking)), budget)) {
                enough = length;
            } else {
                tooShort = length;
            }
        }
        Trace walked = new Trace(walker.start(), LoopFolder.fold(withoutCycles(prefix(enough)), budget));
        return invariants.isEmpty() || walked.length() <= SHORT ? walked : shorter(walked, new Formula.All(facts));
    }

    /** The invariants show the same of any other state that satisfies them. */
    private Trace shorter(Trace walked, Formula facts) {
        Subtask<Justification> search = Subtask.reaching(facts, known, options, budget);
        Optional<Justification> found = Optional.empty();
        while (!search.hasEnded() && search.work() < Prober.allowance(1)) {
            found = search.advance(Prober.allowance(0));
        }
        search.close();
        return found.flatMap(Justification::trace).filter(other -> other.length() < walked.length()).orElse(walked);
    }

    private List<Step> prefix(int length) {
        return IntStream.range(0, length).<Step>mapToObj(index -> new Step.Fire(walker.steps().get(index))).toList();
    }

    /** Cuts out the steps between two visits of one marking, which a sum of random numbers per token recognises. */
    private List<Step> withoutCycles(List<Step> steps) {
        TransitionTable table = known.space().table(budget);
        long[] codes = random.longs(table.places()).toArray();
        long[] hashes = new long[steps.size() + 1];
        Map<Long, Integer> lastVisit = new HashMap<>(Map.of(0L, 0));
        for (int index = 0; index < steps.size(); index++) {
            budget.tick();
            int transition = ((Step.Fire) steps.get(index)).transition();
            hashes[index + 1] = hashes[index] + hash(table.raised(transition), codes)
                    - hash(table.lowered(transition), codes);
            lastVisit.put(hashes[index + 1], index + 1);
        }
        List<Step> kept = new ArrayList<>();
        for (int index = lastVisit.get(0L); index < steps.size(); index = lastVisit.get(hashes[index + 1])) {
            kept.add(steps.get(index));
        }
        return kept;
    }

    private static long hash(Tokens tokens, long[] codes) {
        return IntStream.range(0, tokens.size()).mapToLong(entry -> codes[tokens.place(entry)] * tokens.count(entry))
                .sum();
    }
}
