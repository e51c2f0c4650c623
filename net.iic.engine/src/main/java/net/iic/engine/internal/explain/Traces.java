package net.iic.engine.internal.explain;

import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Run;
import net.iic.engine.internal.run.Budget;

/** The way from a run to the trace that a person sees. */
public final class Traces {
    private Traces() {
    }

    /** Returns a trace with few processes and few steps, its repetitions folded into loops. */
    public static Trace of(Run run, Question question, Budget budget) {
        if (run instanceof Run.Plain plain) {
            return new PlainPolisher(question, budget).traceOf(plain);
        }
        ExactPolisher polisher = new ExactPolisher(question, budget);
        return run instanceof Run.Exact exact ? polisher.traceOf(exact) : polisher.traceOf((Run.Looping) run);
    }
}
