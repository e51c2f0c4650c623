package net.iic.cli.internal.check;

import java.util.List;
import java.util.Optional;

import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/**
 * Follows a checked trace to learn its states. A loop with a fixed effect is skipped by arithmetic. If other loops run
 * too long, or a count passes 64 bits, the state is unknown from there on.
 */
final class Replay {
    private static final long MOST_UNROLLED_STEPS = 1_000_000;

    private final Net net;
    private Simulator state;
    private long budget = MOST_UNROLLED_STEPS;

    Replay(Net net, Tokens initial) {
        this.net = net;
        state = new Simulator(net, initial);
    }

    /** Returns a copy of the current state, if it is known. */
    Optional<Simulator> snapshot() {
        return state == null ? Optional.empty() : Optional.of(state.copy());
    }

    /** Takes a step. Returns where the tokens of a single firing's transfers went, as far as that is known. */
    List<Step.Move> take(Step step) {
        try {
            if (step instanceof Step.Fire firing) {
                return state == null ? firing.moves() : state.fire(firing);
            }
            loop((Step.Repeat) step);
        } catch (ArithmeticException overflow) {
            state = null;
        }
        return List.of();
    }

    private void loop(Step.Repeat loop) {
        if (state != null && hasFixedEffect(loop)) {
            Tokens.Builder gained = Tokens.builder();
            Tokens.Builder spent = Tokens.builder();
            addEffect(loop, 1, gained, spent);
            Tokens after = state.marking().plus(gained.build()).minus(spent.build());
            for (int place = 0; place < net.places().size(); place++) {
                state.setTokens(place, after.get(place));
            }
            return;
        }
        for (long round = 0; round < loop.times() && state != null; round++) {
            budget -= loop.steps().size() + 1;
            if (budget < 0) {
                state = null;
            }
            loop.steps().forEach(this::take);
        }
    }

    private boolean hasFixedEffect(Step step) {
        if (step instanceof Step.Repeat loop) {
            return loop.steps().stream().allMatch(this::hasFixedEffect);
        }
        Step.Fire firing = (Step.Fire) step;
        Transition transition = net.transitions().get(firing.transition());
        return transition.transfers().isEmpty() && transition.withdraw().isEmpty() && transition.sends().isEmpty()
                && transition.receives().isEmpty() && firing.lost().isEmpty();
    }

    private void addEffect(Step step, long times, Tokens.Builder gained, Tokens.Builder spent) {
        if (step instanceof Step.Repeat loop) {
            for (Step inner : loop.steps()) {
                addEffect(inner, Math.multiplyExact(times, loop.times()), gained, spent);
            }
        } else {
            Transition transition = net.transitions().get(((Step.Fire) step).transition());
            add(transition.produce(), times, gained);
            add(transition.consume(), times, spent);
        }
    }

    private static void add(Tokens tokens, long times, Tokens.Builder sum) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            sum.add(tokens.place(entry), Math.multiplyExact(times, tokens.count(entry)));
        }
    }
}
