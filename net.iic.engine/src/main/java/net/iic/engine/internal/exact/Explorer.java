package net.iic.engine.internal.exact;

import net.iic.engine.internal.run.Budget;

/** What every forward search moves through the net: a state, its steps, what is enabled, and the target's value. */
final class Explorer {
    final Target target;
    final Configuration state;
    final Firing firing;
    final EnabledSet enabled;
    final Evaluator evaluator;

    /** Starts at the least initial marking. */
    Explorer(Target target, Budget budget) {
        this.target = target;
        state = new Configuration(target, budget);
        firing = new Firing(target, state, budget);
        enabled = new EnabledSet(state, firing, budget);
        enabled.fill(target.live);
        evaluator = new Evaluator(target, state, firing, enabled, budget);
    }
}
