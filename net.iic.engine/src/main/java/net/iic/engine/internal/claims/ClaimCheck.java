package net.iic.engine.internal.claims;

import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Optional;

import net.iic.engine.Answer;
import net.iic.engine.EngineException;
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Verdict;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.checker.ClaimChecker;
import net.iic.engine.internal.checker.TooLong;
import net.iic.engine.internal.coverability.Portfolio;
import net.iic.engine.internal.coverability.Solution;
import net.iic.engine.internal.net.Encodings;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Scheduler;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.internal.safety.SafetyCheck;
import net.iic.engine.internal.safety.SafetySolution;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;

/** The only way from a claim to a judgement: hint, search, evidence, checker. */
public final class ClaimCheck {
    /** The part of the time after which an upper limit is better than going on; the rest is for its check. */
    private static final double LAST_CHANCE = 0.7;
    /** The part of the time for the coverability searches on a net with ceilings, where they may be in vain. */
    private static final double FOR_COVERABILITY = 0.75;
    /** A target whose cases cannot be listed gets this long for most of them to turn out redundant. */
    private static final Duration FOR_VAST_TARGET = Duration.ofSeconds(2);

    private final Knowledge known;
    private final Net net;
    private final Claim claim;
    private final Options options;
    private final long start = System.nanoTime();

    /** Prepares a check that shares what is known of its net with others. For {@code sound}, that has its token. */
    public ClaimCheck(Knowledge known, Claim claim, Options options) {
        this.known = known;
        this.claim = claim;
        this.options = options;
        net = known.net();
    }

    /** Returns a judgement whose evidence, if it has any, has passed the checker. */
    public Judgement run() {
        try (Budget budget = Budget.start(options)) {
            budget.check();
            Optional<Conclusion> found = EarlierEvidence.confirm(net, claim, options.hint(), budget);
            if (found.isEmpty()) {
                found = search(budget);
                found.ifPresent(conclusion -> check(conclusion, budget));
            }
            return found.isPresent() ? judgement(found.get())
                    : unknown(Judgement.Unknown.NO_METHOD, Undecidability.whyNoMethod(net, claim));
        } catch (Stopped | OutOfMemoryError | ArithmeticException limit) {
            Answer.Unknown stop = Stopped.explain(limit);
            return unknown(stop.reason().id(), stop.explanation()
                    + (stop.reason() == Answer.Reason.TIMEOUT ? Undecidability.afterTimeout(net, claim) : ""));
        } catch (TooLong limit) {
            return unknown(Answer.Reason.MEMORY.id(), "the evidence cannot be checked: " + limit.getMessage());
        } catch (StackOverflowError tooDeep) {
            return unknown(Answer.Reason.MEMORY.id(), "the search needs a deeper stack (-Xss)");
        } catch (IllegalStateException | IllegalArgumentException | IndexOutOfBoundsException
                | NoSuchElementException fault) {
            throw new EngineException("the search for " + claim.name() + " failed: " + fault.getMessage(), fault);
        }
    }

    private Optional<Conclusion> search(Budget budget) {
        if (claim instanceof Claim.Reachability safety) {
            return reach(safety, budget);
        }
        Options inner = options.withHint(Justification.NONE);
        Inquiry inquiry;
        if (claim instanceof Claim.BoundedSum bounded) {
            inquiry = new SumBound(known, inner, bounded.sum());
        } else if (claim instanceof Claim.Bounded) {
            inquiry = new PlaceBounds(known, inner, PlaceBounds.Scope.HIGHEST);
        } else if (claim instanceof Claim.Safe) {
            inquiry = new PlaceBounds(known, inner, PlaceBounds.Scope.SAFE);
        } else if (claim instanceof Claim.QuasiLive) {
            inquiry = new QuasiLiveness(known, inner, QuasiLiveness.Extent.MANY);
        } else {
            inquiry = new Liveness(known, inner, Goal.of(claim, net));
        }
        return pursue(inquiry, options, budget);
    }

