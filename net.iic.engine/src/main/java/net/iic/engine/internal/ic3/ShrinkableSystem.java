package net.iic.engine.internal.ic3;

import java.util.function.Predicate;

import net.iic.engine.wsts.WellStructuredSystem;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/**
 * A system that can say which part of a state to give up when a predecessor of it is not blocked.
 *
 * @param <S> the states
 */
public interface ShrinkableSystem<S> extends WellStructuredSystem<S> {
    /** Returns a state strictly below {@code state} that lacks what an action adds to it. */
    S withoutGainOf(int action, S state);

    /**
     * Returns a state below a predecessor that keeps, as far as a quick look can tell, all that its inductive part
     * needs. It only saves time on large states.
     */
    S relevantPart(Predecessor<S> predecessor, Predicate<S> isBlocked);
}
