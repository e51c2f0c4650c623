package net.iic.engine.internal.safety.cases;

import java.util.List;
import net.iic.engine.internal.exact.Plan;
import net.iic.engine.internal.proof.Term;

/**
 * One way to make the target true that the marking equation and all known facts allow.
 *
 * @param terms comparisons and words; with them a state is a target, unless it must also lack some message
 * @param marking a solution that satisfies the comparisons; its numbers need not be whole
 * @param plan the firings of that solution
 */
public record Candidate(List<Term> terms, double[] marking, Plan plan) {
}
