package net.iic.engine.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.iic.engine.model.Step.Fire;
import net.iic.engine.model.Step.Loss;
import net.iic.engine.model.Step.Move;

/**
 * One state of a net, and the exact semantics that change it. Not safe for use by several threads at once. A count
 * that leaves the range of {@code long} throws {@link ArithmeticException}, and leaves the state as it was.
 */
public final class Simulator {
    private final Net net;
    private final long[] tokens;
    private final List<List<Integer>> queues = new ArrayList<>();

    /** Starts at a marking, which need not be an initial one, with empty channels. */
    public Simulator(Net net, Tokens marking) {
        this.net = net;
        tokens = new long[net.places().size()];
        for (int entry = 0; entry < marking.size(); entry++) {
            tokens[marking.place(entry)] = marking.count(entry);
        }
        for (int channel = 0; channel < net.channels().size(); channel++) {
            queues.add(new ArrayList<>());
        }
    }

    /** Starts at any state; {@code contents} has the messages of each channel, head first. */
    public Simulator(Net net, Tokens marking, List<List<Integer>> contents) {
        this(net, marking);
        for (int channel = 0; channel < contents.size(); channel++) {
            queues.get(channel).addAll(contents.get(channel));
        }
    }

    private Simulator(Simulator original) {
        net = original.net;
        tokens = original.tokens.clone();
        for (List<Integer> queue : original.queues) {
            queues.add(new ArrayList<>(queue));
        }
    }

    /** Returns an independent simulator in the same state. */
    public Simulator copy() {
        return new Simulator(this);
    }

    /** Returns the number of tokens now on a place. */
    public long tokens(int place) {
        return tokens[place];
    }

    /** Puts exactly so many tokens on a place, and leaves the rest of the state as it is. */
    public void setTokens(int place, long count) {
        if (count < 0) {
            throw new IllegalArgumentException("a place cannot hold " + count + " tokens");
        }
        tokens[place] = count;
    }

    /** Returns the tokens now on all places. */
    public Tokens marking() {
        return Tokens.ofDense(tokens);
    }

    /** Returns the messages now in a channel, head first. */
    public List<Integer> contents(int channel) {
        return List.copyOf(queues.get(channel));
    }

    /** Drops the message at a position of a channel; the head is at 0. */
    public void lose(int channel, int position) {
        queues.get(channel).remove(position);
    }

    /** Tells whether the state is one of those that a condition describes. */
    public boolean satisfies(Condition condition) {
        if (condition instanceof Condition.AtLeast atom) {
            return weigh(atom.weights()).compareTo(BigInteger.valueOf(atom.least())) >= 0;
        }
        if (condition instanceof Condition.Contains atom) {
            return atom.word().occursIn(queues.get(atom.word().channel()));
        }
        boolean all = condition instanceof Condition.All;
        for (Condition part : condition.parts()) {
            if (satisfies(part) != all) {
                return !all;
            }
        }
        return all;
    }

    /** Tells whether a formula is true in the state. */
    public boolean holds(Formula formula) {
        if (formula instanceof Formula.Comparison atom) {
            BigInteger right = weigh(atom.right()).add(BigInteger.valueOf(atom.constant()));
            return atom.relation().accepts(weigh(atom.left()).compareTo(right));
        }
        if (formula instanceof Formula.Contains atom) {
            return atom.word().occursIn(queues.get(atom.word().channel()));
        }
        if (formula instanceof Formula.Enabled atom) {
            return propose(atom.transition()).isPresent();
        }
        if (formula instanceof Formula.Deadlock) {
            return IntStream.range(0, net.transitions().size()).allMatch(each -> propose(each).isEmpty());
        }
        if (formula instanceof Formula.Not negation) {
            return !holds(negation.operand());
        }
        boolean all = formula instanceof Formula.All;
        for (Formula part : formula.parts()) {
            if (holds(part) != all) {
                return !all;
            }
        }
        return all;
    }

    private BigInteger weigh(Tokens weights) {
        BigInteger sum = BigInteger.ZERO;
        for (int entry = 0; entry < weights.size(); entry++) {
            long count = tokens[weights.place(entry)];
            if (count > 0) {
                sum = sum.add(BigInteger.valueOf(weights.count(entry)).multiply(BigInteger.valueOf(count)));
            }
        }
        return sum;
    }

    /**
     * Proposes a way to fire a transition now: transferred tokens take the first choice unless they must be withdrawn
     * elsewhere, and the fewest messages are lost that bring the awaited ones to the head. Returns nothing if the
     * transition cannot fire in any way.
     */
    public Optional<Fire> propose(int transition) {
        Transition rule = net.transitions().get(transition);
        if (!has(rule.consume()) || !has(rule.atLeast())) {
            return Optional.empty();
        }
        Fire step = new Fire(transition, Distribution.choose(rule, tokens), lossesBefore(transition));
        return canFire(step) ? Optional.of(step) : Optional.empty();
    }

