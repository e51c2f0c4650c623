package net.iic.engine.internal.checker;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import net.iic.engine.evidence.Proof;
import net.iic.engine.internal.proof.Recovery;
import net.iic.engine.internal.proof.Recovery.Home;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/**
 * Checks a {@link Recovery}. A state lies above a home if it has at least the home's tokens, and exactly those on the
 * rigid places: the ones where a further token could matter. It can then lose its messages and take the home's runs.
 */
public final class RecoveryChecker {
    private final Net net;
    private final Optional<Formula> goal;
    private final Runnable pulse;
    private final BitSet rigid = new BitSet();

    /** Prepares for {@code always possible goal}, or without a goal for {@code live}. */
    public RecoveryChecker(Net net, Optional<Formula> goal, Runnable pulse) {
        this.net = net;
        this.goal = goal;
        this.pulse = pulse;
        if (goal.isPresent() && goal.get().asCondition(net).isEmpty()) {
            markRigid(goal.get());
        }
        for (Transition transition : net.transitions()) {
            transition.atMost().forEach(ceiling -> rigid.set(ceiling.place()));
        }
        if (!rigid.isEmpty()) {
            for (Transition transition : net.transitions()) {
                transition.transfers().forEach(transfer -> rigid.set(transfer.source()));
            }
        }
    }

    private void markRigid(Formula formula) {
        if (formula instanceof Formula.Comparison atom) {
            mark(atom.left().max(atom.right()), rigid);
        } else if (formula instanceof Formula.Enabled atom) {
            Transition transition = net.transitions().get(atom.transition());
            mark(transition.guard().max(transition.withdraw()), rigid);
        } else if (formula instanceof Formula.Deadlock) {
            rigid.set(0, net.places().size());
        }
        formula.parts().forEach(this::markRigid);
    }

    /** Tells whether a state must have exactly a home's tokens on this place to lie above it. */
    public boolean isRigid(int place) {
        return rigid.get(place);
    }

    /** Returns the states that lie above a marking. */
    public Formula above(Tokens home) {
        List<Formula> parts = new ArrayList<>();
        BitSet places = (BitSet) rigid.clone();
        mark(home, places);
        places.stream().forEach(place -> parts.add(
                Formula.compare(place, rigid.get(place) ? Relation.EQUAL : Relation.AT_LEAST, home.get(place))));
        return new Formula.All(parts);
    }

    /** Returns the states that a recovery must rule out: no goal, above no home, and no move of the descent left. */
    public Formula stranded(List<List<Integer>> descent, List<Home> homes) {
        List<Formula> parts = new ArrayList<>();
        goal.ifPresent(formula -> parts.add(Formula.not(formula)));
        descent.forEach(move -> parts.add(new Formula.Not(possible(move))));
        homes.forEach(home -> parts.add(new Formula.Not(above(home.marking()))));
        return new Formula.All(parts);
    }

    private Formula possible(List<Integer> move) {
        if (move.size() == 1) {
            return new Formula.Enabled(move.get(0));
        }
        Tokens guard = asOne(move).guard();
        return new Formula.All(IntStream.range(0, guard.size()).mapToObj(
                entry -> Formula.compare(guard.place(entry), Relation.AT_LEAST, guard.count(entry))).toList());
    }

    /** Returns a transition that can fire exactly where a move can be made, and has the same effect. */
    private Transition asOne(List<Integer> move) {
        ClaimChecker.requireKnown(move, net.transitions(), "transition");
        if (move.size() == 1) {
            return net.transitions().get(move.get(0));
        }
        Tokens needed = Tokens.NONE;
        Tokens present = Tokens.NONE;
        for (int index : move) {
            pulse.run();
            Transition next = net.transitions().get(index);
            Flaw.unless(TraceChecker.hasFixedEffect(next) && next.atMost().isEmpty(),
                    "a move of several steps has one that is not plain");
            needed = needed.plus(next.guard().minus(present));
            present = present.max(next.guard()).minus(next.consume()).plus(next.produce());
        }
        return Transition.of("a move of " + move.size() + " steps", "", needed, present);
    }

    void check(Proof proof) {
        if (!(proof instanceof Recovery recovery)) {
            throw new Flaw("the evidence has no proof that fits the claim");
        }
        checkDescent(recovery.descent());
        List<Formula> earlier = new ArrayList<>();
        for (Home home : recovery.homes()) {
            Flaw.unless(leadsOn(home, new Formula.Any(earlier)),
                    "the runs of home " + (earlier.size() + 1) + " reach neither the goal nor an earlier home");
            earlier.add(above(home.marking()));
        }
        new ProofChecker(net, pulse).checkUnreachable(stranded(recovery.descent(), recovery.homes()),
                recovery.evidence());
    }

    /** If some moves were made forever, the last of them would drain a place that none of them refills. */
    private void checkDescent(List<List<Integer>> descent) {
        BitSet raised = new BitSet();
        for (List<Integer> move : descent) {
            pulse.run();
            Transition transition = asOne(move);
            boolean transfers = !transition.transfers().isEmpty();
            mark(transfers ? transition.produce() : transition.produce().minus(transition.consume()), raised);
            transition.transfers().forEach(transfer -> transfer.choices().forEach(choice -> mark(choice, raised)));
            BitSet lowered = new BitSet();
            mark(transition.consume().minus(transition.produce()), lowered);
            lowered.andNot(raised);
            Flaw.unless(!lowered.isEmpty(), transition.name() + " may fire forever in the descent");
        }
    }

    /** Tells whether the runs of a home, which must be possible, do what they have to after some earlier homes. */
    public boolean leadsOn(Home home, List<Home> earlier) {
        return leadsOn(home, new Formula.Any(earlier.stream().map(each -> above(each.marking())).toList()));
    }

    private boolean leadsOn(Home home, Formula earlier) {
        TraceChecker runs = new TraceChecker(net, pulse);
        for (List<Step> run : home.runs()) {
            State end = runs.replayFrom(home.marking(), run);
            boolean arrived = goal.isPresent() && end.satisfies(goal.get());
            end.queues.forEach(Deque::clear);
            if (arrived || goal.isPresent() && end.satisfies(goal.get()) || end.satisfies(earlier)) {
                return true;
            }
        }
        runs.replayFrom(home.marking(), List.of());
        return goal.isEmpty() && runs.fired().cardinality() == net.transitions().size();
    }

    private static void mark(Tokens places, BitSet marks) {
        for (int entry = 0; entry < places.size(); entry++) {
            marks.set(places.place(entry));
        }
    }
}
