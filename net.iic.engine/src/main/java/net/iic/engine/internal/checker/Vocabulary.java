package net.iic.engine.internal.checker;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** The places of a net followed by the sums of an invariant, which are places too if every step changes them alike. */
final class Vocabulary {
    private static final int ENTRIES_IN_A_MESSAGE = 8;

    private final Net net;
    private final List<Tokens> sums;
    private final Map<Tokens, Integer> placeOfSum = new HashMap<>();
    private final Map<Integer, List<Integer>> sumsByPlace = new HashMap<>();

    Vocabulary(Net net, Invariant invariant) {
        this.net = net;
        sums = invariant.sums();
        for (int sum = 0; sum < sums.size(); sum++) {
            Tokens weights = sums.get(sum);
            requirePlaces(weights, net.places().size());
            placeOfSum.putIfAbsent(weights, net.places().size() + sum);
            for (int entry = 0; entry < weights.size(); entry++) {
                sumsByPlace.computeIfAbsent(weights.place(entry), place -> new ArrayList<>()).add(sum);
            }
        }
        invariant.bounds().forEach(bound -> requirePlaces(bound.weights(), size()));
        for (Invariant.Exclusion exclusion : invariant.excluded()) {
            requirePlaces(exclusion.tokens(), size());
            requireWords(exclusion.words());
        }
    }

    int size() {
        return net.places().size() + sums.size();
    }

    boolean hasSums() {
        return !sums.isEmpty();
    }

    Optional<Integer> placeOf(Tokens sum) {
        return Optional.ofNullable(placeOfSum.get(sum));
    }

    /** Returns the largest initial value of a weighted sum of places and sums, or nothing if there is no largest. */
    Optional<BigInteger> mostInitially(Tokens weights) {
        BigInteger total = BigInteger.ZERO;
        for (int entry = 0; entry < weights.size(); entry++) {
            Optional<BigInteger> most = mostInitially(weights.place(entry));
            if (most.isEmpty()) {
                return most;
            }
            total = total.add(most.get().multiply(BigInteger.valueOf(weights.count(entry))));
        }
        return Optional.of(total);
    }

    Optional<BigInteger> mostInitially(int index) {
        if (index >= net.places().size()) {
            return mostInitially(sums.get(index - net.places().size()));
        }
        Place place = net.places().get(index);
        return place.isOpen() ? Optional.empty() : Optional.of(BigInteger.valueOf(place.most()));
    }

    Preimage preimage(Transition transition) {
        if (!sums.isEmpty()) {
            boolean fixed = valuesOfSums(transition.withdraw()).isEmpty();
            for (Transfer transfer : transition.transfers()) {
                Tokens before = valuesOfSums(Tokens.of(transfer.source(), 1));
                fixed &= transfer.choices().stream().allMatch(choice -> valuesOfSums(choice).equals(before));
            }
            if (!fixed) {
                throw new Flaw("a sum cannot stand for a place: " + transition.name() + " has no fixed effect on it");
            }
        }
        return new Preimage(transition, withSums(transition.guard()), withSums(transition.consume()),
                withSums(transition.produce()));
    }

    private Tokens withSums(Tokens tokens) {
        return sums.isEmpty() ? tokens : tokens.plus(valuesOfSums(tokens));
    }

    private Tokens valuesOfSums(Tokens tokens) {
        Tokens.Builder values = Tokens.builder();
        for (int entry = 0; entry < tokens.size(); entry++) {
            for (int sum : sumsByPlace.getOrDefault(tokens.place(entry), List.of())) {
                long weight = sums.get(sum).get(tokens.place(entry));
                values.add(net.places().size() + sum, Math.multiplyExact(weight, tokens.count(entry)));
            }
        }
        return values.build();
    }

    String describe(Tokens tokens, List<Word> words) {
        StringJoiner text = new StringJoiner(", ", "{", "}");
        for (int entry = 0; entry < Math.min(tokens.size(), ENTRIES_IN_A_MESSAGE); entry++) {
            int place = tokens.place(entry);
            int sum = place - net.places().size();
            text.add((sum < 0 ? net.places().get(place).name() : "$" + (sum + 1)) + ": " + tokens.count(entry));
        }
        if (tokens.size() > ENTRIES_IN_A_MESSAGE) {
            text.add("...");
        }
        for (Word word : words) {
            List<String> names = net.channels().get(word.channel()).messages();
            text.add(net.channels().get(word.channel()).name() + ": "
                    + word.messages().stream().map(names::get).toList());
        }
        return text.toString();
    }

    private void requireWords(List<Word> words) {
        for (Word word : words) {
            boolean known = word.channel() >= 0 && word.channel() < net.channels().size() && word.messages().stream()
                    .allMatch(m -> m >= 0 && m < net.channels().get(word.channel()).messages().size());
            if (!known) {
                throw new Flaw("the invariant speaks of a channel or message that the net lacks");
            }
            if (words.stream().filter(other -> other.channel() == word.channel()).count() > 1) {
                throw new Flaw("an excluded entry has two words for one channel");
            }
        }
    }

    private static void requirePlaces(Tokens tokens, int limit) {
        if (!tokens.isEmpty() && tokens.place(tokens.size() - 1) >= limit) {
            throw new Flaw("the invariant speaks of a place that the net lacks");
        }
    }
}
