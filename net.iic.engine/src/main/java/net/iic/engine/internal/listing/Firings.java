package net.iic.engine.internal.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/**
 * The exact steps of a net of any class. A state is an array: the tokens of each place, then for each channel a number
 * that this object has given to its contents. Not safe for use by several threads at once.
 */
public final class Firings {
    private final TransitionTable table;
    private final Net net;
    private final int places;
    private final List<List<Integer>> words = new ArrayList<>(List.of(List.of()));
    private final Map<List<Integer>, Integer> wordNumbers = new HashMap<>(Map.of(List.of(), 0));
    private long bytes;

    /** Starts with the empty word only, whose number is 0. */
    public Firings(TransitionTable table) {
        this.table = table;
        net = table.net();
        places = table.places();
    }

    /** Returns a state with these tokens and empty channels. */
    public long[] stateOf(Tokens marking) {
        long[] state = new long[places + net.channels().size()];
        add(marking, 1, state);
        return state;
    }

    /** Returns the messages in a channel, head first. */
    public List<Integer> contents(long[] state, int channel) {
        return words.get((int) state[places + channel]);
    }

    /** Returns the memory that the words take. */
    public long bytes() {
        return bytes;
    }

    /** Tells whether a transition can fire, perhaps after losses. */
    public boolean isEnabled(int transition, long[] state) {
        if (!table.admits(transition, state)) {
            return false;
        }
        if (table.hasFixedEffect(transition)) {
            return true;
        }
        List<List<Integer>> channels = new ArrayList<>();
        for (int channel = 0; channel < net.channels().size(); channel++) {
            channels.add(contents(state, channel));
        }
        return new Simulator(net, Tokens.ofDense(Arrays.copyOf(state, places)), channels).propose(transition)
                .isPresent();
    }

    /** Tells whether a formula is true in a state. */
    public boolean holds(Formula formula, long[] state, Budget budget) {
        budget.spend(8);
        if (formula instanceof Formula.Comparison atom) {
            long difference = weigh(atom.left(), state) - weigh(atom.right(), state);
            return atom.relation().accepts(Long.compare(difference, atom.constant()));
        } else if (formula instanceof Formula.Enabled atom) {
            return isEnabled(atom.transition(), state);
        } else if (formula instanceof Formula.Contains atom) {
            return atom.word().occursIn(contents(state, atom.word().channel()));
        } else if (formula instanceof Formula.Not negation) {
            return !holds(negation.operand(), state, budget);
        } else if (formula instanceof Formula.Deadlock) {
            int transition = 0;
            while (transition < table.size() && !isEnabled(transition, state)) {
                transition++;
            }
            budget.spend(2L * transition);
            return transition == table.size();
        }
        boolean decisive = formula instanceof Formula.Any;
        for (Formula part : formula.parts()) {
            if (holds(part, state, budget) == decisive) {
                return decisive;
            }
        }
        return !decisive;
    }

    /** Returns a weighted sum of the tokens of a state. */
    public static long weigh(Tokens weights, long[] state) {
        long total = 0;
        for (int entry = weights.size() - 1; entry >= 0; entry--) {
            total = Math.addExact(total, Math.multiplyExact(weights.count(entry), state[weights.place(entry)]));
        }
        return total;
    }

    /** Adds a multiple of some tokens to a state. */
    public static void add(Tokens tokens, long factor, long[] state) {
        for (int entry = tokens.size() - 1; entry >= 0; entry--) {
            long change = Math.multiplyExact(tokens.count(entry), factor);
            state[tokens.place(entry)] = Math.addExact(state[tokens.place(entry)], change);
        }
    }

    /** Shows each way to fire a transition without a loss, and the state that it leads to, which may be kept. */
    public void forEachFiring(int index, long[] state, Budget budget, BiConsumer<Step.Fire, long[]> visitor) {
        if (!table.admits(index, state)) {
            return;
        }
        Transition transition = net.transitions().get(index);
        long[] next = state.clone();
        for (Word word : transition.receives()) {
            List<Integer> queue = contents(next, word.channel());
            int length = word.messages().size();
            if (queue.size() < length || !queue.subList(0, length).equals(word.messages())) {
                return;
            }
            next[places + word.channel()] = numberOf(queue.subList(length, queue.size()));
        }
        for (Word word : transition.sends()) {
            List<Integer> queue = new ArrayList<>(contents(next, word.channel()));
            queue.addAll(word.messages());
            next[places + word.channel()] = numberOf(queue);
        }
        add(transition.consume(), -1, next);
        List<Transfer> transfers = transition.transfers();
        long[][] shares = new long[transfers.size()][];
        for (int each = 0; each < shares.length; each++) {
            shares[each] = new long[transfers.get(each).choices().size()];
            shares[each][0] = next[transfers.get(each).source()];
            next[transfers.get(each).source()] = 0;
        }
        do {
            budget.spend(40 + state.length);
            finish(index, shares, next.clone(), visitor);
        } while (nextDistribution(shares));
    }

    private void finish(int index, long[][] shares, long[] next, BiConsumer<Step.Fire, long[]> visitor) {
        Transition transition = net.transitions().get(index);
        List<Step.Move> moves = new ArrayList<>();
        for (int each = 0; each < shares.length; each++) {
            Transfer transfer = transition.transfers().get(each);
            for (int choice = 0; choice < shares[each].length; choice++) {
                add(transfer.choices().get(choice), shares[each][choice], next);
                if (shares[each].length > 1 && shares[each][choice] > 0) {
                    moves.add(new Step.Move(transfer.source(), choice, shares[each][choice]));
                }
            }
        }
        Tokens withdraw = transition.withdraw();
        add(withdraw, -1, next);
        for (int entry = 0; entry < withdraw.size(); entry++) {
            if (next[withdraw.place(entry)] < 0) {
                return;
            }
        }
        add(transition.produce(), 1, next);
        visitor.accept(new Step.Fire(index, moves, List.of()), next);
    }

    /** Counts like an odometer whose wheels are the ways to share out each transfer's tokens among its choices. */
    private static boolean nextDistribution(long[][] shares) {
        for (long[] share : shares) {
            int first = 0;
            while (first < share.length - 1 && share[first] == 0) {
                first++;
            }
            long tokens = share[first];
            share[first] = 0;
            if (first < share.length - 1) {
                share[first + 1]++;
                share[0] = tokens - 1;
                return true;
            }
            share[0] = tokens;
        }
        return false;
    }

    /** Shows each loss of one message, and the state that it leads to, which may be kept. */
    public void forEachLoss(long[] state, Budget budget, BiConsumer<Step.Loss, long[]> visitor) {
        for (int channel = 0; channel < net.channels().size(); channel++) {
            List<Integer> queue = contents(state, channel);
            for (int position = 0; position < queue.size(); position++) {
                if (position == 0 || !queue.get(position).equals(queue.get(position - 1))) {
                    budget.spend(60 + state.length + 8L * queue.size());
                    List<Integer> rest = new ArrayList<>(queue);
                    int message = rest.remove(position);
                    long[] next = state.clone();
                    next[places + channel] = numberOf(rest);
                    visitor.accept(new Step.Loss(channel, position, message), next);
                }
            }
        }
    }

    private int numberOf(List<Integer> word) {
        Integer number = wordNumbers.get(word);
        if (number == null) {
            number = words.size();
            words.add(List.copyOf(word));
            wordNumbers.put(words.get(number), number);
            bytes += 100 + 4L * word.size();
        }
        return number;
    }
}
