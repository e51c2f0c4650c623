package net.iic.engine.internal.analysis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import net.iic.engine.internal.lp.DualSimplex.Status;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.Markings;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.LongSet;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

/**
 * Guesses a bound that weighs alike all places that look alike. Colour refinement finds such classes, as in Grohe,
 * Kersting, Mladenov and Selman, "Dimension Reduction via Colour Refinement" (ESA 2014), and the marking equation is
 * solved with each class as one place. A family of any size then costs a few passes over the net.
 *
 * <p>Any partition gives sound bounds. Refinement is cut short, since one odd process in a ring would in the end give
 * each place a class of its own.
 */
final class SymmetricBounds {
    private static final int MOST_ROUNDS = 4;
    /** With fewer places in a class on average, the small program is no easier than the whole. */
    private static final int LEAST_REDUCTION = 4;

    private final CompiledNet net;
    private final List<Effect> effects;
    private final Tokens marking;
    private final Budget budget;
    private long[] colours;

    private SymmetricBounds(CompiledNet net, List<Effect> effects, Tokens marking, Budget budget) {
        this.net = net;
        this.effects = effects;
        this.marking = marking;
        this.budget = budget;
        colours = Markings.dense(marking, net.places());
        for (int place = 0; place < colours.length; place++) {
            colours[place] = mix(mix(colours[place] + 1) + net.mostInitially(place));
        }
    }

    /** Returns weights that probably no effect raises and that the marking exceeds, or null. */
    static Tokens guess(CompiledNet net, List<Effect> effects, Tokens marking, long units, Budget budget) {
        SymmetricBounds search = new SymmetricBounds(net, effects, marking, budget);
        int[] classOf = new int[net.places()];
        Tokens weights = null;
        int known = 0;
        for (int round = 0; round < MOST_ROUNDS && weights == null; round++) {
            search.refine();
            int classes = search.number(classOf);
            if (classes == known || classes > net.places() / LEAST_REDUCTION) {
                break;
            }
            known = classes;
            weights = search.solve(classOf, classes, units);
        }
        return weights;
    }

    /** Colours each place by its colour and those of its effects, and these by the colours of their places. */
    private void refine() {
        long[] refined = colours.clone();
        for (Effect effect : effects) {
            long colour = mix(effect.hash(colours));
            spread(effect.raised(), colour, refined);
            spread(effect.lowered(), ~colour, refined);
        }
        for (int place = 0; place < refined.length; place++) {
            refined[place] = mix(refined[place]);
        }
        colours = refined;
    }

    private void spread(Tokens arcs, long colour, long[] refined) {
        budget.spend(4 + 4L * arcs.size());
        for (int entry = 0; entry < arcs.size(); entry++) {
            refined[arcs.place(entry)] += mix(colour + arcs.count(entry));
        }
    }

    private int number(int[] classOf) {
        budget.spend(10L * classOf.length);
        Map<Long, Integer> numbers = new HashMap<>();
        for (int place = 0; place < classOf.length; place++) {
            Integer number = numbers.putIfAbsent(colours[place], numbers.size());
            classOf[place] = number == null ? numbers.size() - 1 : number;
        }
        return numbers.size();
    }

    private Tokens solve(int[] classOf, int classes, long units) {
        long[] supply = new long[classes];
        for (int place = 0; place < classOf.length; place++) {
            long sum = supply[classOf[place]] + net.mostInitially(place);
            supply[classOf[place]] = sum < 0 ? Place.ANY : sum;
        }
        List<Effect> merged = new ArrayList<>();
        LongSet seen = new LongSet();
        for (Effect effect : effects) {
            budget.spend(16);
            if (seen.add(effect.hash(colours))) {
                merged.add(Effect.of(Tokens.NONE, merge(effect.lowered(), classOf), merge(effect.raised(), classOf)));
            }
        }
        MarkingEquation equation = new MarkingEquation(supply, merged, budget);
        equation.setDemand(merge(marking, classOf));
        Tokens ofClass = equation.simplex().solve(units) == Status.INFEASIBLE ? equation.weights() : null;
        if (ofClass == null) {
            return null;
        }
        Tokens.Builder weights = Tokens.builder();
        for (int place = 0; place < classOf.length; place++) {
            weights.add(place, ofClass.get(classOf[place]));
        }
        return weights.build();
    }

    private static Tokens merge(Tokens tokens, int[] classOf) {
        Tokens.Builder merged = Tokens.builder();
        for (int entry = 0; entry < tokens.size(); entry++) {
            merged.add(classOf[tokens.place(entry)], tokens.count(entry));
        }
        return merged.build();
    }

    private static long mix(long number) {
        long mixed = (number ^ number >>> 31) * 0x9E3779B97F4A7C15L;
        return (mixed ^ mixed >>> 29) * 0xBF58476D1CE4E5B9L;
    }
}
