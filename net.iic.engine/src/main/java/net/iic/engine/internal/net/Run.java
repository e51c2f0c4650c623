package net.iic.engine.internal.net;

import java.util.List;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** A way to the target as a search found it, before it is made fit for people. */
public sealed interface Run {
    /**
     * Plain steps that cover {@code target} from every initial marking with enough tokens on the open places.
     *
     * @param segments the steps
     * @param target the element of the target's basis that they cover
     */
    record Plain(List<Segment> segments, Tokens target) implements Run {
    }

    /**
     * Steps of any kind that satisfy the target from one initial marking.
     *
     * @param initial where they start
     * @param steps the firings, with their choices and losses
     */
    record Exact(Tokens initial, List<Step.Fire> steps) implements Run {
    }

    /**
     * A run with loops, which may be too long to spell out.
     *
     * @param trace its steps
     */
    record Looping(Trace trace) implements Run {
    }
}
