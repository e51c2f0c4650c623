package net.iic.engine.internal.safety;

import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.exact.Target;
import net.iic.engine.internal.exact.Witness;
import net.iic.engine.internal.exact.WitnessShortener;
import net.iic.engine.internal.explain.LoopFolder;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.safety.cases.CaseSearch;
import net.iic.engine.internal.safety.cases.ProofDraft;

/**
 * What a technique ends with; it has not been checked yet.
 *
 * @param isReachable whether some run ends in the target
 * @param engine the name of the technique, for reports
 * @param statistics counters of the work that it took, for reports
 * @param finish makes the evidence; see {@link #evidence}
 */
public record SafetySolution(boolean isReachable, String engine, Map<String, Long> statistics,
        Function<Budget, Justification> finish) {
    static SafetySolution reached(Witness witness, SafetyCheck check, String engine) {
        return new SafetySolution(true, engine, Map.of(), budget -> {
            Target target = check.target(budget);
            WitnessShortener shortener = new WitnessShortener(target, budget);
            Optional<Witness> shortest = shortener.shortest();
            Justification run = shortener.justify(shortest.isPresent() ? shortest.get()
                    : Replanning.shorten(shortener.trim(witness), check.analyses().compiled(budget), target, budget));
            Trace trace = run.trace().orElseThrow();
            return run.withTrace(new Trace(trace.initial(), LoopFolder.fold(trace.steps(), budget)));
        });
    }

    static SafetySolution refuted(CaseSearch search, String engine) {
        ProofDraft draft = search.refutation();
        return new SafetySolution(false, engine, search.statistics(),
                budget -> Justification.NONE.withProof(draft.complete(budget)));
    }

    /** Returns a short trace, or an invariant or a proof without what it does not need. That takes some work. */
    public Justification evidence(Budget budget) {
        return finish.apply(budget);
    }
}