    /**
     * Runs an inquiry until it concludes, or returns nothing if all its techniques are exhausted.
     *
     * @throws Stopped at a limit
     */
    static Optional<Conclusion> pursue(Inquiry inquiry, Options options, Budget budget) {
        long begin = System.nanoTime();
        long patience = part(options, LAST_CHANCE).toNanos();
        Scheduler<Conclusion> scheduler = new Scheduler<>(budget, options.threads());
        new Lineup(inquiry, scheduler, () -> System.nanoTime() - begin > patience);
        try {
            return scheduler.run().or(() -> inquiry.conclude(true, budget));
        } catch (Stopped limit) {
            budget.check();
            return Optional.of(inquiry.conclude(true, budget).orElseThrow(() -> limit));
        }
    }

    private static Duration part(Options options, double fraction) {
        double seconds = options.timeout().getSeconds() + options.timeout().getNano() / 1e9;
        return Duration.ofNanos((long) (seconds * fraction * 1e9));
    }

    /** A coverability question goes to the searches that answer with an invariant, since scripts audit those. */
    private Optional<Conclusion> reach(Claim.Reachability safety, Budget budget) {
        boolean wanted = safety.kind() == Property.Kind.POSSIBLE;
        Optional<Condition> condition = safety.target().asCondition(net);
        boolean isVast = condition.isPresent() && Encodings.isVast(net, condition.get(), budget);
        if (condition.isPresent() && !known.hasCeilings() && !isVast) {
            return Optional.of(cover(condition.get(), wanted, budget));
        }
        if (condition.isPresent()) {
            Duration time = isVast ? Collections.min(List.of(FOR_VAST_TARGET, part(options, 1 - FOR_COVERABILITY)))
                    : part(options, FOR_COVERABILITY);
            try (Budget shorter = Budget.start(options.withTimeout(time))) {
                return Optional.of(cover(condition.get(), wanted, shorter));
            } catch (Stopped | OutOfMemoryError inVain) {
                budget.check();
            }
        }
        Optional<SafetySolution> found = new SafetyCheck(known.analyses(), known.space(), safety.target(), options)
                .solve(budget);
        if (found.isEmpty()) {
            return Optional.empty();
        }
        SafetySolution solution = found.get();
        Justification evidence = solution.evidence(budget);
        if (safety.target() instanceof Formula.Deadlock) {
            known.learnDeadlock(evidence);
        }
        return Optional.of(
                new Conclusion(solution.isReachable() == wanted, evidence, solution.engine(), solution.statistics()));
    }

    private Conclusion cover(Condition target, boolean wanted, Budget budget) {
        Formula formula = ((Claim.Reachability) claim).target();
        return new Portfolio(known.analyses(), target, options, budget).solveOrList(known.space(), formula, budget,
                solution -> new Conclusion(solution instanceof Solution.Reachable == wanted,
                        Justification.of(solution.evidence(budget)), solution.engine(), solution.statistics()),
                listed -> new Conclusion(listed.trace().isPresent() == wanted, listed, "listing", Map.of()));
    }

    private void check(Conclusion found, Budget budget) {
        Optional<String> flaw = ClaimChecker.findFlaw(net, claim, found.holds(), found.evidence(), budget::tick);
        if (flaw.isPresent()) {
            throw new EngineException("the evidence for " + claim.name() + " fails its check: " + flaw.get(), null);
        }
    }

    private Judgement judgement(Conclusion found) {
        return new Judgement(claim, found.holds() ? Verdict.HOLDS : Verdict.VIOLATED, found.evidence(),
                Optional.empty(), found.engine(), elapsed(), found.statistics());
    }

    private Judgement unknown(String reason, String explanation) {
        return new Judgement(claim, Verdict.UNKNOWN, Justification.NONE,
                Optional.of(new Judgement.Unknown(reason, explanation)), options.engine().id(), elapsed(), Map.of());
    }

    private Duration elapsed() {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
