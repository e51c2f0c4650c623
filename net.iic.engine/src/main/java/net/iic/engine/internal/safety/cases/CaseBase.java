package net.iic.engine.internal.safety.cases;

import static net.iic.engine.internal.logic.Literals.not;
import static net.iic.engine.internal.logic.Literals.variable;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.internal.logic.Circuit;
import net.iic.engine.internal.logic.Encoder;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.logic.Literals;
import net.iic.engine.internal.proof.Case;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Word;

/** The target and all that is known of the net, as clauses and inequalities over one growing circuit. */
final class CaseBase {
    final Circuit circuit;
    final Assignment assignment = new Assignment();
    final ClauseLearning solver;
    final int target;
    /** The first so many forms and variables are those of the target. */
    final int formsOfTarget;
    final int variablesOfTarget;
    private final BoundPropagation bounds;
    private final Budget budget;
    private final Map<Fact, Clause> stated = new IdentityHashMap<>();
    private final IntList words = new IntList();
    /** A new variable first gets the value that it has in this marking. */
    private double[] reference;

    CaseBase(Net net, Formula formula, Budget budget) {
        this.budget = budget;
        circuit = new Circuit(net.places().size());
        target = new Encoder(net, circuit, true, budget).encode(formula);
        formsOfTarget = circuit.forms();
        variablesOfTarget = circuit.size();
        bounds = new BoundPropagation(circuit, assignment, budget);
        solver = new ClauseLearning(assignment, bounds, budget);
        reference = new double[circuit.places()];
        for (int place = 0; place < reference.length; place++) {
            reference[place] = net.places().get(place).least();
        }
        add(new Clause(null, target));
        for (int form = circuit.places(); form < formsOfTarget; form++) {
            addConflict(bounds.define(form));
        }
    }

    void lookNear(double[] marking) {
        reference = marking;
    }

    /** Adds a clause, and takes back all decisions. */
    void add(Clause clause) {
        solver.backtrack(0);
        defineNewVariables();
        solver.add(clause);
    }

    private void addConflict(Clause conflict) {
        if (conflict != null) {
            solver.add(conflict);
        }
    }

    /** Adds a fact with its premises, and returns its clause. */
    Clause add(Fact fact) {
        List<Fact> fresh = new ArrayList<>();
        Deque<Fact> open = new ArrayDeque<>(List.of(fact));
        while (!open.isEmpty()) {
            Fact next = open.pop();
            if (!stated.containsKey(next)) {
                stated.put(next, state(next));
                fresh.add(next);
                open.addAll(next.premises);
            }
        }
        for (Fact each : fresh) {
            for (Fact premise : each.premises) {
                stated.get(each).restOn(stated.get(premise));
            }
        }
        return stated.get(fact);
    }

    private Clause state(Fact fact) {
        IntList literals = new IntList();
        for (Term term : fact.terms) {
            int literal = term instanceof Term.AtLeast atom ? circuit.atLeast(atom.sum(), atom.least())
                    : circuit.opaque(new Formula.Contains(((Term.Contains) term).word()));
            if (literal != Literals.TRUE) {
                literals.add(not(literal));
            }
        }
        Clause clause = new Clause(fact.reason, literals.toArray());
        clause.invariant = fact.invariant;
        add(clause);
        if (literals.size() == 1 && assignment.isTrue[literals.get(0)]
                && circuit.node(variable(literals.get(0))).form() >= circuit.places()) {
            addConflict(bounds.addFact(literals.get(0)));
        }
        return clause;
    }

    void defineNewVariables() {
        int first = solver.variables();
        bounds.grow();
        for (int variable = first; variable < circuit.size(); variable++) {
            Circuit.Node node = circuit.node(variable);
            solver.addVariable(node.form() >= 0 && valueAt(node.form(), reference) > node.threshold() - 0.5);
        }
        for (int variable = first; variable < circuit.size(); variable++) {
            Circuit.Node node = circuit.node(variable);
            int literal = Literals.of(variable, true);
            if (node.inputs() != null) {
                defineGate(literal, node.inputs());
            } else if (node.form() >= 0) {
                order(variable, node, first);
            } else if (node.atom() instanceof Formula.Contains atom) {
                relate(literal, atom.word());
            }
        }
    }

    double valueAt(int form, double[] marking) {
        LinearForm sum = circuit.form(form);
        double value = 0;
        budget.spend(10 + sum.size());
        for (int entry = 0; entry < sum.size(); entry++) {
            value += sum.weight(entry) * marking[sum.place(entry)];
        }
        return value;
    }

    private void defineGate(int gate, int[] inputs) {
        int[] sufficient = new int[inputs.length + 1];
        for (int index = 0; index < inputs.length; index++) {
            solver.add(new Clause(null, not(gate), inputs[index]));
            sufficient[index] = not(inputs[index]);
        }
        sufficient[inputs.length] = gate;
        solver.add(new Clause(null, sufficient));
    }

    /** A comparison implies the next weaker one on its form. */
    private void order(int variable, Circuit.Node node, int firstNew) {
        int[] comparisons = circuit.comparisons(node.form());
        int rank = circuit.rank(node.form(), node.threshold());
        if (rank > 0) {
            imply(variable, comparisons[rank - 1]);
        }
        if (rank + 1 < comparisons.length && comparisons[rank + 1] < firstNew) {
            imply(comparisons[rank + 1], variable);
        }
    }

    private void imply(int stronger, int weaker) {
        solver.add(new Clause(new int[] {Literals.of(stronger, false), Literals.of(weaker, true)}, Case.Reason.SUM,
                new long[] {1, 1}));
    }

    private void relate(int literal, Word word) {
        for (int index = 0; index < words.size(); index++) {
            int other = words.get(index);
            Word known = ((Formula.Contains) circuit.node(variable(other)).atom()).word();
            budget.tick();
            if (known.channel() == word.channel() && known.occursIn(word.messages())) {
                solver.add(new Clause(Case.Reason.SUBWORD, not(literal), other));
            } else if (known.channel() == word.channel() && word.occursIn(known.messages())) {
                solver.add(new Clause(Case.Reason.SUBWORD, not(other), literal));
            }
        }
        words.add(literal);
    }

    /** Returns what a literal on a comparison says, as a lower limit. */
    Term.AtLeast comparison(int literal) {
        Circuit.Node node = circuit.node(variable(literal));
        LinearForm sum = circuit.form(node.form());
        return Literals.isPositive(literal) ? new Term.AtLeast(sum, node.threshold())
                : new Term.AtLeast(sum.dividedBy(-1), Math.subtractExact(1, node.threshold()));
    }
}
