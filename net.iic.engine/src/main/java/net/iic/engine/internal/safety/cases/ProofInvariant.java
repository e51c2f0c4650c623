package net.iic.engine.internal.safety.cases;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import net.iic.engine.Engine;
import net.iic.engine.Options;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.coverability.Portfolio;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Tokens;

/** Collects what a proof by cases takes from coverability, and makes one invariant of it. */
public final class ProofInvariant {
    private final NetAnalyses analyses;
    private final int[] live;
    private final List<Invariant> parts = new ArrayList<>();
    private final List<Condition> excluded = new ArrayList<>();
    private final List<LinearForm> neverRaised = new ArrayList<>();

    ProofInvariant(NetAnalyses analyses, int[] live) {
        this.analyses = analyses;
        this.live = live;
    }

    /** Returns the conjunction of terms that ask for tokens and messages. */
    public static Condition conjunction(List<Term> terms) {
        List<Condition> parts = new ArrayList<>();
        for (Term term : terms) {
            parts.add(term instanceof Term.AtLeast atom ? new Condition.AtLeast(atom.sum().side(1), atom.least())
                    : new Condition.Contains(((Term.Contains) term).word()));
        }
        return new Condition.All(parts);
    }

    void include(Invariant invariant) {
        parts.add(invariant);
    }

    void exclude(List<Term> terms) {
        excluded.add(conjunction(terms));
    }

    /** The dead transitions that would raise a sum, or change it at all, must be shown dead. */
    void protect(LinearForm sum, boolean againstAnyChange) {
        neverRaised.add(sum);
        if (againstAnyChange) {
            neverRaised.add(sum.dividedBy(-1));
        }
    }

    Invariant build(Budget budget) {
        CompiledNet net = analyses.compiled(budget);
        if (!neverRaised.isEmpty() && live.length < net.rules().size()) {
            for (Tokens guard : guardsInTheWay(net, budget)) {
                excluded.add(Condition.covers(guard));
            }
        }
        if (!excluded.isEmpty()) {
            Options options = Options.defaults().withEngine(Engine.IC3);
            Portfolio portfolio = new Portfolio(analyses, new Condition.Any(excluded), options, budget);
            parts.add((Invariant) portfolio.solve(budget).evidence(budget));
        }
        return parts.size() == 1 ? parts.get(0) : merged(net.places());
    }

    private Set<Tokens> guardsInTheWay(CompiledNet net, Budget budget) {
        BitSet dead = new BitSet();
        dead.set(0, net.rules().size());
        for (int transition : live) {
            dead.clear(transition);
        }
        Incidence ofDead = new Incidence(net, dead.stream().toArray(), budget);
        BitSet raising = new BitSet();
        for (LinearForm sum : neverRaised) {
            long[] effects = ofDead.effectsOn(sum, budget);
            for (int column = 0; column < effects.length; column++) {
                if (effects[column] > 0) {
                    raising.set(column);
                }
            }
        }
        IntList inTheWay = new IntList();
        for (int column = raising.nextSetBit(0); column >= 0; column = raising.nextSetBit(column + 1)) {
            for (int transition : ofDead.transitionsOf(column)) {
                inTheWay.add(transition);
            }
        }
        Set<Tokens> guards = new LinkedHashSet<>();
        for (int transition : ofDead.transitions()) {
            if (net.rules().get(transition).transfers()) {
                inTheWay.add(transition);
            }
        }
        for (int index = 0; index < inTheWay.size(); index++) {
            guards.add(net.rules().get(inTheWay.get(index)).guard());
        }
        return guards;
    }

    /** The conjunction of inductive invariants is one too; only their sums need new numbers. */
    private Invariant merged(int places) {
        List<Tokens> sums = new ArrayList<>();
        Set<Invariant.Exclusion> entries = new LinkedHashSet<>();
        Set<Invariant.Bound> bounds = new LinkedHashSet<>();
        for (Invariant part : parts) {
            int[] number = new int[part.sums().size()];
            for (int sum = 0; sum < number.length; sum++) {
                if (!sums.contains(part.sums().get(sum))) {
                    sums.add(part.sums().get(sum));
                }
                number[sum] = places + sums.indexOf(part.sums().get(sum));
            }
            for (Invariant.Exclusion entry : part.excluded()) {
                entries.add(new Invariant.Exclusion(renumbered(entry.tokens(), places, number), entry.words()));
            }
            for (Invariant.Bound bound : part.bounds()) {
                bounds.add(new Invariant.Bound(renumbered(bound.weights(), places, number), bound.max()));
            }
        }
        return new Invariant(sums, new ArrayList<>(entries), new ArrayList<>(bounds));
    }

    private static Tokens renumbered(Tokens tokens, int places, int[] numberOfSum) {
        Tokens.Builder renumbered = Tokens.builder();
        for (int entry = 0; entry < tokens.size(); entry++) {
            int place = tokens.place(entry);
            renumbered.add(place < places ? place : numberOfSum[place - places], tokens.count(entry));
        }
        return renumbered.build();
    }
}
