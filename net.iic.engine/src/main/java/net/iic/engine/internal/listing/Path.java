package net.iic.engine.internal.listing;

import java.util.ArrayList;
import java.util.List;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.explain.LoopFolder;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** Collects firings and losses, in any order, into a trace, whose steps hold the losses before them. */
public final class Path {
    private final Tokens initial;
    private final List<Step> steps = new ArrayList<>();
    private final List<Step.Loss> pending = new ArrayList<>();
    private int moves;

    /** Starts in a marking. */
    public Path(Tokens initial) {
        this.initial = initial;
    }

    /** Appends a firing that loses nothing itself. */
    public void fire(Step.Fire step) {
        steps.add(pending.isEmpty() ? step : new Step.Fire(step.transition(), step.moves(), pending));
        pending.clear();
        moves++;
    }

    /** Appends a loss. */
    public void lose(Step.Loss loss) {
        pending.add(loss);
        moves++;
    }

    /** Returns the number of firings and losses. */
    int moves() {
        return moves;
    }

    /** Returns the firings so far; the list is not to be changed. */
    public List<Step> steps() {
        return steps;
    }

    /** Returns the trace, its repetitions folded into loops, and the losses after it. */
    Justification toEvidence(Budget budget) {
        return Justification.of(new Trace(initial, LoopFolder.fold(steps, budget))).withLostAtEnd(pending);
    }
}
