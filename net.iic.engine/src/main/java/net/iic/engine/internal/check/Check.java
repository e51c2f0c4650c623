package net.iic.engine.internal.check;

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
import net.iic.engine.internal.explain.InvariantPruner;
import net.iic.engine.internal.explain.Traces;
import net.iic.engine.internal.forward.ReachedStates;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.net.Targets;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;

/** The only way from a property to an answer: question, search, evidence, checker. */
public final class Check {
    private final Net net;
    private final NetAnalyses analyses;
    private final Property property;
    private final Options options;

    /** Prepares a check that shares the analyses of its net with others. */
    public Check(Net net, NetAnalyses analyses, Property property, Options options) {
        this.net = net;
        this.analyses = analyses;
        this.property = property;
        this.options = options;
    }

    /** Returns a result whose evidence, if it has any, has passed the checker. */
    public Result run() {
        long start = System.nanoTime();
        try (Budget budget = Budget.start(options)) {
            budget.check();
            Question question = question(budget);
            Finding finding = search(question, budget);
            Answer answer = checked(evidence(finding, question, budget), budget);
            return new Result(property, answer, finding.engine(), since(start), finding.statistics());
        } catch (Stopped | OutOfMemoryError | ArithmeticException limit) {
            return new Result(property, Stopped.explain(limit), options.engine().id(), since(start), Map.of());
        } catch (StackOverflowError tooDeep) {
            Answer.Unknown unknown = new Answer.Unknown(Answer.Reason.MEMORY, "the search needs a deeper stack (-Xss)");
            return new Result(property, unknown, options.engine().id(), since(start), Map.of());
        } catch (IllegalStateException | IllegalArgumentException | IndexOutOfBoundsException fault) {
            throw new EngineException("the search for " + property.name() + " failed: " + fault.getMessage(), fault);
        }
    }

    private Question question(Budget budget) {
        Sums sums = Sums.of(net, property.target(), budget);
        CompiledNet compiled = sums.weights().isEmpty() ? analyses.compiled(budget)
                : new CompiledNet(net, sums, budget);
        return new Question(compiled, property.target(), Targets.of(property.target(), sums, budget));
    }

    private Finding search(Question question, Budget budget) {
        try (Budget forSearch = budget.fork()) {
            return switch (options.engine()) {
                case AUTO -> new Race(question, analyses, options.threads(), budget).run();
                case IC3 -> new Proving(question, forSearch).tuned(analyses, new ReachedStates());
                case PAPER, BACKWARD -> new Proving(question, forSearch).asPublished(options.engine());
            };
        }
    }

    private static Evidence evidence(Finding finding, Question question, Budget budget) {
        return finding instanceof Finding.Witness witness ? Traces.of(witness.run(), question, budget)
                : InvariantPruner.prune(((Finding.Proof) finding).invariant(), question, budget);
    }

    private Answer checked(Evidence evidence, Budget budget) {
        Optional<String> flaw = EvidenceChecker.findFlaw(net, property.target(), evidence, budget::tick);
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
