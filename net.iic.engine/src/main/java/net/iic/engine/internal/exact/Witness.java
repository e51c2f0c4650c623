package net.iic.engine.internal.exact;

import java.util.ArrayList;
import java.util.List;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.net.Run;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * A run to the target as a search found it, before it is made fit for people.
 *
 * @param initial the tokens on each place at first; the array is not to be changed
 * @param steps may lose messages by themselves, as {@link ExactStep} describes
 */
public record Witness(long[] initial, List<Step> steps) {
    /** Returns a run that loses no message by itself as coverability keeps it. */
    public Run toRun() {
        List<Step.Fire> firings = new ArrayList<>(steps.size());
        for (Step step : steps) {
            if (!(step instanceof Step.Fire firing)) {
                return new Run.Looping(new Trace(Tokens.ofDense(initial), steps));
            }
            firings.add(firing);
        }
        return new Run.Exact(Tokens.ofDense(initial), firings);
    }
}
