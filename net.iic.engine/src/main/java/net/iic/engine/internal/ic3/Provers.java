package net.iic.engine.internal.ic3;

import java.util.List;

import net.iic.engine.Engine;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.wsts.WellStructuredSystem;

/** Maps the engines that users choose to provers. */
public final class Provers {
    private Provers() {
    }

    /** Returns a prover that has not yet run. */
    public static <S> Prover<S> create(Engine engine, WellStructuredSystem<S> system, List<S> targets, Hints<S> hints,
            Budget budget) {
        return engine == Engine.BACKWARD ? new BackwardReach<>(system, targets, hints, budget)
                : new Ic3<>(system, targets, hints, budget, engine != Engine.PAPER);
    }
}
