package net.iic.engine.internal.checker;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Replays a trace on the exact net. A loop of plain transitions is checked in one go, however often it runs. */
final class TraceChecker {
    private final Net net;
    private final Runnable pulse;
    private final long[] marking;
    private final List<Deque<Integer>> queues = new ArrayList<>();

    TraceChecker(Net net, Runnable pulse) {
        this.net = net;
        this.pulse = pulse;
        marking = new long[net.places().size()];
        net.channels().forEach(channel -> queues.add(new ArrayDeque<>()));
    }

    void check(Trace trace, Condition target) {
        start(trace.initial());
        for (int index = 0; index < trace.steps().size(); index++) {
            try {
                run(trace.steps().get(index));
            } catch (Flaw flaw) {
                throw new Flaw("step " + (index + 1) + " of the trace is not possible: " + flaw.getMessage());
            }
        }
        if (!satisfies(target)) {
            throw new Flaw("the trace does not end in a state that the property asks about");
        }
    }

    private void start(Tokens initial) {
        if (!initial.isEmpty() && initial.place(initial.size() - 1) >= marking.length) {
            throw new Flaw("the trace starts with tokens on a place that the net lacks");
        }
        add(initial, 1);
        for (int index = 0; index < marking.length; index++) {
            Place place = net.places().get(index);
            if (marking[index] < place.least() || marking[index] > place.most()) {
                throw new Flaw("the trace does not start in an initial marking: " + place.name() + " cannot start with "
                        + marking[index] + " tokens");
            }
        }
    }

    private void run(Step step) {
        pulse.run();
        if (step instanceof Step.Fire firing) {
            fire(firing);
            return;
        }
        Step.Repeat loop = (Step.Repeat) step;
        if (isPlain(loop)) {
            summary(loop).forEach((place, change) -> {
                if (marking[place] < change.needed()) {
                    throw new Flaw("the loop runs out of tokens on " + net.places().get(place).name());
                }
                marking[place] = Math.addExact(marking[place], change.effect());
            });
            return;
        }
        for (long round = 0; round < loop.times(); round++) {
            loop.steps().forEach(this::run);
        }
    }

    private boolean isPlain(Step step) {
        pulse.run();
        if (step instanceof Step.Fire firing) {
            return transition(firing).isPlain() && firing.moves().isEmpty() && firing.lost().isEmpty();
        }
        return ((Step.Repeat) step).steps().stream().allMatch(this::isPlain);
    }

    private Map<Integer, Change> summary(Step step) {
        pulse.run();
        Map<Integer, Change> changes = new HashMap<>();
        if (step instanceof Step.Fire firing) {
            Transition transition = transition(firing);
            Tokens guard = transition.guard();
            Tokens touched = guard.max(transition.produce());
            for (int entry = 0; entry < touched.size(); entry++) {
                int place = touched.place(entry);
                long effect = transition.produce().get(place) - transition.consume().get(place);
                changes.put(place, new Change(guard.get(place), effect));
            }
        } else if (step instanceof Step.Repeat loop && loop.times() > 0) {
            for (Step inner : loop.steps()) {
                summary(inner).forEach((place, change) -> changes.merge(place, change, Change::then));
            }
            changes.replaceAll((place, change) -> change.repeated(loop.times()));
        }
        return changes;
    }

    private void fire(Step.Fire firing) {
        Transition transition = transition(firing);
        Tokens guard = transition.guard();
        for (int entry = 0; entry < guard.size(); entry++) {
            require(marking[guard.place(entry)] >= guard.count(entry), transition, "lacks tokens");
        }
        for (Ceiling ceiling : transition.atMost()) {
            require(marking[ceiling.place()] <= ceiling.most(), transition, "is inhibited");
        }
        add(transition.consume(), -1);
        transfer(transition, firing.moves());
        Tokens withdraw = transition.withdraw();
        for (int entry = 0; entry < withdraw.size(); entry++) {
            require(marking[withdraw.place(entry)] >= withdraw.count(entry), transition, "lacks tokens to withdraw");
        }
        add(withdraw, -1);
        for (Step.Loss loss : firing.lost()) {
            require(lose(loss), transition, "loses a message that is not there");
        }
        for (Word word : transition.receives()) {
            for (Integer message : word.messages()) {
                require(message.equals(queues.get(word.channel()).poll()), transition, "does not get its message");
            }
        }
        transition.sends().forEach(word -> queues.get(word.channel()).addAll(word.messages()));
        add(transition.produce(), 1);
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
            add(bySource.get(move.source()).choices().get(move.choice()), move.count());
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

    private boolean satisfies(Condition condition) {
        pulse.run();
        if (condition instanceof Condition.AtLeast atom) {
            long missing = atom.least();
            for (int entry = 0; entry < atom.weights().size() && missing > 0; entry++) {
                long weight = atom.weights().count(entry);
                long tokens = marking[atom.weights().place(entry)];
                missing = tokens > missing / weight ? 0 : missing - tokens * weight;
            }
            return missing <= 0;
        }
        if (condition instanceof Condition.Contains atom) {
            return atom.word().occursIn(queues.get(atom.word().channel()));
        }
        return condition instanceof Condition.All ? condition.parts().stream().allMatch(this::satisfies)
                : condition.parts().stream().anyMatch(this::satisfies);
    }

    private Transition transition(Step.Fire firing) {
        if (firing.transition() < 0 || firing.transition() >= net.transitions().size()) {
            throw new Flaw("the net has no such transition");
        }
        return net.transitions().get(firing.transition());
    }

    private void add(Tokens tokens, long factor) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            int place = tokens.place(entry);
            marking[place] = Math.addExact(marking[place], Math.multiplyExact(factor, tokens.count(entry)));
        }
    }

    private static void require(boolean condition, Transition transition, String otherwise) {
        if (!condition) {
            throw new Flaw(transition.name() + " " + otherwise);
        }
    }

    /** What a sequence of plain steps needs on one place before it starts, and what it adds there. */
    private record Change(long needed, long effect) {
        Change then(Change next) {
            return new Change(Math.max(needed, Math.subtractExact(next.needed, effect)),
                    Math.addExact(effect, next.effect));
        }

        /** The round that starts with the fewest tokens is the first or the last. */
        Change repeated(long times) {
            long drained = Math.multiplyExact(times - 1, Math.max(0, Math.negateExact(effect)));
            return new Change(Math.addExact(needed, drained), Math.multiplyExact(times, effect));
        }
    }
}
