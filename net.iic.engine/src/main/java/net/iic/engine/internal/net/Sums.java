package net.iic.engine.internal.net;

import java.util.ArrayList;
import java.util.Collections;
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
 * The sums of a target that are tracked as further places, because {@code a + b + ... >= k} has too many minimal
 * markings to list. This is exact only if each transition changes the sum by a fixed amount.
 */
public final class Sums {
    /** Up to this many minimal markings are listed: that keeps the net as it is, and the proof in its words. */
    private static final int MOST_TO_LIST = 16;

    private final int firstPlace;
    private final List<Tokens> weights = new ArrayList<>();
    private final Map<Tokens, Integer> placeOfSum = new HashMap<>();
    private final Map<Integer, List<Integer>> sumsByPlace = new HashMap<>();

    /** Tracks nothing. */
    public Sums(Net net) {
        firstPlace = net.places().size();
    }

    /** Tracks those sums of a target for which it pays and is exact. */
    public static Sums of(Net net, Condition target, Budget budget) {
        Sums sums = new Sums(net);
        sums.collect(net, target, budget);
        return sums;
    }

    private void collect(Net net, Condition condition, Budget budget) {
        budget.tick();
        if (condition instanceof Condition.AtLeast atom && hasManyMinimalMarkings(atom)
                && !placeOfSum.containsKey(atom.weights()) && changesByFixedAmounts(net, atom.weights(), budget)) {
            placeOfSum.put(atom.weights(), firstPlace + weights.size());
            for (int entry = 0; entry < atom.weights().size(); entry++) {
                sumsByPlace.computeIfAbsent(atom.weights().place(entry), key -> new ArrayList<>()).add(weights.size());
            }
            weights.add(atom.weights());
        }
        for (Condition part : condition.parts()) {
            collect(net, part, budget);
        }
    }

    private static boolean hasManyMinimalMarkings(Condition.AtLeast atom) {
        long lightest = Long.MAX_VALUE;
        for (int entry = 0; entry < atom.weights().size(); entry++) {
            lightest = Math.min(lightest, atom.weights().count(entry));
        }
        double tokens = Math.ceil((double) atom.least() / lightest);
        double multisets = 1;
        for (int places = 1; places < atom.weights().size() && multisets <= MOST_TO_LIST; places++) {
            multisets = multisets * (tokens + places) / places;
        }
        return atom.least() > 0 && multisets > MOST_TO_LIST;
    }

    private static boolean changesByFixedAmounts(Net net, Tokens sum, Budget budget) {
        budget.spend(net.transitions().size());
        for (Transition transition : net.transitions()) {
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
        long sum = 0;
        for (int entry = 0; entry < tokens.size(); entry++) {
            sum = Math.addExact(sum, Math.multiplyExact(tokens.count(entry), weights.get(tokens.place(entry))));
        }
        return sum;
    }

    /** Returns the weights of each sum, in the order of their places. */
    public List<Tokens> weights() {
        return Collections.unmodifiableList(weights);
    }

    /** Returns the place that stands for a sum, or -1. */
    int placeOf(Tokens sum) {
        return weights.isEmpty() ? -1 : placeOfSum.getOrDefault(sum, -1);
    }

    /** Returns tokens of the net with the value of each sum added on its place. */
    public Tokens extend(Tokens tokens) {
        if (weights.isEmpty()) {
            return tokens;
        }
        Tokens.Builder values = Tokens.builder();
        for (int entry = 0; entry < tokens.size(); entry++) {
            for (int sum : sumsByPlace.getOrDefault(tokens.place(entry), List.of())) {
                long weight = weights.get(sum).get(tokens.place(entry));
                values.add(firstPlace + sum, Math.multiplyExact(weight, tokens.count(entry)));
            }
        }
        return tokens.plus(values.build());
    }
}
