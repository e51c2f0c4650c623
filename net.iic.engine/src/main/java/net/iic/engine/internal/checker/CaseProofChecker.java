package net.iic.engine.internal.checker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.proof.Case;
import net.iic.engine.internal.proof.CaseProof;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Checks that each case of a proof is impossible for its stated reason, and that they leave no target state. */
final class CaseProofChecker {
    private final Net net;
    private final CaseProof proof;
    private final Runnable pulse;
    private final UnitPropagation clauses;
    private final NormalForm normalForm;
    /** The literal of {@link #clauses} for each term. */
    private final List<Integer> meanings = new ArrayList<>();

    CaseProofChecker(Net net, CaseProof proof, Runnable pulse) {
        this.net = net;
        this.proof = proof;
        this.pulse = pulse;
        clauses = new UnitPropagation(pulse);
        normalForm = new NormalForm(net, clauses, pulse);
    }

    void check(Formula target) {
        clauses.add(normalForm.of(target));
        for (Term term : proof.terms()) {
            pulse.run();
            meanings.add(define(term));
        }
        InductionChecker induction = new InductionChecker(net, liveTransitions(), pulse);
        List<Condition> excluded = new ArrayList<>();
        for (int number = 1; number <= proof.cases().size(); number++) {
            Case each = proof.cases().get(number - 1);
            int[] literals = translate(each.literals());
            if (!isJustified(each, literals, induction, excluded)) {
                throw new Flaw("case " + number + " is not ruled out by its reason, " + each.reason().id());
            }
            for (int index = 0; index < literals.length; index++) {
                literals[index] = -literals[index];
            }
            clauses.add(literals);
        }
        new InvariantChecker(net, proof.invariant(), pulse).check(new Condition.Any(excluded));
        induction.check();
        if (!clauses.refutes()) {
            throw new Flaw("the cases of the proof do not rule out all states that the property asks about");
        }
    }

    /** The cases that rest on the invariant or on induction are only collected here, and checked together. */
    private boolean isJustified(Case each, int[] literals, InductionChecker induction, List<Condition> excluded) {
        pulse.run();
        return switch (each.reason()) {
            case PROPAGATION -> clauses.refutes(literals);
            case SUM -> isContradiction(comparisons(each), each.factors());
            case REMAINDER -> induction.isSkipped(comparisons(each));
            case SUBWORD -> literals.length == 2 && isSubword(-each.literals()[1], each.literals()[0]);
            case INDUCTION -> induction.add(comparisons(each));
            case INVARIANT -> excluded.add(upward(each, induction));
        };
    }

    private List<Transition> liveTransitions() {
        if (proof.invariant().excluded().isEmpty() && proof.invariant().bounds().isEmpty()) {
            return net.transitions();
        }
        Vocabulary vocabulary = new Vocabulary(net, proof.invariant());
        Outside outside = new Outside(proof.invariant(), pulse);
        List<Transition> live = new ArrayList<>();
        for (Transition transition : net.transitions()) {
            pulse.run();
            if (!outside.contains(vocabulary.preimage(transition).guard(), transition.receives())) {
                live.add(transition);
            }
        }
        return live;
    }

    private int define(Term term) {
        if (term instanceof Term.AtLeast atom) {
            int size = atom.sum().size();
            if (size > 0 && (atom.sum().place(0) < 0 || atom.sum().place(size - 1) >= net.places().size())) {
                throw new Flaw("the proof speaks of a place that the net lacks");
            }
            return normalForm.atLeast(atom.sum(), atom.least());
        }
        if (term instanceof Term.All all) {
            List<Integer> inputs = new ArrayList<>();
            for (int literal : translate(all.literals())) {
                inputs.add(literal);
            }
            return normalForm.all(inputs);
        }
        return term instanceof Term.Contains atom ? normalForm.contains(atom.word())
                : normalForm.canWithdraw(((Term.CanWithdraw) term).transition());
    }

    private int[] translate(int[] literals) {
        int[] translated = new int[literals.length];
        for (int index = 0; index < literals.length; index++) {
            int literal = literals[index];
            if (literal == 0 || literal > meanings.size() || literal < -meanings.size()) {
                throw new Flaw("the proof uses term " + literal + ", which it has not defined");
            }
            translated[index] = Integer.signum(literal) * meanings.get(Math.abs(literal) - 1);
        }
        return translated;
    }

    private Term term(int literal) {
        return proof.terms().get(Math.abs(literal) - 1);
    }

    /** Over the integers, the negation of {@code sum >= least} is {@code -sum >= 1 - least}. */
    private List<Term.AtLeast> comparisons(Case each) {
        List<Term.AtLeast> comparisons = new ArrayList<>();
        for (int literal : each.literals()) {
            if (!(term(literal) instanceof Term.AtLeast atom)) {
                throw new Flaw("a case with the reason " + each.reason().id() + " can have only comparisons");
            }
            comparisons.add(literal > 0 ? atom
                    : new Term.AtLeast(atom.sum().dividedBy(-1), Math.subtractExact(1, atom.least())));
        }
        return comparisons;
    }

    /** No place has fewer than no tokens, so a sum without a positive weight cannot be positive. */
    private boolean isContradiction(List<Term.AtLeast> comparisons, long[] factors) {
        Map<Integer, Long> weights = new HashMap<>();
        long least = 0;
        for (int index = 0; index < comparisons.size(); index++) {
            if (factors.length != comparisons.size() || factors[index] < 0) {
                return false;
            }
            LinearForm sum = comparisons.get(index).sum();
            least = Math.addExact(least, Math.multiplyExact(factors[index], comparisons.get(index).least()));
            for (int entry = 0; entry < sum.size(); entry++) {
                pulse.run();
                long part = Math.multiplyExact(factors[index], sum.weight(entry));
                weights.put(sum.place(entry), Math.addExact(weights.getOrDefault(sum.place(entry), 0L), part));
            }
        }
        for (long weight : weights.values()) {
            if (weight > 0) {
                return false;
            }
        }
        return least > 0;
    }

    private boolean isSubword(int part, int whole) {
        if (part > 0 && whole > 0 && term(part) instanceof Term.Contains small
                && term(whole) instanceof Term.Contains large) {
            Word word = large.word();
            return small.word().channel() == word.channel() && small.word().occursIn(word.messages());
        }
        return false;
    }

    private Condition upward(Case each, InductionChecker induction) {
        List<Condition> parts = new ArrayList<>();
        boolean isOfTokens = true;
        for (int literal : each.literals()) {
            if (literal > 0 && term(literal) instanceof Term.Contains atom) {
                parts.add(new Condition.Contains(atom.word()));
                isOfTokens = false;
            } else if (literal > 0 && term(literal) instanceof Term.AtLeast atom && atom.sum().isPositive()) {
                parts.add(new Condition.AtLeast(atom.sum().side(1), atom.least()));
            } else {
                throw new Flaw("the invariant can only rule out a case that asks for tokens and messages");
            }
        }
        if (isOfTokens) {
            induction.assume(comparisons(each));
        }
        return new Condition.All(parts);
    }
}
