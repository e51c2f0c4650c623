package net.iic.engine.internal.exact;

import net.iic.engine.internal.run.Budget;

/** What every forward search moves through the net: a state, its steps, what is enabled, and the target's value. */
final class Explorer {
    final Target target;
    final Configuration state;
    final ExactStep firing;
    final EnabledSet enabled;
    final CircuitValues evaluator;

    /** Starts at the least initial marking. */
    Explorer(Target target, Budget budget) {
        this.target = target;
        state = new Configuration(target, budget);
        firing = new ExactStep(target, state, budget);
        enabled = new EnabledSet(state, firing, budget);
        enabled.fill(target.live);
        evaluator = new CircuitValues(target, state, firing, enabled, budget);
    }
}
