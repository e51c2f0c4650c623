package net.iic.engine.internal.checker;

import java.util.BitSet;
import java.util.List;
import java.util.function.IntConsumer;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Takes every step from the state that a {@link Register} loaded last: each firing, and the loss of any message. */
final class Successors {
    private final Net net;
    private final State state;
    private final Register register;
    private final Runnable pulse;
    private final Reduction reduction;
    /** Each transition, under the first place that it consumes from; the last list has those that consume nothing. */
    private final int[][] candidates;
    private final Tokens[] touched;
    private final BitSet enabled = new BitSet();

    Successors(Net net, State state, Register register, boolean isReduced, Runnable pulse) {
        this.net = net;
        this.state = state;
        this.register = register;
        this.pulse = pulse;
        reduction = isReduced ? new Reduction(net, state, pulse) : null;
        int places = net.places().size();
        candidates = Reduction.index(net, places + 1,
                transition -> Tokens.of(transition.consume().isEmpty() ? places : transition.consume().place(0), 1));
        touched = new Tokens[net.transitions().size()];
        for (int index = 0; index < touched.length; index++) {
            touched[index] = net.transitions().get(index).consume().max(net.transitions().get(index).produce());
        }
    }

    /** Reports the number of each successor, and adds the transitions that fire to {@code fired}. */
    void forEach(BitSet fired, IntConsumer visitor) {
        enabled.clear();
        for (int place = 0; place < candidates.length; place++) {
            if (place == state.marking.length || state.marking[place] > 0) {
                for (int index : candidates[place]) {
                    if (state.enables(net.transitions().get(index))) {
                        enabled.set(index);
                    }
                }
            }
        }
        BitSet chosen = reduction == null ? enabled : reduction.choose(enabled);
        fired.or(chosen);
        for (int index = chosen.nextSetBit(0); index >= 0; index = chosen.nextSetBit(index + 1)) {
            pulse.run();
            fire(index, visitor);
        }
        for (int channel = 0; channel < state.queues.size(); channel++) {
            List<Integer> messages = List.copyOf(state.queues.get(channel));
            for (int lost = 0; lost < messages.size(); lost++) {
                pulse.run();
                State next = state.copy();
                next.queues.get(channel).clear();
                next.queues.get(channel).addAll(messages.subList(0, lost));
                next.queues.get(channel).addAll(messages.subList(lost + 1, messages.size()));
                visitor.accept(register.add(next));
            }
        }
    }

    private void fire(int index, IntConsumer visitor) {
        Transition transition = net.transitions().get(index);
        if (TraceChecker.hasFixedEffect(transition)) {
            state.add(transition.consume(), -1);
            state.add(transition.produce(), 1);
            visitor.accept(register.addChanged(state, touched[index]));
            state.add(transition.produce(), -1);
            state.add(transition.consume(), 1);
            return;
        }
        State next = state.copy();
        for (Word word : transition.receives()) {
            for (Integer message : word.messages()) {
                if (!message.equals(next.queues.get(word.channel()).poll())) {
                    return;
                }
            }
        }
        transition.sends().forEach(word -> next.queues.get(word.channel()).addAll(word.messages()));
        next.add(transition.consume(), -1);
        transition.transfers().forEach(transfer -> next.marking[transfer.source()] = 0);
        distribute(transition, 0, 0, 0, next, visitor);
    }

    /** Tries each number of tokens for one choice of one transfer, of whose tokens some are already placed. */
    private void distribute(Transition transition, int index, int choice, long placed, State next,
            IntConsumer visitor) {
        pulse.run();
        // Transfers without a choice are taken in a loop, since a reset may clear thousands of places.
        State moved = next.copy();
        int open = index;
        long gone = placed;
        int option = choice;
        for (; open < transition.transfers().size(); open++, option = 0, gone = 0) {
            Transfer transfer = transition.transfers().get(open);
            long left = state.marking[transfer.source()] - transition.consume().get(transfer.source()) - gone;
            if (left > 0 && option < transfer.choices().size() - 1) {
                for (long count = 0; count <= left; count++) {
                    distribute(transition, open, option + 1, gone + count, moved, visitor);
                    moved.add(transfer.choices().get(option), 1);
                }
                return;
            }
            moved.add(transfer.choices().get(option), left);
        }
        if (moved.covers(transition.withdraw())) {
            moved.add(transition.withdraw(), -1);
            moved.add(transition.produce(), 1);
            visitor.accept(register.add(moved));
        }
    }
}
