package net.iic.engine.internal.coverability;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;

import net.iic.engine.Answer;
import net.iic.engine.EngineException;
import net.iic.engine.Options;
import net.iic.engine.Result;
import net.iic.engine.evidence.Evidence;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.checker.EvidenceChecker;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Property;

/** The only way from a property to an answer: question, search, evidence, checker. */
public final class PropertyCheck {
    private final NetAnalyses analyses;
    private final Property property;
    private final Options options;

    /** Prepares a check that shares the analyses of its net with others. */
    public PropertyCheck(NetAnalyses analyses, Property property, Options options) {
        this.analyses = analyses;
        this.property = property;
        this.options = options;
    }

    /** Returns a result whose evidence, if it has any, has passed the checker. */
    public Result run() {
        long start = System.nanoTime();
        try (Budget budget = Budget.start(options)) {
            budget.check();
            Solution solution = new Portfolio(analyses, property.target(), options, budget).solve(budget);
            Answer answer = checked(solution.evidence(budget), budget);
            return new Result(property, answer, solution.engine(), since(start), solution.statistics());
        } catch (Stopped | OutOfMemoryError | ArithmeticException limit) {
            return new Result(property, Stopped.explain(limit), options.engine().id(), since(start), Map.of());
        } catch (StackOverflowError tooDeep) {
            Answer.Unknown unknown = new Answer.Unknown(Answer.Reason.MEMORY, "the search needs a deeper stack (-Xss)");
            return new Result(property, unknown, options.engine().id(), since(start), Map.of());
        } catch (IllegalStateException | IllegalArgumentException | IndexOutOfBoundsException fault) {
            throw new EngineException("the search for " + property.name() + " failed: " + fault.getMessage(), fault);
        }
    }

    private Answer checked(Evidence evidence, Budget budget) {
        Optional<String> flaw = EvidenceChecker.findFlaw(analyses.net(), property.target(), evidence, budget::tick);
        if (flaw.isPresent()) {
            throw new EngineException("the evidence for " + property.name() + " fails its check: " + flaw.get(), null);
        }
        return evidence instanceof Invariant invariant ? new Answer.Unreachable(invariant)
                : new Answer.Reachable((Trace) evidence);
    }

    private static Duration since(long start) {
        return Duration.ofNanos(System.nanoTime() - start);
    }
}
