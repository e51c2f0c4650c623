package net.iic.engine.internal.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.evidence.Invariant.Exclusion;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/**
 * Checks the four conditions on an invariant: no initial state is outside; no step raises a bound's sum; no step leads
 * from inside to an excluded entry; every target state is outside.
 */
final class InvariantChecker {
    private static final int MANY_PLACES = 8;

    private final Net net;
    private final Invariant invariant;
    private final Runnable pulse;
    private final Vocabulary vocabulary;
    private final Outside outside;
    /** The transitions that can fire inside the invariant, under each place that they may add to. */
    private final List<List<Preimage>> producers = new ArrayList<>();
    /** The same, under each word of one message that they send. */
    private final Map<Word, List<Preimage>> senders = new HashMap<>();

    InvariantChecker(Net net, Invariant invariant, Runnable pulse) {
        this.net = net;
        this.invariant = invariant;
        this.pulse = pulse;
        vocabulary = new Vocabulary(net, invariant);
        outside = new Outside(invariant, pulse);
    }

    void check(Condition target) {
        invariant.bounds().forEach(this::holdsInitially);
        invariant.excluded().forEach(this::holdsInitially);
        indexProducers();
        invariant.bounds().forEach(this::isNeverRaised);
        invariant.excluded().forEach(this::isNeverEntered);
        new TargetChecker(vocabulary, outside, pulse).check(target);
    }

    private void holdsInitially(Bound bound) {
        pulse.run();
        BigInteger max = BigInteger.valueOf(bound.max());
        if (vocabulary.mostInitially(bound.weights()).filter(most -> most.compareTo(max) <= 0).isEmpty()) {
            throw new Flaw("condition 1: an initial marking breaks the bound " + describe(bound));
        }
    }

    private void holdsInitially(Exclusion exclusion) {
        pulse.run();
        for (Word word : exclusion.words()) {
            if (!word.messages().isEmpty()) {
                return;
            }
        }
        Tokens tokens = exclusion.tokens();
        for (int entry = 0; entry < tokens.size(); entry++) {
            BigInteger count = BigInteger.valueOf(tokens.count(entry));
            if (vocabulary.mostInitially(tokens.place(entry)).filter(most -> most.compareTo(count) < 0).isPresent()) {
                return;
            }
        }
        throw new Flaw("condition 1: an initial marking covers the excluded entry "
                + vocabulary.describe(tokens, exclusion.words()));
    }

    /** A step can break a bound or entry only if it adds to one of its places, or sends the end of one of its words. */
    private void indexProducers() {
        for (int slot = 0; slot < vocabulary.size(); slot++) {
            producers.add(new ArrayList<>());
        }
        for (Transition transition : net.transitions()) {
            pulse.run();
            Preimage step = vocabulary.preimage(transition);
            if (!step.passesCeilings(step.guard()) || outside.contains(step.guard(), transition.receives())) {
                continue;
            }
            feed(transition.transfers().isEmpty() ? step.produce().minus(step.consume()) : step.produce(), step);
            for (Transfer transfer : transition.transfers()) {
                transfer.choices().forEach(choice -> feed(choice, step));
            }
            for (Word word : transition.sends()) {
                for (int message : word.messages()) {
                    senders.computeIfAbsent(Word.of(word.channel(), message), key -> new ArrayList<>()).add(step);
                }
            }
        }
    }

    private void feed(Tokens places, Preimage step) {
        for (int entry = 0; entry < places.size(); entry++) {
            List<Preimage> steps = producers.get(places.place(entry));
            if (steps.isEmpty() || steps.get(steps.size() - 1) != step) {
                steps.add(step);
            }
        }
    }

    private void forProducers(Tokens places, List<Word> words, Consumer<Preimage> action) {
        Set<Preimage> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        for (int entry = 0; entry < places.size() + words.size(); entry++) {
            for (Preimage step : entry < places.size() ? producers.get(places.place(entry))
                    : sendersOfEnd(words.get(entry - places.size()))) {
                pulse.run();
                // A step that adds to many of the places is costly, and one look at it is enough.
                if (step.produce().size() < MANY_PLACES || seen.add(step)) {
                    action.accept(step);
                }
            }
        }
    }

    private List<Preimage> sendersOfEnd(Word word) {
        int length = word.messages().size();
        return length == 0 ? List.of()
                : senders.getOrDefault(Word.of(word.channel(), word.messages().get(length - 1)), List.of());
    }

    private void isNeverRaised(Bound bound) {
        forProducers(bound.weights(), List.of(), step -> {
            if (canRaise(step, bound.weights())) {
                throw new Flaw("condition 2: " + step.transition().name() + " raises the sum of the bound "
                        + describe(bound));
            }
        });
    }

    /** No transferred token may gain weight; those that the guard guarantees count for what they must lose. */
    private static boolean canRaise(Preimage step, Tokens weights) {
        long change = Math.subtractExact(weigh(step.produce(), weights),
                Math.addExact(weigh(step.consume(), weights), weigh(step.transition().withdraw(), weights)));
        for (Transfer transfer : step.transition().transfers()) {
            long gain = Long.MIN_VALUE;
            for (Tokens choice : transfer.choices()) {
                gain = Math.max(gain, weigh(choice, weights) - weights.get(transfer.source()));
            }
            if (gain > 0) {
                return true;
            }
            long guaranteed = step.guard().get(transfer.source()) - step.consume().get(transfer.source());
            change = Math.addExact(change, Math.multiplyExact(guaranteed, gain));
        }
        return change > 0;
    }

    private static long weigh(Tokens tokens, Tokens weights) {
        if (tokens.size() > weights.size()) {
            return weigh(weights, tokens);
        }
        long sum = 0;
        for (int entry = 0; entry < tokens.size(); entry++) {
            sum = Math.addExact(sum, Math.multiplyExact(tokens.count(entry), weights.get(tokens.place(entry))));
        }
        return sum;
    }

    private void isNeverEntered(Exclusion exclusion) {
        forProducers(exclusion.tokens(), exclusion.words(), step -> {
            List<Word> words = step.wordsBefore(exclusion.words());
            step.markingsBefore(exclusion.tokens(), pulse, marking -> {
                if (!outside.contains(marking, words)) {
                    throw new Flaw("condition 3: " + step.transition().name() + " leads from "
                            + vocabulary.describe(marking, words) + ", which is inside, to the excluded entry "
                            + vocabulary.describe(exclusion.tokens(), exclusion.words()));
                }
            });
        });
    }

    private String describe(Bound bound) {
        return vocabulary.describe(bound.weights(), List.of()) + " <= " + bound.max();
    }
}
