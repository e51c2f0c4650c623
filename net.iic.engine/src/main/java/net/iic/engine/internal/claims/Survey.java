package net.iic.engine.internal.claims;

import java.time.Duration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.iic.engine.Answer;
import net.iic.engine.EngineException;
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Overview;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Limit;
import net.iic.engine.internal.checker.ClaimChecker;
import net.iic.engine.internal.checker.TooLong;
import net.iic.engine.internal.proof.Listing;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Specification;

/** Judges the standard claims of a net, and then settles the places and transitions that they have left open. */
public final class Survey {
    /** What each claim gets at first, so that an easy one never waits for a hard one. */
    private static final Duration FIRST_PASS = Duration.ofMillis(300);

    private final Specification questions;
    private final Knowledge known;
    private final Options options;
    private final Consumer<Overview> progress;
    private final SortedMap<Integer, Judgement> judgements = new TreeMap<>();
    private final Map<Integer, Limit> bounds = new HashMap<>();
    private final Set<Integer> unbounded = new HashSet<>();
    private final Set<Integer> dead = new HashSet<>();
    private boolean knowsAllDead;

    /** Prepares to survey the net of {@code known}, which is that of the questions. */
    public Survey(Specification questions, Knowledge known, Options options, Consumer<Overview> progress) {
        this.questions = questions;
        this.known = known;
        this.options = options.withHint(Justification.NONE);
        this.progress = progress;
    }

    /** Returns the last overview. */
    public Overview run() {
        if (options.timeout().compareTo(FIRST_PASS.multipliedBy(2)) > 0) {
            pass(options.withTimeout(FIRST_PASS), false);
        }
        pass(options, true);
        return overview();
    }

    private void pass(Options limits, boolean isLast) {
        for (int index = 0; index < questions.claims().size(); index++) {
            Judgement earlier = judgements.get(index);
            if (earlier != null && earlier.evidence().bound().map(Limit::isExact).orElse(true)) {
                continue;
            }
            Judgement judgement = new ClaimCheck(known, questions.claims().get(index), limits).run();
            boolean hasTimedOut = judgement.unknown().filter(why -> why.reason().equals(Answer.Reason.TIMEOUT.id()))
                    .isPresent();
            if (judgement.verdict() != Verdict.UNKNOWN || earlier == null && (isLast || !hasTimedOut)) {
                judgements.put(index, judgement);
                note(judgement);
                progress.accept(overview());
            }
        }
        long begin = System.nanoTime();
        settle(limits.withTimeout(limits.timeout().dividedBy(2)), this::settleTransitions);
        Duration left = limits.timeout().minusNanos(System.nanoTime() - begin);
        settle(limits.withTimeout(left.isNegative() ? Duration.ZERO : left), this::settlePlaces);
    }

    private void note(Judgement judgement) {
        Justification evidence = judgement.evidence();
        noteBounds(evidence);
        if (judgement.claim() instanceof Claim.Bounded) {
            unbounded.addAll(evidence.places());
        }
        if (judgement.claim() instanceof Claim.QuasiLive && judgement.verdict() != Verdict.UNKNOWN) {
            dead.addAll(evidence.transitions());
            knowsAllDead = judgement.verdict() == Verdict.HOLDS || evidence.proof().get() instanceof Listing;
        }
    }

    private void noteBounds(Justification evidence) {
        evidence.placeBounds().forEach((place, limit) -> bounds.merge(place, limit,
                (old, fresh) -> old.isExact() || old.most() < fresh.most() ? old : fresh));
    }

    private void settle(Options limits, BiConsumer<Options, Budget> task) {
        Overview before = overview();
        try (Budget budget = Budget.start(limits)) {
            task.accept(limits, budget);
        } catch (Stopped | OutOfMemoryError | ArithmeticException | TooLong | StackOverflowError limit) {
            // What is left over stays unsettled, which the overview shows.
            return;
        }
        if (!bounds.equals(before.placeBounds()) || !unbounded.equals(before.unboundedPlaces())
                || !dead.equals(before.deadTransitions())) {
            progress.accept(overview());
        }
    }

    private void settleTransitions(Options limits, Budget budget) {
        if (knowsAllDead || dead.isEmpty()) {
            return;
        }
        ClaimCheck.pursue(new QuasiLiveness(known, limits, QuasiLiveness.Extent.ALL), limits, budget)
                .map(Conclusion::evidence).ifPresent(evidence -> {
                    if (!dead.containsAll(evidence.transitions())) {
                        require(ClaimChecker.findFlaw(known.net(), new Claim.QuasiLive(""), false, evidence,
                                budget::tick));
                        dead.addAll(evidence.transitions());
                    }
                    knowsAllDead = known.unsettled().isEmpty() || evidence.proof().get() instanceof Listing;
                });
    }

    private void settlePlaces(Options limits, Budget budget) {
        int places = known.net().places().size();
        if (unbounded.size() + bounds.values().stream().filter(Limit::isExact).count() == places) {
            return;
        }
        Optional<Conclusion> found = ClaimCheck.pursue(new PlaceBounds(known, limits, PlaceBounds.Scope.EACH), limits,
                budget);
        IntStream.range(0, places).filter(place -> known.pump(place).isPresent()).forEach(unbounded::add);
        if (found.isPresent()) {
            require(ClaimChecker.findFlawInPlaceBounds(known.net(), found.get().evidence(), budget::tick));
            noteBounds(found.get().evidence());
        }
    }

    private static void require(Optional<String> flaw) {
        if (flaw.isPresent()) {
            throw new EngineException("the evidence for the overview fails its check: " + flaw.get(), null);
        }
    }

    private Overview overview() {
        return new Overview(questions, List.copyOf(judgements.values()), bounds, unbounded, dead);
    }
}
