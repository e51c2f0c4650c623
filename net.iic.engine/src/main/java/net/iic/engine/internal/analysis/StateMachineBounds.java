package net.iic.engine.internal.analysis;

import java.util.List;

import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Tokens;

/**
 * Guesses a bound that is one sequential process: a set of places, each of weight one, of which no effect takes two or
 * fills two. So a place in the set rules out all that share a side of an effect with it, which forces most further
 * choices; the few that remain are tried in turn. Nets that are products of automata have such bounds, and so many
 * transitions for their places that the simplex method takes thousands of long pivots.
 */
final class StateMachineBounds {
    private static final byte FREE = 0;
    private static final byte IN = 1;
    private static final byte OUT = 2;

    private final CompiledNet net;
    private final List<Effect> effects;
    private final int[][] raisers;
    private final int[][] lowerers;
    private final Tokens marking;
    private final Budget budget;
    private final byte[] value;
    /** The places that have a value, in the order in which they got it, and the positions of those that were chosen. */
    private final IntList trail = new IntList();
    private final IntList choices = new IntList();
    /** A place that the last propagation could use, but did not have to; or -1. */
    private int candidate;

    StateMachineBounds(CompiledNet net, List<Effect> effects, int[][] raisers, int[][] lowerers, Tokens marking,
            Budget budget) {
        this.net = net;
        this.effects = effects;
        this.raisers = raisers;
        this.lowerers = lowerers;
        this.marking = marking;
        this.budget = budget;
        value = new byte[net.places()];
    }

    /** Returns weights that no effect raises and that the marking exceeds, or null if so much work finds none. */
    Tokens guess(long units) {
        long end = budget.work() + units;
        for (int entry = 0; entry < marking.size(); entry++) {
            if (!net.isOpen(marking.place(entry))) {
                assign(marking.place(entry), IN);
            }
        }
        for (int entry = 0; entry < marking.size(); entry++) {
            excludeRivals(marking.place(entry));
        }
        while (budget.work() < end) {
            int before = trail.size();
            if (!propagate()) {
                if (!backtrack()) {
                    return null;
                }
            } else if (trail.size() == before) {
                if (candidate < 0) {
                    return members();
                }
                choices.add(trail.size());
                include(candidate);
            }
        }
        return null;
    }

    /** Looks once at each effect that raises a member, and tells whether the set can still become a bound. */
    private boolean propagate() {
        candidate = -1;
        double surplus = 0;
        for (int position = 0; position < trail.size(); position++) {
            int place = trail.get(position);
            if (value[place] == IN) {
                surplus += marking.get(place) - (double) net.mostInitially(place);
                if (surplus <= 0 && position >= marking.size()) {
                    return false;
                }
                for (int effect : raisers[place]) {
                    if (!pay(effects.get(effect))) {
                        return false;
                    }
                }
            }
        }
        return surplus > 0;
    }

    /** Includes the place that an effect must take from if there is just one; tells whether there is any. */
    private boolean pay(Effect effect) {
        Tokens lowered = effect.lowered();
        budget.spend(4 + lowered.size() + effect.raised().size());
        if (weigh(effect.raised()) <= weigh(lowered)) {
            return true;
        }
        int options = 0;
        int option = -1;
        for (int entry = 0; entry < lowered.size(); entry++) {
            if (value[lowered.place(entry)] == FREE && !net.isOpen(lowered.place(entry))) {
                options++;
                option = lowered.place(entry);
            }
        }
        if (options == 1) {
            include(option);
        } else if (candidate < 0) {
            candidate = option;
        }
        return options > 0;
    }

    private double weigh(Tokens tokens) {
        double sum = 0;
        for (int entry = 0; entry < tokens.size(); entry++) {
            sum += value[tokens.place(entry)] == IN ? tokens.count(entry) : 0;
        }
        return sum;
    }

    private void include(int place) {
        assign(place, IN);
        excludeRivals(place);
    }

    private void excludeRivals(int place) {
        for (int effect : raisers[place]) {
            exclude(effects.get(effect).raised());
        }
        for (int effect : lowerers[place]) {
            exclude(effects.get(effect).lowered());
        }
    }

    private void exclude(Tokens places) {
        budget.spend(2 + places.size());
        for (int entry = 0; entry < places.size(); entry++) {
            if (value[places.place(entry)] == FREE) {
                assign(places.place(entry), OUT);
            }
        }
    }

    private void assign(int place, byte membership) {
        value[place] = membership;
        trail.add(place);
    }

    /** Reverses the last choice, and tells whether there was one. */
    private boolean backtrack() {
        if (choices.isEmpty()) {
            return false;
        }
        int position = choices.pop();
        int chosen = trail.get(position);
        while (trail.size() > position) {
            value[trail.pop()] = FREE;
        }
        assign(chosen, OUT);
        return true;
    }

    private Tokens members() {
        Tokens.Builder members = Tokens.builder();
        for (int position = 0; position < trail.size(); position++) {
            members.add(trail.get(position), value[trail.get(position)] == IN ? 1 : 0);
        }
        return members.build();
    }
}
