package net.iic.engine.internal.coverability;

import java.util.Map;

import net.iic.engine.evidence.Evidence;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.explain.InvariantPruner;
import net.iic.engine.internal.explain.Traces;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;

/** What a search ends with; it has not been checked yet. */
public sealed interface Solution {
    /** Returns the name of the search, for reports. */
    String engine();

    /** Returns counters of the work that it took, for reports. */
    Map<String, Long> statistics();

    /** Returns a short trace or a small invariant. Making it so takes some work. */
    Evidence evidence(Budget budget);

    /** The target can be reached. */
    record Reachable(Question question, Run run, String engine, Map<String, Long> statistics) implements Solution {
        @Override
        public Trace evidence(Budget budget) {
            return Traces.of(run, question, budget);
        }
    }

    /** The target cannot be reached. */
    record Unreachable(Question question, Invariant invariant, String engine, Map<String, Long> statistics)
            implements Solution {
        @Override
        public Invariant evidence(Budget budget) {
            return InvariantPruner.prune(invariant, question, budget);
        }
    }
}
