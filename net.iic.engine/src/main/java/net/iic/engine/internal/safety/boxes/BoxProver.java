package net.iic.engine.internal.safety.boxes;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import net.iic.engine.Engine;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.exact.ExactReplay;
import net.iic.engine.internal.exact.Target;
import net.iic.engine.internal.ic3.Provers;
import net.iic.engine.internal.ic3.UpwardClosedSet;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.internal.safety.cases.Candidate;
import net.iic.engine.internal.safety.cases.Fact;
import net.iic.engine.internal.safety.cases.Incidence;
import net.iic.engine.wsts.Outcome;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/** Runs IC3 on one box of a target after another. What it proves for one box it knows for all that follow. */
public final class BoxProver {
    private final CompiledNet net;
    private final Target target;
    private final Budget budget;
    private final BoxSystem system;
    private final BoxHints hints;
    /** With the dead transitions too, as the checker sees the net. */
    private BoxSystem wholeSystem;

    /** Searches with the transitions of an incidence matrix. All its work is reported to this budget. */
    public BoxProver(NetAnalyses analyses, Incidence incidence, Target target, Budget budget) {
        this.target = target;
        this.budget = budget;
        net = analyses.compiled(budget);
        system = new BoxSystem(net, incidence.transitions(), budget);
        hints = new BoxHints(analyses, system, incidence, budget);
    }

    /** Returns IC3 for a box in which all comparisons of a candidate hold. */
    public Technique<CaseOutcome> start(Candidate candidate) {
        Box box = boxOf(candidate);
        return Provers.create(Engine.IC3, system, List.of(box), hints, budget).map(outcome ->
                outcome instanceof Outcome.Path<Box> path ? follow(path)
                        : new CaseOutcome.Refuted(extract(box, ((Outcome.CoveringSet<Box>) outcome).excluded())));
    }

    /** Returns the lower limits of that box. */
    public static List<Term> corner(Candidate candidate) {
        return Box.above(boxOf(candidate).corner()).terms();
    }

    /** A comparison of several places is no box, so they are held near their values in the whole solution. */
    private static Box boxOf(Candidate candidate) {
        int places = candidate.marking().length;
        long[] least = new long[places];
        long[] most = new long[places];
        Arrays.fill(most, Box.ANY);
        for (Term term : candidate.terms()) {
            if (term instanceof Term.AtLeast atom && atom.sum().size() == 1) {
                int place = atom.sum().place(0);
                least[place] = atom.sum().weight(0) > 0 ? Math.max(least[place], atom.least()) : least[place];
                most[place] = atom.sum().weight(0) < 0 ? Math.min(most[place], -atom.least()) : most[place];
            } else if (term instanceof Term.AtLeast atom) {
                confine(atom, candidate.marking(), least, most);
            }
        }
        Box.Builder box = new Box.Builder(places);
        for (int place = 0; place < places; place++) {
            box.add(place, least[place], most[place]);
        }
        return box.build();
    }

    private static void confine(Term.AtLeast atom, double[] marking, long[] least, long[] most) {
        LinearForm sum = atom.sum();
        long spare = Math.negateExact(atom.least());
        for (int entry = 0; entry < sum.size(); entry++) {
            spare = Math.addExact(spare, Math.multiplyExact(sum.weight(entry), (long) marking[sum.place(entry)]));
        }
        if (spare < 0) {
            throw Stopped.of(new ArithmeticException());
        }
        for (int entry = 0; entry < sum.size(); entry++) {
            int place = sum.place(entry);
            long weight = sum.weight(entry);
            long tokens = (long) marking[place];
            long leeway = weight > 0 ? Math.min(tokens, spare / weight) : spare / -weight;
            spare -= leeway * Math.abs(weight);
            if (weight > 0) {
                least[place] = Math.max(least[place], tokens - leeway);
            } else {
                most[place] = Math.min(most[place], Math.addExact(tokens, leeway));
            }
        }
    }

    private CaseOutcome follow(Outcome.Path<Box> path) {
        long[] initial = new long[net.places()];
        for (int place = 0; place < initial.length; place++) {
            initial[place] = Math.max(net.net().places().get(place).least(), path.stateAt(0).leastOn(place));
        }
        List<ExactReplay.Waypoint> waypoints = new ArrayList<>();
        for (int position = 0; position < path.steps().size(); position++) {
            Box next = path.stateAt(position + 1);
            waypoints.add(new ExactReplay.Waypoint(path.steps().get(position).action(), next::contains));
        }
        return new CaseOutcome.Reached(ExactReplay.follow(target, initial, waypoints, budget).orElseThrow(() ->
                Stopped.approximation("IC3 can reach the states asked about only if it ignores the channels, or the "
                        + "choices of transfers; with these the question is undecidable, and no other search ended")));
    }

    /** Takes of the covering set only the lemmas that the box needs, and those that they need. */
    private Fact extract(Box box, List<Box> excluded) {
        if (wholeSystem == null) {
            wholeSystem = new BoxSystem(net, IntStream.range(0, net.rules().size()).toArray(), budget);
        }
        UpwardClosedSet<Box> found = new UpwardClosedSet<>(system, hints, budget);
        excluded.forEach(found::add);
        Deque<Box> unsupported = new ArrayDeque<>();
        Deque<Fact> theirFacts = new ArrayDeque<>();
        Fact result = choose(box, found, unsupported, theirFacts);
        while (!unsupported.isEmpty()) {
            Box lemma = unsupported.poll();
            Fact fact = theirFacts.poll();
            for (Predecessor<Box> predecessor : wholeSystem.predecessors(lemma)) {
                if (!lemma.includes(predecessor.state())) {
                    fact.restOn(choose(predecessor.state(), found, unsupported, theirFacts));
                }
            }
        }
        return result;
    }

    private Fact choose(Box box, UpwardClosedSet<Box> found, Deque<Box> unsupported, Deque<Fact> theirFacts) {
        Fact known = hints.factAgainst(box);
        if (known != null) {
            return known;
        }
        Box lemma = found.witness(box);
        if (lemma == null) {
            throw new IllegalStateException("the covering set of IC3 is not inductive");
        }
        unsupported.add(lemma);
        theirFacts.add(hints.keep(lemma));
        return theirFacts.peekLast();
    }
}
