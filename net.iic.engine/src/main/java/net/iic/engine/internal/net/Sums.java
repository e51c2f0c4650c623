package net.iic.engine.internal.net;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Weighted sums of places that are tracked as further places. This is exact only if each transition changes the sum by
 * a fixed amount. {@link Encodings} chooses them. Immutable.
 */
public final class Sums {
    private final int firstPlace;
    private final List<Tokens> weights;
    private final Map<Tokens, Integer> placeOfSum = new HashMap<>();
    /** For each place of the net, what a token on it adds to the sums' places; null for nothing. */
    private final Tokens[] valuesOfPlace;

    /** Tracks nothing. */
    public Sums(Net net) {
        this(net, List.of());
    }

    /** Tracks some sums, each of which {@link #canTrack can be tracked}. */
    public Sums(Net net, List<Tokens> weights) {
        this.weights = List.copyOf(weights);
        firstPlace = net.places().size();
        valuesOfPlace = new Tokens[weights.isEmpty() ? 0 : firstPlace];
        Tokens.Builder[] values = new Tokens.Builder[valuesOfPlace.length];
        for (int sum = 0; sum < weights.size(); sum++) {
            Tokens members = weights.get(sum);
            placeOfSum.putIfAbsent(members, firstPlace + sum);
            for (int entry = 0; entry < members.size(); entry++) {
                int place = members.place(entry);
                values[place] = values[place] == null ? Tokens.builder() : values[place];
                values[place].add(firstPlace + sum, members.count(entry));
            }
        }
        for (int place = 0; place < values.length; place++) {
            valuesOfPlace[place] = values[place] == null ? null : values[place].build();
        }
    }

    /** Tracks the sums of a target's main encoding. */
    public static Sums of(Net net, Condition target, Budget budget) {
        return new Encodings(net, target, budget).main();
    }

    /** Tells whether each transition changes a sum by a fixed amount. */
    public static boolean canTrack(Net net, Tokens sum, Budget budget) {
        if (net.features().isEmpty()) {
            return true;
        }
        budget.spend(net.transitions().size());
        for (Transition transition : net.transitions()) {
            if (transition.isPlain()) {
                continue;
            }
            if (weigh(transition.withdraw(), sum) > 0) {
                return false;
            }
            for (Transfer transfer : transition.transfers()) {
                if (transfer.choices().stream().anyMatch(choice -> weigh(choice, sum) != sum.get(transfer.source()))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Returns the weighted sum of some tokens. */
    public static long weigh(Tokens tokens, Tokens weights) {
        Tokens fewer = tokens.size() <= weights.size() ? tokens : weights;
        Tokens more = fewer == tokens ? weights : tokens;
        long sum = 0;
        for (int entry = 0; entry < fewer.size(); entry++) {
            sum = Math.addExact(sum, Math.multiplyExact(fewer.count(entry), more.get(fewer.place(entry))));
        }
        return sum;
    }

    /** Moves the tokens on the i-th sum, of a net with so many places, to {@code placeOfSum[i]}. */
    public static Tokens renumber(Tokens tokens, int places, int[] placeOfSum) {
        Tokens.Builder moved = Tokens.builder();
        for (int entry = 0; entry < tokens.size(); entry++) {
            int place = tokens.place(entry);
            moved.add(place < places ? place : placeOfSum[place - places], tokens.count(entry));
        }
        return moved.build();
    }

    /** Returns the sum that is positive exactly where a disjunction of marked places holds, or else null. */
    static Tokens ofDisjunction(Condition condition) {
        if (!(condition instanceof Condition.Any)) {
            return null;
        }
        Tokens.Builder places = Tokens.builder();
        for (Condition part : condition.parts()) {
            if (!(part instanceof Condition.AtLeast atom) || atom.least() != 1) {
                return null;
            }
            for (int entry = 0; entry < atom.weights().size(); entry++) {
                places.add(atom.weights().place(entry), atom.weights().count(entry));
            }
        }
        return places.build();
    }

    /** Returns the weights of each sum, in the order of their places. */
    public List<Tokens> weights() {
        return weights;
    }

    /** Returns the place that stands for a sum, or -1. */
    public int placeOf(Tokens sum) {
        return weights.isEmpty() ? -1 : placeOfSum.getOrDefault(sum, -1);
    }

    /** Returns the place whose tokens stand for a disjunction, or -1. */
    int placeOfDisjunction(Condition condition) {
        Tokens sum = weights.isEmpty() ? null : ofDisjunction(condition);
        return sum == null ? -1 : placeOf(sum);
    }

    /** Returns tokens of the net with the value of each sum added on its place. */
    public Tokens extend(Tokens tokens) {
        Tokens.Builder values = null;
        for (int entry = 0; entry < tokens.size() && !weights.isEmpty(); entry++) {
            Tokens ofOne = valuesOfPlace[tokens.place(entry)];
            if (ofOne != null) {
                if (tokens.size() == 1 && tokens.count(0) == 1) {
                    return tokens.plus(ofOne);
                }
                values = values == null ? Tokens.builder() : values;
                for (int sum = 0; sum < ofOne.size(); sum++) {
                    values.add(ofOne.place(sum), Math.multiplyExact(ofOne.count(sum), tokens.count(entry)));
                }
            }
        }
        return values == null ? tokens : tokens.plus(values.build());
    }
}
