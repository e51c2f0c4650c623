package net.iic.engine.internal.claims;

import java.util.Optional;
import net.iic.engine.internal.run.Budget;

/** The techniques for one claim, and the way from what they find to a verdict. */
interface Inquiry {
    /** Adds the techniques. */
    void plan(Lineup plan);

    /**
     * Returns the verdict, if what is known settles it. It is asked after each slice of work, from any thread.
     *
     * @param isLastChance whether no more will be found, so that a weaker answer is better than none
     */
    Optional<Conclusion> conclude(boolean isLastChance, Budget budget);
}
