package net.iic.engine.internal.exact;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Step.Fire;
import net.iic.engine.model.Step.Loss;
import net.iic.engine.model.Step.Move;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/**
 * The exact steps of a net, on a {@link Configuration}. A firing of the transition {@link #NO_TRANSITION} only loses
 * messages.
 */
final class ExactStep {
    static final int NO_TRANSITION = -1;
    private static final int MOST_WAYS_TO_TRANSFER = 256;

    private final Target target;
    private final Configuration state;
    private final Budget budget;
    private final Fire[] simpleSteps;

    ExactStep(Target target, Configuration state, Budget budget) {
        this.target = target;
        this.state = state;
        this.budget = budget;
        simpleSteps = new Fire[target.rules.size()];
    }

    /** Tells whether a rule always has the same effect, so that many firings can be taken as one. */
    static boolean hasFixedEffect(Rule rule) {
        return !rule.transfers() && rule.transition().receives().isEmpty() && rule.transition().sends().isEmpty();
    }

    /**
     * Returns -1 if a transition is enabled; otherwise a slot that must change before it is, or the number of slots if
     * it could be any.
     */
    int obstacle(int index) {
        Rule rule = target.rules.get(index);
        long[] tokens = state.tokens;
        Tokens guard = rule.guard();
        for (int entry = 0; entry < guard.size(); entry++) {
            if (tokens[guard.place(entry)] < guard.count(entry)) {
                return guard.place(entry);
            }
        }
        Transition transition = rule.transition();
        if (transition.isPlain()) {
            return -1;
        }
        for (Ceiling ceiling : transition.atMost()) {
            if (tokens[ceiling.place()] > ceiling.most()) {
                return ceiling.place();
            }
        }
        for (Word word : transition.receives()) {
            if (!word.occursIn(state.queue(word.channel()))) {
                return tokens.length + word.channel();
            }
        }
        return transition.withdraw().isEmpty() || withdrawing(index).isPresent() ? -1
                : tokens.length + state.channels();
    }

    /** Asks the simulator, since a withdrawal can depend on the choices of the transfers. */
    private Optional<Fire> withdrawing(int index) {
        budget.note(400 + 4L * state.tokens.length);
        List<List<Integer>> queues = new ArrayList<>();
        for (int channel = 0; channel < state.channels(); channel++) {
            queues.add(state.queue(channel));
        }
        return new Simulator(target.net, Tokens.ofDense(state.tokens), queues).propose(index);
    }

    /** Returns how often in a row, up to {@code most}, an enabled rule with a fixed effect can fire. */
    long repeatable(Rule rule, long most) {
        Effect effect = rule.effect();
        long times = most;
        for (int entry = 0; entry < effect.lowered().size() && times > 1; entry++) {
            int place = effect.lowered().place(entry);
            long spare = state.tokens[place] - effect.guard().get(place);
            times = Math.min(times, 1 + spare / effect.lowered().count(entry));
        }
        for (Ceiling ceiling : rule.transition().atMost()) {
            long gain = effect.raised().get(ceiling.place());
            if (gain > 0) {
                times = Math.min(times - 1, (ceiling.most() - state.tokens[ceiling.place()]) / gain) + 1;
            }
        }
        return times;
    }

    /** Returns the firing of a transition that chooses and loses nothing. */
    Fire simple(int transition) {
        if (simpleSteps[transition] == null) {
            simpleSteps[transition] = new Fire(transition);
        }
        return simpleSteps[transition];
    }

    /** Returns ways to fire an enabled transition: all of them, unless there are hundreds. */
    List<Fire> ways(int index) {
        Rule rule = target.rules.get(index);
        if (hasFixedEffect(rule)) {
            return List.of(simple(index));
        }
        Transition transition = rule.transition();
        if (!transition.withdraw().isEmpty()) {
            return List.of(withdrawing(index).orElseThrow());
        }
        List<List<Move>> ways = List.of(List.of());
        for (Transfer transfer : transition.transfers()) {
            long tokens = state.tokens[transfer.source()] - transition.consume().get(transfer.source());
            if (transfer.choices().size() > 1 && tokens > 0) {
                List<List<Move>> extended = new ArrayList<>();
                for (List<Move> way : ways) {
                    share(transfer, 0, tokens, way, extended);
                }
                ways = extended;
            }
        }
        List<Loss> lost = lossesBefore(transition);
        List<Fire> steps = new ArrayList<>();
        for (List<Move> moves : ways) {
            budget.tick();
            steps.add(moves.isEmpty() && lost.isEmpty() ? simple(index) : new Fire(index, moves, lost));
        }
        return steps;
    }

