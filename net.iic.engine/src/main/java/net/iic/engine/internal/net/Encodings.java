package net.iic.engine.internal.net;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;

/**
 * The ways to state a target, which differ in the sums that they track. A sum keeps the targets few: {@code a + b + ...
 * >= k} has very many minimal markings, and a conjunction of disjunctions has their product. But a sum forgets which
 * place has the token, and some proofs must know. Nothing tells beforehand which do, so there are alternatives.
 */
public final class Encodings {
    /** Up to this many minimal markings of a sum are listed: the proof then needs no further names. */
    private static final int FEW_MARKINGS = 16;
    /** Up to this many targets, disjunctions are multiplied out. */
    private static final int FEW_TARGETS = 256;
    /** Each sum is one more place on many transitions, and one more alternative; more are tracked only at need. */
    private static final int MOST_DISJUNCTIONS = 6;
    /** More targets than this take longer to list than most questions take to answer. */
    private static final int MOST_TARGETS = 600_000;
    private static final double VAST = 1e9;

    private final Net net;
    private final Condition target;
    private final Budget budget;
    private final Set<Tokens> large = new LinkedHashSet<>();
    private final Set<Tokens> disjunctions = new LinkedHashSet<>();
    private final Sums main;

    /** Takes time linear in the target, and in the net for each sum that it considers. */
    public Encodings(Net net, Condition target, Budget budget) {
        this.net = net;
        this.target = target;
        this.budget = budget;
        collect(target, false);
        List<Tokens> tracked = trackable(large);
        double listed = disjunctions.isEmpty() ? 0 : count(target, new Sums(net, tracked));
        disjunctions.removeIf(sum -> listed <= MOST_TARGETS && sum.size() == 2);
        if (listed > (disjunctions.size() <= MOST_DISJUNCTIONS ? FEW_TARGETS : MOST_TARGETS)) {
            disjunctions.removeAll(large);
            tracked.addAll(trackable(disjunctions));
        }
        main = new Sums(net, tracked);
    }

    /** Tells whether even the encoding with the fewest targets seems to have more than any heap holds. */
    public static boolean isVast(Net net, Condition target, Budget budget) {
        return count(target, new Sums(net)) > VAST && count(target, Sums.of(net, target, budget)) > VAST;
    }

    /** Returns the encoding with the fewest targets. */
    public Sums main() {
        return main;
    }

    /** Returns the encodings that list one sum of the main one, and then that which lists all; if that is feasible. */
    public List<Sums> alternatives() {
        List<Sums> alternatives = new ArrayList<>();
        int sums = main.weights().size();
        for (int listed = 0; listed < sums && sums > 1 && sums <= MOST_DISJUNCTIONS; listed++) {
            List<Tokens> others = new ArrayList<>(main.weights());
            others.remove(listed);
            alternatives.add(new Sums(net, others));
        }
        if (sums > 0) {
            alternatives.add(new Sums(net));
        }
        alternatives.removeIf(encoding -> targets(encoding) > MOST_TARGETS);
        return alternatives;
    }

    /** Returns an encoding that starts with some sums, and has those of the main one too if it cannot do without. */
    public Sums startingWith(List<Tokens> first) {
        Sums own = new Sums(net, first);
        if (targets(own) <= MOST_TARGETS) {
            return own;
        }
        List<Tokens> both = new ArrayList<>(first);
        main.weights().stream().filter(sum -> own.placeOf(sum) < 0).forEach(both::add);
        return new Sums(net, both);
    }

    /** Returns about how many targets an encoding has. */
    public double targets(Sums sums) {
        return count(target, sums);
    }

    private List<Tokens> trackable(Set<Tokens> sums) {
        List<Tokens> trackable = new ArrayList<>();
        for (Tokens sum : sums) {
            if (Sums.canTrack(net, sum, budget)) {
                trackable.add(sum);
            }
        }
        return trackable;
    }

    private void collect(Condition condition, boolean inConjunction) {
        budget.tick();
        if (condition instanceof Condition.AtLeast atom && minimalMarkings(atom) > FEW_MARKINGS) {
            large.add(atom.weights());
        }
        Tokens sum = inConjunction ? Sums.ofDisjunction(condition) : null;
        if (sum != null && sum.size() > 1) {
            disjunctions.add(sum);
        }
        for (Condition part : condition.parts()) {
            collect(part, inConjunction || condition instanceof Condition.All && condition.parts().size() > 1);
        }
    }

    private static double count(Condition condition, Sums sums) {
        if (condition instanceof Condition.AtLeast atom) {
            return atom.weights().size() == 1 || sums.placeOf(atom.weights()) >= 0 ? 1 : minimalMarkings(atom);
        }
        if (sums.placeOfDisjunction(condition) >= 0) {
            return 1;
        }
        boolean isAny = condition instanceof Condition.Any;
        double count = isAny ? 0 : 1;
        for (Condition part : condition.parts()) {
            count = Math.min(Long.MAX_VALUE, isAny ? count + count(part, sums) : count * count(part, sums));
        }
        return count;
    }

    /** An upper limit, which is exact if all weights are the same. */
    private static double minimalMarkings(Condition.AtLeast atom) {
        long lightest = Long.MAX_VALUE;
        for (int entry = 0; entry < atom.weights().size(); entry++) {
            lightest = Math.min(lightest, atom.weights().count(entry));
        }
        double tokens = Math.max(0, Math.ceil((double) atom.least() / lightest));
        double multisets = 1;
        for (int places = 1; places < atom.weights().size() && multisets < Long.MAX_VALUE; places++) {
            multisets = multisets * (tokens + places) / places;
        }
        return multisets;
    }
}
