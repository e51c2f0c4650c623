package net.iic.dsl.internal.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/** The steps of a trace, or of one round of a loop, indexed by the number of firings before each. Immutable. */
public final class Sequence {
    private final List<Step> steps = new ArrayList<>();
    /** For each step that is a loop, one round of it; null for a firing. */
    private final List<Sequence> rounds = new ArrayList<>();
    private final long[] starts;
    private final boolean fixedEffect;
    private final long unrolled;
    /** What one round adds to each place; only known for the body of a loop with a fixed effect. */
    private final Map<Integer, Long> effect = new HashMap<>();

    /**
     * Leaves out loops in which nothing fires.
     *
     * @throws ArithmeticException if there are more firings than a {@code long} can count
     */
    Sequence(Net net, List<Step> given, boolean isRound) {
        long[] offsets = new long[given.size() + 1];
        boolean allFixed = true;
        long work = 0;
        for (Step step : given) {
            Sequence round = null;
            long length = 1;
            if (step instanceof Step.Repeat loop) {
                round = new Sequence(net, loop.times() == 0 ? List.of() : loop.steps(), true);
                length = Math.multiplyExact(loop.times(), round.length());
            }
            if (length > 0) {
                allFixed &= round == null ? hasFixedEffect(net, (Step.Fire) step) : round.fixedEffect;
                offsets[steps.size() + 1] = Math.addExact(offsets[steps.size()], length);
                work += round == null || round.fixedEffect ? 1 : length / round.length() * round.unrolled;
                steps.add(step);
                rounds.add(round);
            }
        }
        starts = Arrays.copyOf(offsets, steps.size() + 1);
        fixedEffect = allFixed;
        unrolled = work;
        if (fixedEffect && isRound) {
            sumEffects(net);
        }
    }

    /** Returns the number of steps, with a loop counted once. */
    public int size() {
        return steps.size();
    }

    /** Returns the firing or loop at an index. */
    public Step step(int index) {
        return steps.get(index);
    }

    /** Returns one round of the loop at an index. */
    public Sequence round(int index) {
        return rounds.get(index);
    }

    /** Returns the number of firings before a step; {@code index} may be {@link #size()}. */
    public long start(int index) {
        return starts[index];
    }

    /** Returns the number of firings, with the loops unrolled. */
    public long length() {
        return starts[steps.size()];
    }

    /** Tells whether some step is a loop. */
    public boolean hasLoops() {
        return rounds.stream().anyMatch(Objects::nonNull);
    }

    /** Tells whether all transitions have a fixed effect, so that any number of rounds can be taken at once. */
    boolean hasFixedEffect() {
        return fixedEffect;
    }

    /** Tells whether a checked firing changes every state in the same way; its guards do not matter then. */
    static boolean hasFixedEffect(Net net, Step.Fire firing) {
        Transition transition = transitionOf(net, firing);
        return transition.transfers().isEmpty() && transition.withdraw().isEmpty() && transition.sends().isEmpty()
                && transition.receives().isEmpty() && firing.lost().isEmpty();
    }

    /** Returns how many steps it takes to get to the end, where a loop with a fixed effect is one step. */
    long unrolled() {
        return unrolled;
    }

    /** Returns the firing that has {@code position} others before it. */
    Step.Fire firingAt(long position) {
        int index = indexAt(position);
        Sequence round = rounds.get(index);
        return round == null ? (Step.Fire) steps.get(index)
                : round.firingAt((position - starts[index]) % round.length());
    }

    /** Takes a state from one position to a later one. */
    void advance(Simulator state, long from, long to) {
        for (int index = indexAt(from); from < to && starts[index] < to; index++) {
            if (steps.get(index) instanceof Step.Fire firing) {
                state.fire(firing);
            } else {
                long start = starts[index];
                rounds.get(index).repeat(state, Math.max(from, start) - start, Math.min(to, starts[index + 1]) - start);
            }
        }
    }

    /** Like {@link #advance}, with positions in an endless repetition of this sequence. */
    private void repeat(Simulator state, long from, long to) {
        long position = from;
        while (position < to) {
            long offset = position % length();
            long whole = (to - position) / length();
            if (fixedEffect && offset == 0 && whole > 0) {
                effect.forEach((place, change) ->
                        state.setTokens(place, Math.addExact(state.tokens(place), Math.multiplyExact(whole, change))));
                position += whole * length();
            } else {
                long taken = Math.min(length() - offset, to - position);
                advance(state, offset, offset + taken);
                position += taken;
            }
        }
    }

    private int indexAt(long position) {
        int found = Arrays.binarySearch(starts, position);
        return found >= 0 ? found : -found - 2;
    }

    private void sumEffects(Net net) {
        for (int index = 0; index < steps.size(); index++) {
            if (steps.get(index) instanceof Step.Repeat loop) {
                rounds.get(index).effect.forEach((place, change) ->
                        effect.merge(place, Math.multiplyExact(loop.times(), change), Math::addExact));
            } else {
                Transition transition = transitionOf(net, steps.get(index));
                addEffect(transition.consume(), -1);
                addEffect(transition.produce(), 1);
            }
        }
    }

    private void addEffect(Tokens tokens, int sign) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            effect.merge(tokens.place(entry), sign * tokens.count(entry), Math::addExact);
        }
    }

    private static Transition transitionOf(Net net, Step firing) {
        return net.transitions().get(((Step.Fire) firing).transition());
    }
}
