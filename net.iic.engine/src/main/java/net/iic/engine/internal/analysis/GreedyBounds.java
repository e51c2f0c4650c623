package net.iic.engine.internal.analysis;

import java.util.Arrays;
import java.util.List;

import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.model.Tokens;

/**
 * Guesses a bound without a linear program. It starts with weight on the places of a marking; whenever an effect
 * would raise the sum, one of the places that it lowers gets the missing weight. This follows a token along a ring of
 * any length in linear time, where the simplex method takes quadratic time.
 */
final class GreedyBounds {
    private static final long HEAVIEST = 1 << 10;
    /** First come the effects that leave no choice, then choices that keep the limit, then those that raise it. */
    private static final int FORCED = 0;
    private static final int FREE = 1;
    private static final int COSTLY = 2;
    private static final int STAGES = 3;

    private final CompiledNet net;
    private final List<Effect> effects;
    private final int[][] raisers;
    private final int[][] lowerers;
    private final Budget budget;
    private final long[] weights;
    private final IntList weighted = new IntList();
    /** The effects to look at again, for each stage; a choice made later is better informed. */
    private final IntSet[] agendas = new IntSet[STAGES];

    GreedyBounds(CompiledNet net, List<Effect> effects, int[][] raisers, int[][] lowerers, Budget budget) {
        this.net = net;
        this.effects = effects;
        this.raisers = raisers;
        this.budget = budget;
        this.lowerers = lowerers;
        weights = new long[net.places()];
        Arrays.setAll(agendas, stage -> new IntSet(effects.size()));
    }

    /** Returns weights that no effect raises and that the marking exceeds, or null if a little work finds none. */
    Tokens guess(Tokens marking, long units) {
        long end = budget.work() + units;
        double surplus = 0;
        for (int entry = 0; entry < marking.size(); entry++) {
            if (!net.isOpen(marking.place(entry))) {
                surplus += raise(marking.place(entry), 1, marking);
            }
        }
        for (int stage = nextStage(); surplus > 0 && stage < STAGES; stage = nextStage()) {
            int index = agendas[stage].get(agendas[stage].size() - 1);
            agendas[stage].remove(index);
            Tokens lowered = effects.get(index).lowered();
            long excess = excess(effects.get(index));
            if (excess > 0 && stage == FORCED && lowered.size() > 1) {
                agendas[FREE].add(index);
            } else if (excess > 0) {
                int entry = payer(index, marking);
                if (entry < 0 || excess > HEAVIEST || budget.work() > end) {
                    surplus = 0;
                } else if (stage == FREE && net.mostInitially(lowered.place(entry)) > 0) {
                    agendas[COSTLY].add(index);
                } else {
                    surplus += raise(lowered.place(entry), (excess - 1) / lowered.count(entry) + 1, marking);
                }
            }
        }
        Tokens found = takeWeights();
        return surplus > 0 ? found : null;
    }

    private int nextStage() {
        int stage = FORCED;
        while (stage < STAGES && agendas[stage].size() == 0) {
            stage++;
        }
        return stage;
    }

    /** Returns by how much the marking's weight grows more than that of the initial markings. */
    private double raise(int place, long amount, Tokens marking) {
        if (weights[place] == 0) {
            weighted.add(place);
        }
        weights[place] += amount;
        budget.spend(10 + 2L * raisers[place].length);
        for (int effect : raisers[place]) {
            agendas[FORCED].add(effect);
        }
        return (double) amount * (marking.get(place) - net.mostInitially(place));
    }

    /** Chooses the place that adds least to the limit, and then the one whose other takers need the weight most. */
    private int payer(int effect, Tokens marking) {
        Tokens lowered = effects.get(effect).lowered();
        int best = -1;
        double bestScore = Double.NEGATIVE_INFINITY;
        for (int entry = 0; entry < lowered.size(); entry++) {
            int place = lowered.place(entry);
            double needy = 0;
            for (int slot = 0; lowered.size() > 1 && slot < lowerers[place].length; slot++) {
                int taker = lowerers[place][slot];
                needy += taker == effect || excess(effects.get(taker)) > 0 ? 1 : 0;
            }
            double score = needy / (lowerers[place].length + 1) - net.mostInitially(place)
                    - (weights[place] > 0 && marking.get(place) == 0 ? 1 : 0);
            if (!net.isOpen(place) && weights[place] < HEAVIEST && score > bestScore) {
                best = entry;
                bestScore = score;
            }
        }
        return best;
    }

    private long excess(Effect effect) {
        budget.spend(4 + 2L * (effect.raised().size() + effect.lowered().size()));
        return (long) (weigh(effect.raised()) - weigh(effect.lowered()));
    }

    private double weigh(Tokens tokens) {
        double sum = 0;
        for (int entry = 0; entry < tokens.size(); entry++) {
            sum += (double) tokens.count(entry) * weights[tokens.place(entry)];
        }
        return sum;
    }

    private Tokens takeWeights() {
        Tokens.Builder found = Tokens.builder();
        while (!weighted.isEmpty()) {
            int place = weighted.pop();
            found.add(place, weights[place]);
            weights[place] = 0;
        }
        for (IntSet agenda : agendas) {
            agenda.clear();
        }
        return found.build();
    }
}
