package net.iic.engine.internal.forward;

import net.iic.engine.internal.net.Run;

/** A search that works in slices, on the budget that it was made with. */
public interface ForwardSearch {
    /** Works for about so many units, and returns a run to the target if it has found one, or else null. */
    Run advance(long units);

    /** Tells whether further work would be in vain. */
    default boolean isExhausted() {
        return false;
    }
}
