package net.iic.engine.internal.checker;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** Lets the searches see a trace as the checker will. A step that is not possible is a fault of the engine. */
public final class Replay {
    private final TraceChecker run;

    /** Starts at a marking, with empty channels. */
    public Replay(Net net, Tokens start, Runnable pulse) {
        run = new TraceChecker(net, pulse);
        run.replayFrom(start, List.of());
    }

    /** Returns the replay at the end of a trace. */
    public static Replay of(Net net, Trace trace, Runnable pulse) {
        Replay replay = new Replay(net, trace.initial(), pulse);
        trace.steps().forEach(replay::take);
        return replay;
    }

    /** Takes a step. */
    public void take(Step step) {
        try {
            run.run(step);
        } catch (Flaw flaw) {
            throw new IllegalStateException("a trace is not possible: " + flaw.getMessage(), flaw);
        }
    }

    /** Returns the present tokens; the array is not to be changed. */
    public long[] marking() {
        return run.state().marking;
    }

    /** Returns the present messages of each channel, head first. */
    public List<List<Integer>> messages() {
        return run.state().messages();
    }

    /** Returns the losses that would empty all channels now. */
    public List<Step.Loss> lossOfAll() {
        List<Step.Loss> losses = new ArrayList<>();
        for (int channel = 0; channel < run.state().queues.size(); channel++) {
            for (int message : run.state().queues.get(channel)) {
                losses.add(new Step.Loss(channel, 0, message));
            }
        }
        return losses;
    }

    /** Returns the most tokens seen on each place; the array is not to be changed. */
    public long[] peaks() {
        return run.peaks();
    }

    /** Returns the transitions that have fired; the set is not to be changed. */
    public BitSet fired() {
        return run.fired();
    }
}
