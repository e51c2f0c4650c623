package net.iic.engine.internal.net;

import java.util.List;

import net.iic.engine.model.Condition;

/**
 * One coverability question, prepared for searching.
 *
 * @param net the net, with the sums that the condition needs
 * @param condition the target as it was written
 * @param targets a basis of the states that satisfy it
 */
public record Question(CompiledNet net, Condition condition, List<NetState> targets) {
}
