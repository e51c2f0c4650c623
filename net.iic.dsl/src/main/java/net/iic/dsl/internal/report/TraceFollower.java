package net.iic.dsl.internal.report;

import java.util.List;
import java.util.Optional;

import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/**
 * Follows a checked trace forwards, in limited time; a {@link Replay} gives any state, but may take long. If loops need
 * too much unrolling, or a count passes 64 bits, the state is unknown from there on.
 */
final class TraceFollower {
    private static final long MOST_UNROLLED_STEPS = 1_000_000;

    private final Net net;
    private Simulator state;
    private long stepsLeft = MOST_UNROLLED_STEPS;

    TraceFollower(Net net, Tokens initial) {
        this.net = net;
        state = new Simulator(net, initial);
    }

    /** Returns a copy of the current state, if it is known. */
    Optional<Simulator> state() {
        return state == null ? Optional.empty() : Optional.of(state.copy());
    }

    /** Takes a step. Returns where the tokens of a single firing's transfers went, as far as that is known. */
    List<Step.Move> take(Step step) {
        try {
            if (step instanceof Step.Fire firing) {
                return state == null ? firing.moves() : state.fire(firing);
            }
            Sequence loop = new Sequence(net, List.of(step), false);
            if (state == null || loop.unrolled() > stepsLeft) {
                state = null;
            } else {
                stepsLeft -= loop.unrolled();
                loop.advance(state, 0, loop.length());
            }
        } catch (ArithmeticException overflow) {
            state = null;
        }
        return List.of();
    }

    void takeAll(List<Step> steps) {
        for (Step step : steps) {
            take(step);
        }
    }

    void lose(Step.Loss loss) {
        if (state != null) {
            state.lose(loss.channel(), loss.position());
        }
    }
}
