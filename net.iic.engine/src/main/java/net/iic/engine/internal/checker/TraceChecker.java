package net.iic.engine.internal.checker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Replays a trace on the exact net. A loop of transitions with fixed effects is checked in one go, however long. */
final class TraceChecker {
    /** For loops with transfers or channels, which are replayed round by round: a few seconds' worth. */
    private static final long MOST_UNROLLED_STEPS = 20_000_000;

    private final Net net;
    private final Runnable pulse;
    private final State state;
    private final long[] marking;
    private final List<Deque<Integer>> queues;
    private final long[] peaks;
    private final BitSet fired = new BitSet();
    private long unrolled;

    TraceChecker(Net net, Runnable pulse) {
        this.net = net;
        this.pulse = pulse;
        state = new State(net, pulse);
        marking = state.marking;
        queues = state.queues;
        peaks = new long[marking.length];
    }

    void check(Justification evidence, Formula target) {
        if (!replay(evidence).satisfies(target)) {
            throw new Flaw("the trace does not end in a state that the property asks about");
        }
    }

    /** Returns the state after the trace and the losses that follow it. */
    State replay(Justification evidence) {
        replay(evidence.trace().orElseThrow(() -> new Flaw("the evidence has no trace")));
        for (Step.Loss loss : evidence.lostAtEnd()) {
            if (!lose(loss)) {
                throw new Flaw("a message that is lost after the trace is not there");
            }
        }
        return state;
    }

    State replay(Trace trace) {
        start(trace.initial());
        for (int index = 0; index < marking.length; index++) {
            Place place = net.places().get(index);
            if (marking[index] < place.least() || marking[index] > place.most()) {
                throw new Flaw("the trace does not start in an initial marking: " + place.name() + " cannot start with "
                        + marking[index] + " tokens");
            }
        }
        return runAll(trace.steps());
    }

    /** Replays steps from a marking that need not be an initial one. */
    State replayFrom(Tokens start, List<Step> steps) {
        start(start);
        return runAll(steps);
    }

    State state() {
        return state;
    }

    /** Returns the most tokens seen on each place in all replays; a loop of fixed effects counts at its end only. */
    long[] peaks() {
        return peaks;
    }

    /** Returns the transitions that have fired in any replay. */
    BitSet fired() {
        return fired;
    }

    private void start(Tokens initial) {
        pulse.run();
        if (!initial.isEmpty() && initial.place(initial.size() - 1) >= marking.length) {
            throw new Flaw("the trace starts with tokens on a place that the net lacks");
        }
        Arrays.fill(marking, 0);
        queues.forEach(Deque::clear);
        state.add(initial, 1);
        notePeaks(initial);
    }

    private void notePeaks(Tokens places) {
        for (int entry = 0; entry < places.size(); entry++) {
            peaks[places.place(entry)] = Math.max(peaks[places.place(entry)], marking[places.place(entry)]);
        }
    }

    private State runAll(List<Step> steps) {
        for (int index = 0; index < steps.size(); index++) {
            try {
                run(steps.get(index));
            } catch (Flaw flaw) {
                throw new Flaw("step " + (index + 1) + " of the trace is not possible: " + flaw.getMessage());
            }
        }
        return state;
    }

    void run(Step step) {
        pulse.run();
        if (step instanceof Step.Fire firing) {
            fire(firing);
            return;
        }
        Step.Repeat loop = (Step.Repeat) step;
        if (!hasFixedEffect(loop)) {
            unroll(loop);
            return;
        }
        summary(loop).forEach((place, stretch) -> {
            if (marking[place] < stretch.least() || marking[place] > stretch.most()) {
                throw new Flaw((marking[place] < stretch.least() ? "the loop runs out of tokens on "
                        : "the loop is inhibited by ") + net.places().get(place).name());
            }
            marking[place] = Math.addExact(marking[place], stretch.effect());
            peaks[place] = Math.max(peaks[place], marking[place]);
        });
    }

    /** A round that changes nothing stands for all later ones. Looking after rounds 1, 2, 4, ... costs little. */
    private void unroll(Step.Repeat loop) {
        for (long round = 1; round <= loop.times(); round++) {
            List<Object> before = round > 2 && Long.bitCount(round) == 1 ? snapshot() : null;
            unrolled += loop.steps().size();
            if (unrolled > MOST_UNROLLED_STEPS) {
                throw new TooLong("the loops with transfers or channels exceed the limit of " + MOST_UNROLLED_STEPS
                        + " steps");
            }
            loop.steps().forEach(this::run);
            if (before != null && before.equals(snapshot())) {
                return;
            }
        }
    }

    private List<Object> snapshot() {
        return List.of(Tokens.ofDense(marking), state.messages());
    }