    private static void share(Transfer transfer, int first, long tokens, List<Move> moves, List<List<Move>> ways) {
        if (tokens == 0) {
            ways.add(moves);
        }
        for (int choice = first; choice < transfer.choices().size(); choice++) {
            long fewest = choice + 1 == transfer.choices().size() ? Math.max(tokens, 1) : 1;
            for (long count = tokens; count >= fewest && ways.size() < MOST_WAYS_TO_TRANSFER; count--) {
                List<Move> more = new ArrayList<>(moves);
                more.add(new Move(transfer.source(), choice, count));
                share(transfer, choice + 1, tokens - count, more, ways);
            }
        }
    }

    private List<Loss> lossesBefore(Transition transition) {
        List<Loss> lost = new ArrayList<>();
        for (Word awaited : transition.receives()) {
            List<Integer> queue = state.queue(awaited.channel());
            int position = 0;
            for (int index = 0; position < awaited.messages().size(); index++) {
                if (queue.get(index).equals(awaited.messages().get(position))) {
                    position++;
                } else {
                    lost.add(new Loss(awaited.channel(), position, queue.get(index)));
                }
            }
        }
        return lost;
    }

    /** Returns the step that loses one message. */
    Fire loss(int channel, int position) {
        Loss loss = new Loss(channel, position, state.queue(channel).get(position));
        return new Fire(NO_TRANSITION, List.of(), List.of(loss));
    }

    /** Takes a step that is possible. */
    void take(Step step) {
        if (step instanceof Step.Repeat loop && !hasFixedEffect(loop)) {
            for (long round = 0; round < loop.times(); round++) {
                loop.steps().forEach(this::take);
            }
        } else {
            take(step, 1);
        }
    }

    private boolean hasFixedEffect(Step step) {
        if (step instanceof Fire firing) {
            return firing.lost().isEmpty() && hasFixedEffect(target.rules.get(firing.transition()));
        }
        for (Step inner : ((Step.Repeat) step).steps()) {
            if (!hasFixedEffect(inner)) {
                return false;
            }
        }
        return true;
    }

    private void take(Step step, long times) {
        budget.spend(6);
        if (step instanceof Step.Repeat loop) {
            for (Step inner : loop.steps()) {
                take(inner, Math.multiplyExact(times, loop.times()));
            }
            return;
        }
        Fire firing = (Fire) step;
        for (int index = 0; index < firing.lost().size(); index++) {
            Loss loss = firing.lost().get(index);
            List<Integer> queue = new ArrayList<>(state.queue(loss.channel()));
            queue.remove(loss.position());
            state.setQueue(loss.channel(), queue);
        }
        if (firing.transition() == NO_TRANSITION) {
            return;
        }
        Rule rule = target.rules.get(firing.transition());
        state.add(rule.effect().lowered(), -times);
        if (!hasFixedEffect(rule)) {
            transfer(rule.transition(), firing.moves());
            communicate(rule.transition());
        }
        state.add(rule.effect().raised(), times);
    }

    private void transfer(Transition transition, List<Move> moves) {
        List<Transfer> transfers = transition.transfers();
        long[] emptied = new long[transfers.size()];
        for (int index = 0; index < emptied.length; index++) {
            emptied[index] = state.tokens[transfers.get(index).source()];
            state.set(transfers.get(index).source(), 0);
        }
        for (int index = 0; index < emptied.length; index++) {
            Transfer transfer = transfers.get(index);
            if (transfer.choices().size() == 1) {
                state.add(transfer.choices().get(0), emptied[index]);
                continue;
            }
            for (Move move : moves) {
                if (move.source() == transfer.source()) {
                    state.add(transfer.choices().get(move.choice()), move.count());
                }
            }
        }
        state.add(transition.withdraw(), -1);
    }

    private void communicate(Transition transition) {
        for (Word word : transition.receives()) {
            List<Integer> queue = state.queue(word.channel());
            state.setQueue(word.channel(), new ArrayList<>(queue.subList(word.messages().size(), queue.size())));
        }
        for (Word word : transition.sends()) {
            List<Integer> queue = new ArrayList<>(state.queue(word.channel()));
            queue.addAll(word.messages());
            state.setQueue(word.channel(), queue);
        }
    }
}
