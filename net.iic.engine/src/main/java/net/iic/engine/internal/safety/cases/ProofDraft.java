package net.iic.engine.internal.safety.cases;

import static net.iic.engine.internal.logic.Literals.not;
import static net.iic.engine.internal.logic.Literals.variable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.logic.Circuit;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.logic.Literals;
import net.iic.engine.internal.proof.Case;
import net.iic.engine.internal.proof.CaseProof;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Formula;

/** The cases that a contradiction rests on, and no others. It lacks only the invariant behind them. */
public final class ProofDraft {
    private final Circuit circuit;
    private final List<Term> terms = new ArrayList<>();
    private final List<Case> cases = new ArrayList<>();
    private final int[] termOfVariable;
    private final ProofInvariant invariant;

    /** Takes the transitions that the facts allow for, or null if there are no facts. */
    ProofDraft(CaseBase base, NetAnalyses analyses, int[] live, Budget budget) {
        circuit = base.circuit;
        termOfVariable = new int[circuit.size()];
        invariant = new ProofInvariant(analyses, live);
        for (Clause clause : core(base, budget)) {
            int[] literals = new int[clause.literals.length];
            for (int index = 0; index < literals.length; index++) {
                literals[index] = state(not(clause.literals[index]));
            }
            budget.spend(40 + 10L * literals.length);
            cases.add(new Case(literals, clause.reason, clause.factors));
            support(clause, literals, base);
        }
    }

    /** Returns the needed clauses: facts and sums, which need no order, and then the learnt ones in theirs. */
    private static List<Clause> core(CaseBase base, Budget budget) {
        Set<Clause> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Clause> core = new ArrayList<>();
        BitSet explained = new BitSet();
        Deque<Clause> open = new ArrayDeque<>();
        Deque<Clause> unitReasons = new ArrayDeque<>(List.of(base.solver.contradiction()));
        while (!open.isEmpty() || !unitReasons.isEmpty()) {
            boolean isUnit = open.isEmpty();
            Clause clause = isUnit ? unitReasons.pop() : open.pop();
            budget.tick();
            if (seen.add(clause)) {
                open.addAll(clause.premises);
                if (clause.reason != null) {
                    core.add(clause);
                }
                for (int index = 0; clause.fixedVariables != null && index < clause.fixedVariables.length; index++) {
                    explain(clause.fixedVariables[index], explained, unitReasons, base);
                }
            }
            for (int index = 0; isUnit && index < clause.literals.length; index++) {
                explain(variable(clause.literals[index]), explained, unitReasons, base);
            }
        }
        core.sort(Comparator.comparingInt(clause -> clause.number));
        return core;
    }

    private static void explain(int variable, BitSet explained, Deque<Clause> unitReasons, CaseBase base) {
        if (!explained.get(variable)) {
            explained.set(variable);
            unitReasons.add(base.solver.reason(variable));
        }
    }

    private int state(int literal) {
        int variable = variable(literal);
        if (termOfVariable[variable] == 0) {
            terms.add(term(circuit.node(variable)));
            termOfVariable[variable] = terms.size();
        }
        return Literals.isPositive(literal) ? termOfVariable[variable] : -termOfVariable[variable];
    }

    private Term term(Circuit.Node node) {
        if (node.form() >= 0) {
            return new Term.AtLeast(circuit.form(node.form()), node.threshold());
        }
        if (node.inputs() == null) {
            return node.atom() instanceof Formula.Contains atom ? new Term.Contains(atom.word())
                    : new Term.CanWithdraw(((Formula.Enabled) node.atom()).transition());
        }
        int[] inputs = new int[node.inputs().length];
        for (int index = 0; index < inputs.length; index++) {
            inputs[index] = state(node.inputs()[index]);
        }
        return new Term.All(inputs);
    }

    private void support(Clause clause, int[] literals, CaseBase base) {
        if (clause.reason == Case.Reason.INVARIANT && clause.invariant != null) {
            invariant.include(clause.invariant);
        } else if (clause.reason == Case.Reason.INVARIANT) {
            List<Term> excluded = new ArrayList<>();
            for (int literal : literals) {
                excluded.add(terms.get(literal - 1));
            }
            invariant.exclude(excluded);
        } else if (clause.reason == Case.Reason.REMAINDER || clause.reason == Case.Reason.INDUCTION
                && literals.length == 1) {
            LinearForm sum = base.comparison(not(clause.literals[0])).sum();
            invariant.protect(sum, clause.reason == Case.Reason.REMAINDER);
        }
    }

    /** Adds the invariant, which may take a coverability search whose answer is known. */
    public CaseProof complete(Budget budget) {
        Invariant behind = invariant.build(budget);
        return new CaseProof(behind, terms, cases);
    }
}
