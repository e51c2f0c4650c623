package net.iic.engine.internal.net;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/** A net prepared for searching: its rules and initial markings, over its places and the tracked sums. Immutable. */
public final class CompiledNet {
    private final Net net;
    private final Sums sums;
    private final long[] mostInitially;
    private final List<Rule> rules;
    private final boolean plain;
    private final int[] firstMessage;

    /** Takes time linear in the size of the net. */
    public CompiledNet(Net net, Sums sums, Budget budget) {
        this.net = net;
        this.sums = sums;
        int places = net.places().size();
        mostInitially = new long[places + sums.weights().size()];
        for (int place = 0; place < places; place++) {
            mostInitially[place] = net.places().get(place).most();
        }
        for (int sum = 0; sum < sums.weights().size(); sum++) {
            mostInitially[places + sum] = mostInitially(sums.weights().get(sum));
        }
        List<Rule> compiled = new ArrayList<>(net.transitions().size());
        boolean allPlain = true;
        for (int index = 0; index < net.transitions().size(); index++) {
            budget.spend(100);
            compiled.add(new Rule(index, net.transitions().get(index), sums));
            allPlain &= net.transitions().get(index).isPlain();
        }
        rules = Collections.unmodifiableList(compiled);
        plain = allPlain;
        firstMessage = new int[net.channels().size() + 1];
        for (int channel = 0; channel < net.channels().size(); channel++) {
            firstMessage[channel + 1] = firstMessage[channel] + net.channels().get(channel).messages().size();
        }
    }

    /** Returns the net as it was written. */
    public Net net() {
        return net;
    }

    /** Returns the same net with its own places only. */
    public CompiledNet withoutSums(Budget budget) {
        return sums.weights().isEmpty() ? this : new CompiledNet(net, new Sums(net), budget);
    }

    /** Returns the tracked sums. */
    public Sums sums() {
        return sums;
    }

    /** Returns the rule of each transition. */
    public List<Rule> rules() {
        return rules;
    }

    /** Returns the rules of some transitions. */
    public List<Rule> rules(int[] transitions) {
        List<Rule> some = new ArrayList<>(transitions.length);
        for (int transition : transitions) {
            some.add(rules.get(transition));
        }
        return some;
    }

    /** Tells whether all transitions are plain. */
    public boolean isPlain() {
        return plain;
    }

    /** Returns the number of places, tracked sums included. */
    public int places() {
        return mostInitially.length;
    }

    /** Returns the number of messages, summed over the channels. */
    int messages() {
        return firstMessage[firstMessage.length - 1];
    }

    /** Returns a number below {@link #messages()} that only this message of this channel has. */
    int messageIndex(int channel, int message) {
        return firstMessage[channel] + message;
    }

    /** Tells whether a place can start with any number of tokens. */
    public boolean isOpen(int place) {
        return mostInitially[place] == Place.ANY;
    }

    /** Returns a new array with {@link #mostInitially(int)} of each place. */
    public long[] mostInitially() {
        return mostInitially.clone();
    }

    /** Returns the most tokens that a place can start with, or {@link Place#ANY}. */
    public long mostInitially(int place) {
        return mostInitially[place];
    }

    /** Returns the largest initial value of a weighted sum, or {@link Place#ANY}. */
    public long mostInitially(Tokens weights) {
        long sum = 0;
        for (int entry = 0; entry < weights.size(); entry++) {
            if (isOpen(weights.place(entry))) {
                return Place.ANY;
            }
        }
        for (int entry = 0; entry < weights.size(); entry++) {
            sum = Math.addExact(sum, Math.multiplyExact(weights.count(entry), mostInitially[weights.place(entry)]));
        }
        return sum;
    }

    /** Returns the first entry of {@code tokens} that no initial marking covers, or -1 if one covers them all. */
    public int entryAboveInitial(Tokens tokens) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            if (tokens.count(entry) > mostInitially[tokens.place(entry)]) {
                return entry;
            }
        }
        return -1;
    }

    /** Returns an element of F0 below some tokens that no initial marking covers: m0(p) + 1 tokens on a place p. */
    Tokens leastAboveInitial(Tokens tokens) {
        int place = tokens.place(entryAboveInitial(tokens));
        return Tokens.of(place, mostInitially[place] + 1);
    }

    /** Returns the state of a simulator, with the values of the sums. */
    public NetState stateOf(Simulator simulator) {
        List<Word> words = new ArrayList<>();
        for (int channel = 0; channel < net.channels().size(); channel++) {
            List<Integer> contents = simulator.contents(channel);
            if (!contents.isEmpty()) {
                words.add(new Word(channel, contents));
            }
        }
        return new NetState(sums.extend(simulator.marking()), words);
    }

    /** Returns a small initial marking, without the sums, that covers {@code needed}; there must be one. */
    public Tokens initialCovering(Tokens needed) {
        int places = net.places().size();
        long[] marking = new long[places];
        for (int place = 0; place < places; place++) {
            marking[place] = Math.max(net.places().get(place).least(), needed.get(place));
        }
        for (int sum = 0; sum < sums.weights().size(); sum++) {
            Tokens weights = sums.weights().get(sum);
            long missing = needed.get(places + sum);
            for (int entry = 0; entry < weights.size() && missing > 0; entry++) {
                missing -= Math.multiplyExact(weights.count(entry), marking[weights.place(entry)]);
            }
            for (int entry = 0; entry < weights.size() && missing > 0; entry++) {
                int place = weights.place(entry);
                long more = Math.min((missing - 1) / weights.count(entry) + 1, mostInitially[place] - marking[place]);
                marking[place] += more;
                missing -= Math.multiplyExact(more, weights.count(entry));
            }
        }
        return Tokens.ofDense(marking);
    }
}
