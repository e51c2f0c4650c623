package net.iic.engine.evidence;

import java.util.List;
import net.iic.engine.model.Formula;

/**
 * An argument that needs more than an {@link Invariant}. People read its summary and its facts; the rest, such as a
 * tree of cases, is for the {@link Checker} and is public only as JSON. Only the engine implements this type.
 */
public interface Proof {
    /** Says in a sentence how the proof goes, as in "All 243 reachable states were listed." */
    String summary();

    /**
     * Returns the facts that the proof rests on; there may be none. Each is true in every reachable state or, if the
     * proof shows that a trace ends in a point of no return, in every state from there on.
     */
    List<Formula> facts();
}
