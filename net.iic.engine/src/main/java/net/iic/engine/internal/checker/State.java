package net.iic.engine.internal.checker;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** One state of a net, which its users change in place, and the checker's own reading of formulas in it. */
final class State {
    final long[] marking;
    final List<Deque<Integer>> queues = new ArrayList<>();
    private final Net net;
    private final Runnable pulse;

    State(Net net, Runnable pulse) {
        this.net = net;
        this.pulse = pulse;
        marking = new long[net.places().size()];
        for (int channel = 0; channel < net.channels().size(); channel++) {
            queues.add(new ArrayDeque<>());
        }
    }

    State copy() {
        State copy = new State(net, pulse);
        System.arraycopy(marking, 0, copy.marking, 0, marking.length);
        for (int channel = 0; channel < queues.size(); channel++) {
            copy.queues.get(channel).addAll(queues.get(channel));
        }
        return copy;
    }

    List<List<Integer>> messages() {
        return queues.stream().map(List::copyOf).toList();
    }

    void add(Tokens tokens, long factor) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            int place = tokens.place(entry);
            marking[place] = Math.addExact(marking[place], Math.multiplyExact(factor, tokens.count(entry)));
        }
    }

    boolean covers(Tokens tokens) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            if (marking[tokens.place(entry)] < tokens.count(entry)) {
                return false;
            }
        }
        return true;
    }

    boolean isBelow(List<Ceiling> ceilings) {
        for (int index = 0; index < ceilings.size(); index++) {
            if (marking[ceilings.get(index).place()] > ceilings.get(index).most()) {
                return false;
            }
        }
        return true;
    }

    BigInteger weigh(Tokens weights) {
        BigInteger sum = BigInteger.ZERO;
        for (int entry = 0; entry < weights.size(); entry++) {
            long tokens = marking[weights.place(entry)];
            if (tokens != 0) {
                sum = sum.add(BigInteger.valueOf(tokens).multiply(BigInteger.valueOf(weights.count(entry))));
            }
        }
        return sum;
    }

    boolean satisfies(Formula formula) {
        pulse.run();
        if (formula instanceof Formula.Comparison atom) {
            return atom.relation().accepts(compare(atom));
        }
        if (formula instanceof Formula.Contains atom) {
            return atom.word().occursIn(queues.get(atom.word().channel()));
        }
        if (formula instanceof Formula.Enabled atom) {
            return enables(net.transitions().get(atom.transition()));
        }
        if (formula instanceof Formula.Deadlock) {
            return isDeadlock();
        }
        if (formula instanceof Formula.Not negation) {
            return !satisfies(negation.operand());
        }
        boolean all = formula instanceof Formula.All;
        for (Formula part : formula.parts()) {
            if (satisfies(part) != all) {
                return !all;
            }
        }
        return all;
    }

    private int compare(Formula.Comparison atom) {
        try {
            return Long.compare(weighSmall(atom.left()) - weighSmall(atom.right()), atom.constant());
        } catch (ArithmeticException large) {
            return weigh(atom.left()).subtract(weigh(atom.right())).compareTo(BigInteger.valueOf(atom.constant()));
        }
    }

    private long weighSmall(Tokens weights) {
        long sum = 0;
        for (int entry = 0; entry < weights.size(); entry++) {
            sum = Math.addExact(sum, Math.multiplyExact(marking[weights.place(entry)], weights.count(entry)));
        }
        return sum;
    }

    boolean isDeadlock() {
        for (Transition transition : net.transitions()) {
            if (enables(transition)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether a transition can fire after some losses, and with some choice for its transfers. */
    boolean enables(Transition transition) {
        if (!covers(transition.consume()) || !covers(transition.atLeast()) || !isBelow(transition.atMost())) {
            return false;
        }
        for (int index = 0; index < transition.receives().size(); index++) {
            Word word = transition.receives().get(index);
            if (!word.occursIn(queues.get(word.channel()))) {
                return false;
            }
        }
        return transition.withdraw().isEmpty() || canWithdraw(transition);
    }

    private boolean canWithdraw(Transition transition) {
        Tokens kept = Tokens.ofDense(marking).minus(transition.consume());
        for (Transfer transfer : transition.transfers()) {
            kept = kept.with(transfer.source(), 0);
        }
        return canSupply(transition.withdraw().minus(kept), transition, 0, 0, 0);
    }

    /** Tries each useful number of tokens for one choice of one transfer, of whose tokens some are already placed. */
    private boolean canSupply(Tokens missing, Transition transition, int index, int choice, long placed) {
        pulse.run();
        if (missing.isEmpty() || index == transition.transfers().size()) {
            return missing.isEmpty();
        }
        Transfer transfer = transition.transfers().get(index);
        long left = marking[transfer.source()] - transition.consume().get(transfer.source()) - placed;
        Tokens gain = transfer.choices().get(choice);
        if (choice == transfer.choices().size() - 1) {
            Tokens.Builder rest = Tokens.builder();
            for (int entry = 0; entry < missing.size(); entry++) {
                long each = gain.get(missing.place(entry));
                boolean enough = each > 0 && left > (missing.count(entry) - 1) / each;
                rest.add(missing.place(entry), enough ? 0 : missing.count(entry) - left * each);
            }
            return canSupply(rest.build(), transition, index + 1, 0, 0);
        }
        Tokens rest = missing;
        for (long count = 0; !canSupply(rest, transition, index, choice + 1, placed + count); count++) {
            if (count == left || rest.minus(gain).equals(rest)) {
                return false;
            }
            rest = rest.minus(gain);
        }
        return true;
    }
}
