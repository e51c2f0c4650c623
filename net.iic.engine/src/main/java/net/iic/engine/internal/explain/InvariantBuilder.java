package net.iic.engine.internal.explain;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.evidence.Invariant.Exclusion;
import net.iic.engine.internal.analysis.Facts;
import net.iic.engine.internal.analysis.KeptBounds;
import net.iic.engine.internal.ic3.UpwardClosedSet;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.NetHints;
import net.iic.engine.internal.net.NetState;
import net.iic.engine.internal.net.NetSystem;
import net.iic.engine.internal.net.Producers;
import net.iic.engine.internal.net.Question;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Tokens;

/**
 * Picks from all that is known, lemmas, bounds and facts, only what the proof needs: a reason for each target, then
 * a reason for each predecessor of a chosen entry, and so on. It looks at all rules, dead ones too, so the result
 * speaks of the net as it was written.
 */
public final class InvariantBuilder {
    private final Question question;
    private final Facts facts;
    private final KeptBounds bounds;
    private final Budget budget;
    private final NetSystem system;
    private final UpwardClosedSet<NetState> lemmas;
    private final UpwardClosedSet<NetState> chosen;
    private final ChosenFacts chosenFacts;
    private final KeptBounds chosenBounds;
    private final List<NetState> entries = new ArrayList<>();
    /** The rules whose guard is already outside the invariant. */
    private final boolean[] settled;
    private Consumer<NetState> beforePair;
    private int pairs;
    /** The predecessors along a family of transitions mostly have one reason. */
    private NetState lastWitness;

    /** The covering set, the facts and the bounds must together be inductive and exclude the targets. */
    public InvariantBuilder(Question question, List<NetState> coveringSet, Facts facts, KeptBounds bounds,
            Budget budget) {
        this.question = question;
        this.facts = facts;
        this.bounds = bounds;
        this.budget = budget;
        CompiledNet net = question.net();
        system = new NetSystem(net, net.rules(), budget);
        lemmas = new UpwardClosedSet<>(system, new NetHints(net), budget);
        coveringSet.forEach(lemmas::add);
        chosen = new UpwardClosedSet<>(system, new NetHints(net), budget);
        chosenFacts = new ChosenFacts(net.places());
        chosenBounds = new KeptBounds(net.places(), budget);
        settled = new boolean[net.rules().size()];
    }

    /**
     * Returns the invariant, or null if it takes more than {@code mostPairs} pairs; call it once.
     *
     * @param refuter is shown each state for which a pair is about to be chosen, and may add a bound that does instead
     */
    public Invariant build(long mostPairs, Consumer<NetState> refuter) {
        beforePair = refuter;
        question.targets().forEach(this::exclude);
        int nextEntry = 0;
        int nextBound = 0;
        while (nextEntry < entries.size() || nextBound < chosenBounds.all().size()) {
            if (pairs > mostPairs) {
                return null;
            }
            if (nextBound < chosenBounds.all().size()) {
                support(chosenBounds.all().get(nextBound++));
            } else {
                support(entries.get(nextEntry++));
            }
        }
        return withNeededSums();
    }

    /** Leaves out the tracked sums that neither a line nor a target mentions, and renumbers the others. */
    private Invariant withNeededSums() {
        int places = question.net().net().places().size();
        BitSet needed = new BitSet();
        if (question.net().places() > places) {
            question.targets().forEach(target -> noteSums(target.tokens(), places, needed));
            entries.forEach(entry -> noteSums(entry.tokens(), places, needed));
            chosenBounds.all().forEach(bound -> noteSums(bound.weights(), places, needed));
        }
        List<Tokens> sums = new ArrayList<>();
        int[] placeOfSum = new int[question.net().places() - places];
        for (int sum = needed.nextSetBit(0); sum >= 0; sum = needed.nextSetBit(sum + 1)) {
            placeOfSum[sum] = places + sums.size();
            sums.add(question.net().sums().weights().get(sum));
        }
        boolean same = sums.size() == placeOfSum.length;
        List<Exclusion> excluded = new ArrayList<>();
        for (NetState entry : entries) {
            excluded.add(new Exclusion(same ? entry.tokens() : Sums.renumber(entry.tokens(), places, placeOfSum),
                    entry.words()));
        }
        List<Bound> limits = new ArrayList<>();
        for (Bound bound : chosenBounds.all()) {
            limits.add(same ? bound : new Bound(Sums.renumber(bound.weights(), places, placeOfSum), bound.max()));
        }
        return new Invariant(sums, excluded, limits);
    }

    private static void noteSums(Tokens tokens, int places, BitSet sums) {
        for (int entry = tokens.size() - 1; entry >= 0 && tokens.place(entry) >= places; entry--) {
            sums.set(tokens.place(entry) - places);
        }
    }

    /** A rule that could raise a bound is one that was known to be dead. */
    private void support(Bound bound) {
        Producers.Cursor rules = system.producers().of(new NetState(bound.weights()));
        for (Rule rule = rules.next(); rule != null; rule = rules.next()) {
            budget.tick();
            if (!settled[rule.index()] && rule.mayRaise(bound.weights())) {
                settle(rule);
            }
        }
    }

    private void support(NetState entry) {
        Producers.Cursor rules = system.producers().of(entry);
        for (Rule rule = rules.next(); rule != null; rule = rules.next()) {
            budget.spend(4);
            if (settled[rule.index()]) {
                continue;
            }
            for (NetState predecessor : rule.before(entry, budget)) {
                if (entry.isBelow(predecessor) || isOutside(predecessor)) {
                    continue;
                }
                if (facts.blocker(rule.guard()) != null) {
                    settle(rule);
                } else {
                    choose(predecessor);
                }
            }
        }
    }

    private void settle(Rule rule) {
        exclude(new NetState(rule.guard()));
        settled[rule.index()] = true;
    }

    private void exclude(NetState state) {
        budget.tick();
        if (!isOutside(state)) {
            choose(state);
        }
    }

    private boolean isOutside(NetState state) {
        if (lastWitness != null && lastWitness.isBelow(state) || chosenFacts.isBelow(state.tokens(), budget)
                || chosenBounds.brokenBy(state.tokens()) != null) {
            return true;
        }
        lastWitness = chosen.witness(state);
        return lastWitness != null;
    }

    /** A dead place is the plainest reason; a bound comes next, as it seldom needs anything else. */
    private void choose(NetState state) {
        Tokens fact = facts.blocker(state.tokens());
        boolean isPair = fact != null && fact.total() == 2;
        if (isPair && bounds.brokenBy(state.tokens()) == null) {
            beforePair.accept(state);
        }
        Bound bound = fact != null && !isPair ? null : bounds.brokenBy(state.tokens());
        if (bound != null) {
            chosenBounds.add(bound);
            return;
        }
        pairs += isPair ? 1 : 0;
        NetState entry = fact != null ? new NetState(fact) : lemmas.witness(state);
        if (entry == null) {
            throw new IllegalStateException("nothing that is known excludes " + state);
        }
        if (fact != null) {
            chosenFacts.add(fact, budget);
        } else {
            chosen.add(entry);
        }
        entries.add(entry);
    }
}
