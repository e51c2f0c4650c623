package net.iic.engine.internal.claims;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import net.iic.engine.Engine;
import net.iic.engine.Options;
import net.iic.engine.evidence.Justification;
import net.iic.engine.internal.coverability.Portfolio;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Scheduler;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.internal.safety.SafetyCheck;
import net.iic.engine.internal.safety.SafetySolution;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Formula;

/**
 * Techniques that run inside another, for a question that came up on its way. One that reaches a limit of its own, as
 * on memory or by an approximation, ends without an answer and leaves the outer technique to go on.
 *
 * @param <R> the answer
 */
final class Subtask<R> {
    /** A hard coverability question also goes to the general techniques, which reason in integers too. */
    private static final double SECOND_OPINION = 0.4;
    private static final long BEFORE_SECOND_OPINION = 30_000_000;

    private final Budget outer;
    private final Budget budget;
    private final Scheduler<R> scheduler;
    private final Technique<R> technique;
    private BiConsumer<Scheduler<R>, Budget> setUp;
    private boolean ended;

    /** The first slice lets {@code setUp} add the techniques. */
    Subtask(Budget outer, BiConsumer<Scheduler<R>, Budget> setUp) {
        this.outer = outer;
        this.setUp = setUp;
        budget = outer.fork();
        scheduler = new Scheduler<>(budget, 1);
        technique = scheduler.asTechnique();
    }

    /** Asks whether a target can be reached; the answer is a trace, an invariant or a proof. */
    static Subtask<Justification> reaching(Formula target, Knowledge known, Options options, Budget outer) {
        return reaching(target, known, options, outer, Function.identity());
    }

    /** As the method above, with the answer converted. */
    static <R> Subtask<R> reaching(Formula target, Knowledge known, Options options, Budget outer,
            Function<Justification, R> answer) {
        return new Subtask<>(outer, (scheduler, budget) -> {
            Optional<Condition> condition = target.asCondition(known.net());
            if (condition.isPresent()) {
                new Portfolio(known.analyses(), condition.get(), options, budget)
                        .addTo(scheduler, 1, solution -> answer.apply(Justification.of(solution.evidence(budget))));
            }
            SafetyCheck general = new SafetyCheck(known.analyses(), known.space(), target, options);
            Function<SafetySolution, R> solved = solution -> answer.apply(solution.evidence(budget));
            if (condition.isEmpty() || known.hasCeilings()) {
                general.addTo(scheduler, 1, solved);
            } else if (options.engine() == Engine.AUTO) {
                scheduler.add(SECOND_OPINION, BEFORE_SECOND_OPINION, own -> {
                    Scheduler<R> late = new Scheduler<>(own, 1);
                    general.addTo(late, 1, solved);
                    return late.asTechnique();
                });
            }
        });
    }

    /** Asks whether linear bounds or pairs rule out an upward-closed target; the answer is an invariant. */
    static Subtask<Justification> bounding(Formula target, Knowledge known, Options options, Budget outer) {
        return new Subtask<>(outer, (scheduler, budget) ->
                new Portfolio(known.analyses(), target.asCondition(known.net()).orElseThrow(), options, budget)
                        .addBoundsTo(scheduler, solution -> Justification.of(solution.evidence(budget))));
    }

    /** As {@link #reaching}, but with the techniques for any condition alone, which reason in whole numbers. */
    static Subtask<Justification> byCases(Formula target, Knowledge known, Options options, Budget outer) {
        return new Subtask<>(outer, (scheduler, budget) -> new SafetyCheck(known.analyses(), known.space(), target,
                options).addTo(scheduler, 1, solution -> solution.evidence(budget)));
    }

    /** Runs an inquiry, which never has a last chance here. */
    static Subtask<Conclusion> inquiring(Inquiry inquiry, Budget outer) {
        return new Subtask<>(outer, (scheduler, budget) -> new Lineup(inquiry, scheduler, () -> false));
    }

    Optional<R> advance(long units) {
        long before = budget.work();
        Optional<R> answer = Optional.empty();
        try {
            if (setUp != null) {
                setUp.accept(scheduler, budget);
                setUp = null;
            }
            answer = technique.advance(units);
            ended = answer.isPresent() || technique.isExhausted();
        } catch (Stopped | ArithmeticException limit) {
            ended = true;
        }
        if (ended) {
            close();
            outer.check();
        }
        outer.spend(budget.work() - before + 1);
        return answer;
    }

    boolean hasEnded() {
        return ended;
    }

    long work() {
        return budget.work();
    }

    /** Gives back the memory of a subtask that is abandoned. */
    void close() {
        budget.close();
    }
}
