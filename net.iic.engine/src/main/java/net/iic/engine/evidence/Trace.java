package net.iic.engine.evidence;

import java.util.List;

import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * A run that ends in the target. {@link net.iic.engine.model.Simulator} steps through it.
 *
 * @param initial one concrete initial marking; the channels start empty
 * @param steps the firings and loops, in order
 */
public record Trace(Tokens initial, List<Step> steps) implements Evidence {
    /** Copies the list. */
    public Trace {
        steps = List.copyOf(steps);
    }

    /** Returns the number of firings with the loops unrolled, or {@link Long#MAX_VALUE} if there are more. */
    public long length() {
        return length(steps);
    }

    private static long length(List<Step> steps) {
        long length = 0;
        try {
            for (Step step : steps) {
                length = Math.addExact(length,
                        step instanceof Step.Repeat loop ? Math.multiplyExact(loop.times(), length(loop.steps())) : 1);
            }
            return length;
        } catch (ArithmeticException tooLong) {
            return Long.MAX_VALUE;
        }
    }
}
