package net.iic.engine.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;

/**
 * One kind of step. A step does this, in order:
 *
 * <ol>
 * <li>tests {@link #atLeast()} and {@link #atMost()} on the old state;
 * <li>removes {@link #consume()};
 * <li>applies all {@link #transfers()} at once to the tokens that remain;
 * <li>removes {@link #withdraw()};
 * <li>takes {@link #receives()} from the heads of their channels, then appends {@link #sends()};
 * <li>adds {@link #produce()}.
 * </ol>
 *
 * <p>It is possible only if every test passes and everything that it removes is there.
 */
public final class Transition {
    private final String name;
    private final String label;
    private final Tokens atLeast;
    private final List<Ceiling> atMost;
    private final Tokens consume;
    private final List<Transfer> transfers;
    private final Tokens withdraw;
    private final List<Word> receives;
    private final List<Word> sends;
    private final Tokens produce;

    private Transition(Builder builder) {
        name = builder.name;
        label = builder.label;
        atLeast = builder.atLeast;
        atMost = builder.atMost.isEmpty() ? List.of() : lowestPerPlace(builder.atMost);
        consume = builder.consume.build();
        transfers = List.copyOf(builder.transfers);
        withdraw = builder.withdraw.build();
        receives = builder.receives.isEmpty() ? List.of() : joinedPerChannel(builder.receives);
        sends = builder.sends.isEmpty() ? List.of() : joinedPerChannel(builder.sends);
        produce = builder.produce.build();
        if (transfers.size() > 1 && transfers.stream().map(Transfer::source).distinct().count() < transfers.size()) {
            throw new IllegalArgumentException("transition " + name + " empties a place twice");
        }
    }

    private Transition(String name, String label, Tokens consume, Tokens produce) {
        this.name = Objects.requireNonNull(name);
        this.label = Objects.requireNonNull(label);
        this.consume = Objects.requireNonNull(consume);
        this.produce = Objects.requireNonNull(produce);
        atLeast = Tokens.NONE;
        atMost = List.of();
        transfers = List.of();
        withdraw = Tokens.NONE;
        receives = List.of();
        sends = List.of();
    }

    /** Returns a transition of an ordinary Petri net, at less cost than a builder. */
    public static Transition of(String name, String label, Tokens consume, Tokens produce) {
        return new Transition(name, label, consume, produce);
    }

    /** Starts a transition that does nothing. A member of a family is named like {@code pass[0, 1]}. */
    public static Builder named(String name) {
        return new Builder(name);
    }

    /** Identifies the transition among the transitions of its net. */
    public String name() {
        return name;
    }

    /** Returns what people call it: the name, unless the file format has both. */
    public String label() {
        return label;
    }

    /** Returns the tokens that must be present, whether or not they are also consumed. */
    public Tokens atLeast() {
        return atLeast;
    }

    /** Returns the non-monotone guards, at most one for each place, in the order of their places. */
    public List<Ceiling> atMost() {
        return atMost;
    }

    /** Returns the left side. */
    public Tokens consume() {
        return consume;
    }

    /** Returns the transfers and resets, at most one for each source. */
    public List<Transfer> transfers() {
        return transfers;
    }

    /** Returns the tokens removed after the transfers, as in mist's {@code y' = y + x - 1} without a guard. */
    public Tokens withdraw() {
        return withdraw;
    }

    /** Returns what is received, one word for each channel used, in the order of the channels. */
    public List<Word> receives() {
        return receives;
    }

    /** Returns what is sent, one word for each channel used, in the order of the channels. */
    public List<Word> sends() {
        return sends;
    }

    /** Returns the right side. */
    public Tokens produce() {
        return produce;
    }

    /** Returns the least marking that passes {@link #atLeast()} and has the left side: the paper's {@code g}. */
    public Tokens guard() {
        return consume.max(atLeast);
    }

    /** Tells whether this is a transition of an ordinary Petri net: a guard and a fixed effect, and nothing else. */
    public boolean isPlain() {
        return atMost.isEmpty() && transfers.isEmpty() && withdraw.isEmpty() && receives.isEmpty() && sends.isEmpty();
    }

    private static List<Ceiling> lowestPerPlace(List<Ceiling> ceilings) {
        Map<Integer, Ceiling> lowest = new TreeMap<>();
        for (Ceiling ceiling : ceilings) {
            lowest.merge(ceiling.place(), ceiling, (a, b) -> a.most() <= b.most() ? a : b);
        }
        return List.copyOf(lowest.values());
    }

    private static List<Word> joinedPerChannel(List<Word> words) {
        Map<Integer, List<Integer>> joined = new TreeMap<>();
        for (Word word : words) {
            joined.computeIfAbsent(word.channel(), channel -> new ArrayList<>()).addAll(word.messages());
        }
        return joined.entrySet().stream().map(entry -> new Word(entry.getKey(), entry.getValue())).toList();
    }

    private List<Object> parts() {
        return List.of(name, label, atLeast, atMost, consume, transfers, withdraw, receives, sends, produce);
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof Transition that && parts().equals(that.parts());
    }

    @Override
    public int hashCode() {
        return parts().hashCode();
    }

    @Override
    public String toString() {
        return parts().toString();
    }

    /** Collects the parts of one transition. Every method may be called any number of times. */
    public static final class Builder {
        private final String name;
        private String label;
        private Tokens atLeast = Tokens.NONE;
        private final List<Ceiling> atMost = new ArrayList<>();
        private final Tokens.Builder consume = Tokens.builder();
        private final List<Transfer> transfers = new ArrayList<>();
        private final Tokens.Builder withdraw = Tokens.builder();
        private final List<Word> receives = new ArrayList<>();
        private final List<Word> sends = new ArrayList<>();
        private final Tokens.Builder produce = Tokens.builder();

        private Builder(String name) {
            this.name = Objects.requireNonNull(name);
            this.label = name;
        }

        /** Sets a label that differs from the name. */
        public Builder label(String text) {
            label = Objects.requireNonNull(text);
            return this;
        }

        /** Adds the guard {@code place >= count}. */
        public Builder atLeast(int place, long count) {
            return atLeast(Tokens.of(place, count));
        }

        /** Adds the guard that the marking covers {@code tokens}. */
        public Builder atLeast(Tokens tokens) {
            atLeast = atLeast.max(tokens);
            return this;
        }

        /** Adds the guard {@code place <= count}. */
        public Builder atMost(int place, long count) {
            atMost.add(new Ceiling(place, count));
            return this;
        }

        /** Adds to the left side. */
        public Builder consume(int place, long count) {
            consume.add(place, count);
            return this;
        }

        /** Adds a transfer or a reset. No two may have the same source. */
        public Builder transfer(Transfer transfer) {
            transfers.add(transfer);
            return this;
        }

        /** Adds to what is removed after the transfers. */
        public Builder withdraw(int place, long count) {
            withdraw.add(place, count);
            return this;
        }

        /** Receives a message, after those that are already received from the same channel. */
        public Builder receive(int channel, int message) {
            receives.add(Word.of(channel, message));
            return this;
        }

        /** Sends a message, after those that are already sent on the same channel. */
        public Builder send(int channel, int message) {
            sends.add(Word.of(channel, message));
            return this;
        }

        /** Adds to the right side. */
        public Builder produce(int place, long count) {
            produce.add(place, count);
            return this;
        }

        /** Returns the transition. The builder must not be used again. */
        public Transition build() {
            return new Transition(this);
        }
    }
}
