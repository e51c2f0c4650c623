package net.iic.engine.internal.net;

import java.util.List;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Condition;

/**
 * One coverability question, prepared for searching.
 *
 * @param net the net, with the sums that the condition needs
 * @param condition the target as it was written
 * @param targets a basis of the states that satisfy it
 */
public record Question(CompiledNet net, Condition condition, List<NetState> targets) {
    /** Prepares a question; {@code plain} is the net without tracked sums. */
    public static Question of(CompiledNet plain, Condition target, Sums sums, Budget budget) {
        CompiledNet net = sums.weights().isEmpty() ? plain : new CompiledNet(plain.net(), sums, budget);
        return new Question(net, target, Targets.of(target, sums, budget));
    }
}