    /** Returns the fewest losses that bring the messages which a transition receives to the head, if any do. */
    public List<Loss> lossesBefore(int transition) {
        List<Loss> lost = new ArrayList<>();
        for (Word awaited : net.transitions().get(transition).receives()) {
            int position = 0;
            for (int message : queues.get(awaited.channel())) {
                if (position == awaited.messages().size()) {
                    break;
                }
                if (message == awaited.messages().get(position)) {
                    position++;
                } else {
                    lost.add(new Loss(awaited.channel(), position, message));
                }
            }
        }
        return lost;
    }

    /** Tells whether {@link #fire} would succeed. */
    public boolean canFire(Fire step) {
        return outcome(step).isPresent();
    }

    /**
     * Takes a step.
     *
     * @return where the tokens of all transfers and resets went, those without a choice too
     * @throws IllegalStateException if the step is not possible; the state is then unchanged
     */
    public List<Move> fire(Fire step) {
        Transition rule = net.transitions().get(step.transition());
        Outcome outcome = outcome(step).orElseThrow(() -> new IllegalStateException(rule.name() + " cannot fire"));
        outcome.counts().forEach((place, count) -> tokens[place] = count);
        outcome.queues().forEach(queues::set);
        return outcome.moves();
    }

    private Optional<Outcome> outcome(Fire step) {
        Transition rule = net.transitions().get(step.transition());
        if (!has(rule.atLeast()) || !has(rule.consume())) {
            return Optional.empty();
        }
        for (Ceiling ceiling : rule.atMost()) {
            if (tokens[ceiling.place()] > ceiling.most()) {
                return Optional.empty();
            }
        }
        Outcome outcome = new Outcome(new HashMap<>(), new HashMap<>(), new ArrayList<>());
        boolean possible = add(rule.consume(), -1, outcome) && transfer(rule, step, outcome)
                && add(rule.withdraw(), -1, outcome) && communicate(rule, step, outcome)
                && add(rule.produce(), 1, outcome);
        return possible ? Optional.of(outcome) : Optional.empty();
    }

    private boolean transfer(Transition rule, Fire step, Outcome outcome) {
        for (Transfer transfer : rule.transfers()) {
            outcome.counts().put(transfer.source(), 0L);
        }
        int used = 0;
        for (Transfer transfer : rule.transfers()) {
            long left = remaining(rule, transfer);
            List<Move> moves = step.moves().stream().filter(move -> move.source() == transfer.source()).toList();
            used += moves.size();
            if (moves.isEmpty() && transfer.choices().size() == 1 && left > 0) {
                moves = List.of(new Move(transfer.source(), 0, left));
            }
            for (Move move : moves) {
                if (move.count() < 0 || move.count() > left || move.choice() < 0
                        || move.choice() >= transfer.choices().size()) {
                    return false;
                }
                left -= move.count();
                add(transfer.choices().get(move.choice()), move.count(), outcome);
                outcome.moves().add(move);
            }
            if (left != 0) {
                return false;
            }
        }
        return used == step.moves().size();
    }

    private boolean communicate(Transition rule, Fire step, Outcome outcome) {
        for (Loss loss : step.lost()) {
            List<Integer> queue = editable(loss.channel(), outcome);
            if (loss.position() < 0 || loss.position() >= queue.size()
                    || queue.remove(loss.position()) != loss.message()) {
                return false;
            }
        }
        for (Word word : rule.receives()) {
            List<Integer> queue = editable(word.channel(), outcome);
            int length = word.messages().size();
            if (queue.size() < length || !queue.subList(0, length).equals(word.messages())) {
                return false;
            }
            queue.subList(0, length).clear();
        }
        for (Word word : rule.sends()) {
            editable(word.channel(), outcome).addAll(word.messages());
        }
        return true;
    }

    private List<Integer> editable(int channel, Outcome outcome) {
        return outcome.queues().computeIfAbsent(channel, key -> new ArrayList<>(queues.get(key)));
    }

    private boolean add(Tokens vector, long factor, Outcome outcome) {
        for (int entry = 0; entry < vector.size(); entry++) {
            int place = vector.place(entry);
            long before = outcome.counts().getOrDefault(place, tokens[place]);
            long after = Math.addExact(before, Math.multiplyExact(factor, vector.count(entry)));
            if (after < 0) {
                return false;
            }
            outcome.counts().put(place, after);
        }
        return true;
    }

    private long remaining(Transition rule, Transfer transfer) {
        return tokens[transfer.source()] - rule.consume().get(transfer.source());
    }

    private boolean has(Tokens needed) {
        for (int entry = 0; entry < needed.size(); entry++) {
            if (tokens[needed.place(entry)] < needed.count(entry)) {
                return false;
            }
        }
        return true;
    }

    /** The places and channels that a step changes, with their new values. */
    private record Outcome(Map<Integer, Long> counts, Map<Integer, List<Integer>> queues, List<Move> moves) {
    }
}