    static boolean hasFixedEffect(Transition transition) {
        return transition.transfers().isEmpty() && transition.withdraw().isEmpty() && transition.sends().isEmpty()
                && transition.receives().isEmpty();
    }

    private boolean hasFixedEffect(Step step) {
        pulse.run();
        if (step instanceof Step.Fire firing) {
            return hasFixedEffect(transition(firing)) && firing.moves().isEmpty() && firing.lost().isEmpty();
        }
        return ((Step.Repeat) step).steps().stream().allMatch(this::hasFixedEffect);
    }

    private Map<Integer, Stretch> summary(Step step) {
        pulse.run();
        Map<Integer, Stretch> stretches = new HashMap<>();
        if (step instanceof Step.Fire firing) {
            Transition transition = transition(firing);
            fired.set(firing.transition());
            for (Ceiling ceiling : transition.atMost()) {
                stretches.put(ceiling.place(), new Stretch(0, ceiling.most(), 0));
            }
            Tokens guard = transition.guard();
            Tokens touched = guard.max(transition.produce());
            for (int entry = 0; entry < touched.size(); entry++) {
                int place = touched.place(entry);
                long effect = transition.produce().get(place) - transition.consume().get(place);
                stretches.merge(place, new Stretch(guard.get(place), Stretch.NO_CEILING, effect), Stretch::then);
            }
        } else if (step instanceof Step.Repeat loop && loop.times() > 0) {
            for (Step inner : loop.steps()) {
                summary(inner).forEach((place, stretch) -> stretches.merge(place, stretch, Stretch::then));
            }
            stretches.replaceAll((place, stretch) -> stretch.repeated(loop.times()));
        }
        return stretches;
    }

    private void fire(Step.Fire firing) {
        Transition transition = transition(firing);
        require(state.covers(transition.consume()) && state.covers(transition.atLeast()), transition, "lacks tokens");
        require(state.isBelow(transition.atMost()), transition, "is inhibited");
        state.add(transition.consume(), -1);
        transfer(transition, firing.moves());
        require(state.covers(transition.withdraw()), transition, "lacks tokens to withdraw");
        state.add(transition.withdraw(), -1);
        for (Step.Loss loss : firing.lost()) {
            require(lose(loss), transition, "loses a message that is not there");
        }
        for (Word word : transition.receives()) {
            for (Integer message : word.messages()) {
                require(message.equals(queues.get(word.channel()).poll()), transition, "does not get its message");
            }
        }
        transition.sends().forEach(word -> queues.get(word.channel()).addAll(word.messages()));
        state.add(transition.produce(), 1);
        fired.set(firing.transition());
        notePeaks(transition.produce());
        for (Transfer transfer : transition.transfers()) {
            transfer.choices().forEach(this::notePeaks);
        }
    }

    private void transfer(Transition transition, List<Step.Move> given) {
        if (transition.transfers().isEmpty() && given.isEmpty()) {
            return;
        }
        Map<Integer, Transfer> bySource = new HashMap<>();
        List<Step.Move> moves = new ArrayList<>(given);
        for (Transfer transfer : transition.transfers()) {
            bySource.put(transfer.source(), transfer);
            if (transfer.choices().size() == 1 && given.stream().noneMatch(m -> m.source() == transfer.source())) {
                moves.add(new Step.Move(transfer.source(), 0, marking[transfer.source()]));
            }
        }
        for (Step.Move move : moves) {
            Transfer transfer = bySource.get(move.source());
            require(transfer != null && move.choice() >= 0 && move.choice() < transfer.choices().size()
                    && move.count() >= 0 && move.count() <= marking[move.source()], transition, "has no such transfer");
            marking[move.source()] -= move.count();
        }
        for (Transfer transfer : transition.transfers()) {
            require(marking[transfer.source()] == 0, transition, "leaves tokens out of a transfer");
        }
        for (Step.Move move : moves) {
            state.add(bySource.get(move.source()).choices().get(move.choice()), move.count());
        }
    }

    private boolean lose(Step.Loss loss) {
        if (loss.channel() < 0 || loss.channel() >= queues.size() || loss.position() < 0
                || loss.position() >= queues.get(loss.channel()).size()) {
            return false;
        }
        Deque<Integer> queue = queues.get(loss.channel());
        Deque<Integer> ahead = new ArrayDeque<>();
        while (ahead.size() < loss.position()) {
            ahead.push(queue.poll());
        }
        int message = queue.poll();
        ahead.forEach(queue::push);
        return message == loss.message();
    }

    Transition transition(Step.Fire firing) {
        if (firing.transition() < 0 || firing.transition() >= net.transitions().size()) {
            throw new Flaw("the net has no such transition");
        }
        return net.transitions().get(firing.transition());
    }

    private static void require(boolean condition, Transition transition, String otherwise) {
        if (!condition) {
            throw new Flaw(transition.name() + " " + otherwise);
        }
    }
}
