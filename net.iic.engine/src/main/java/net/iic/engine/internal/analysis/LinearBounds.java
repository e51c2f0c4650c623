package net.iic.engine.internal.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.internal.lp.DualSimplex.Status;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Effect;
import net.iic.engine.internal.net.PlaceIndex;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.IntSet;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;

/**
 * Finds linear bounds on demand: for a marking a, weights y &gt;= 0 that no live rule raises, with y a &gt; y m0. They
 * exist exactly if the marking equation for a has no solution. The solver only guesses; a guess is turned into
 * integers and checked exactly before it is kept.
 *
 * <p>A transfer is no fixed effect, so each of its choices must not raise the weights by itself. Ceilings and channels
 * only keep steps from happening, and do not matter here.
 */
public final class LinearBounds {
    private final CompiledNet net;
    private final KeptBounds kept;
    private final Consumer<Bound> listener;
    private final Budget budget;
    private final List<Effect> effects = new ArrayList<>();
    private final int[][] raisers;
    /** The effects whose guard a kept bound excludes, and those whose guard has been tried. */
    private final boolean[] dead;
    private final boolean[] tried;
    private final IntSet weighed;
    private boolean anyDead;
    private int[][] lowerers;
    private GreedyBounds greedy;
    private MarkingEquation equation;

    /**
     * Adds what it finds to {@code kept}; the bounds hold if the rules that are left out never fire.
     *
     * @param listener hears of each bound that rests on no other
     */
    public LinearBounds(CompiledNet net, List<Rule> live, KeptBounds kept, Consumer<Bound> listener, Budget budget) {
        this.net = net;
        this.listener = listener;
        this.kept = kept;
        this.budget = budget;
        for (Rule rule : live) {
            if (rule.transfers()) {
                addEffectsOfTransfers(rule);
            } else {
                effects.add(rule.effect());
            }
        }
        raisers = PlaceIndex.of(net.places(), effects, Effect::raised, budget);
        dead = new boolean[effects.size()];
        tried = new boolean[effects.size()];
        weighed = new IntSet(effects.size());
    }

    /** The tokens that the guard guarantees on a source without a choice are part of the fixed effect. */
    private void addEffectsOfTransfers(Rule rule) {
        Effect fixed = rule.effect();
        Tokens consume = fixed.lowered().plus(rule.transition().withdraw());
        Tokens produce = fixed.raised();
        for (Transfer transfer : rule.transition().transfers()) {
            long guaranteed = fixed.guard().get(transfer.source()) - fixed.lowered().get(transfer.source());
            for (Tokens choice : transfer.choices()) {
                budget.tick();
                Effect move = Effect.of(fixed.guard(), Tokens.of(transfer.source(), 1), choice);
                effects.add(move);
                if (guaranteed > 0 && transfer.choices().size() == 1) {
                    consume = consume.plus(move.times(guaranteed).lowered());
                    produce = produce.plus(move.times(guaranteed).raised());
                }
            }
        }
        effects.add(Effect.of(fixed.guard(), consume, produce));
    }

    /** Tries a quick guess at a bound that a marking breaks, with about so much work; tells whether one is kept. */
    public boolean refuteGreedily(Tokens marking, long units) {
        greedy = greedy == null ? new GreedyBounds(net, effects, raisers, lowerers(), budget) : greedy;
        return keepIfExact(greedy.guess(marking, units), marking);
    }

    /** Tries a bound that is one sequential process, with about so much work. */
    public boolean refuteByStateMachine(Tokens marking, long units) {
        return keepIfExact(new StateMachineBounds(net, effects, raisers, lowerers(), marking, budget).guess(units),
                marking);
    }

    private int[][] lowerers() {
        lowerers = lowerers == null ? PlaceIndex.of(net.places(), effects, Effect::lowered, budget) : lowerers;
        return lowerers;
    }

    /** Tries a bound that weighs similar places alike; this takes a few passes over the net, and so much more work. */
    public boolean refuteBySymmetry(Tokens marking, long units) {
        try {
            return keepIfExact(SymmetricBounds.guess(net, effects, marking, units, budget), marking);
        } catch (ArithmeticException tooLarge) {
            return false;
        }
    }

    /** Looks for a bound that a marking breaks, with about so much work. */
    public Attempt refute(Tokens marking, long units) {
        equation = equation == null ? new MarkingEquation(net.mostInitially(), effects, budget) : equation;
        equation.setDemand(marking);
        Status status = equation.simplex().solve(units);
        if (status == Status.UNFINISHED) {
            return Attempt.UNFINISHED;
        }
        boolean found = status == Status.INFEASIBLE && keepIfExact(equation.weights(), marking);
        return found ? Attempt.FOUND : Attempt.NONE;
    }

    /**
     * Like {@link #refute}, but does not accept a solution that fires a rule whose guard can itself be refuted. IC3
     * would learn as much, but one token at a time.
     *
     * @param extraUnits the work that may go into that, after the first solution
     */
    public Attempt refuteThoroughly(Tokens marking, long units, long extraUnits) {
        Attempt attempt = refute(marking, units);
        long end = budget.work() + extraUnits;
        while (attempt == Attempt.NONE && banDeadColumns(equation.simplex().support(), end)) {
            attempt = refute(marking, end - budget.work()) == Attempt.FOUND ? Attempt.FOUND : Attempt.NONE;
        }
        return attempt;
    }

    private boolean banDeadColumns(int[] columns, long end) {
        boolean banned = false;
        for (int column : columns) {
            IntList sharers = equation.effectsOf(column);
            int next = 0;
            while (next < sharers.size() && isDead(sharers.get(next), end)) {
                next++;
            }
            banned |= next == sharers.size() && equation.simplex().ban(column);
        }
        return banned && budget.work() < end;
    }

    private boolean isDead(int effect, long end) {
        if (!tried[effect] && budget.work() < end) {
            Tokens guard = effects.get(effect).guard();
            Attempt attempt = kept.brokenBy(guard) != null ? Attempt.FOUND : refute(guard, end - budget.work());
            tried[effect] = attempt != Attempt.UNFINISHED;
            dead[effect] = attempt == Attempt.FOUND;
            anyDead |= dead[effect];
        }
        return dead[effect];
    }

    private boolean keepIfExact(Tokens weights, Tokens marking) {
        try {
            if (weights == null || Sums.weigh(marking, weights) <= net.mostInitially(weights)
                    || !isNeverRaised(weights)) {
                return false;
            }
        } catch (ArithmeticException tooLarge) {
            return false;
        }
        Bound bound = new Bound(weights, net.mostInitially(weights));
        kept.add(bound);
        if (!anyDead) {
            listener.accept(bound);
        }
        return true;
    }

    private boolean isNeverRaised(Tokens weights) {
        weighed.clear();
        for (int entry = 0; entry < weights.size(); entry++) {
            for (int index : raisers[weights.place(entry)]) {
                Effect effect = effects.get(index);
                budget.tick();
                if (!dead[index] && weighed.add(index)
                        && Sums.weigh(effect.raised(), weights) > Sums.weigh(effect.lowered(), weights)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** How the search for a bound ended. */
    public enum Attempt {
        /** A bound that the marking breaks is now kept. */
        FOUND,
        /** There is none, as far as the solver can tell. */
        NONE,
        /** The work ran out. */
        UNFINISHED
    }
}
