package net.iic.engine.internal.checker;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/** Gives each statement about a state a literal, equal statements the same one, and defines conjunctions by clauses. */
final class NormalForm {
    private final Net net;
    private final UnitPropagation clauses;
    private final Runnable pulse;
    private final Map<List<?>, Integer> variables = new HashMap<>();
    private final int truth;

    NormalForm(Net net, UnitPropagation clauses, Runnable pulse) {
        this.net = net;
        this.clauses = clauses;
        this.pulse = pulse;
        truth = clauses.newVariable();
        clauses.add(truth);
    }

    int of(Formula formula) {
        pulse.run();
        List<Integer> parts = new ArrayList<>();
        if (formula instanceof Formula.Comparison atom) {
            return of(LinearForm.of(atom.left(), atom.right()), atom.relation(), atom.constant());
        } else if (formula instanceof Formula.Contains atom) {
            return contains(atom.word());
        } else if (formula instanceof Formula.Enabled atom) {
            return enabled(atom.transition());
        } else if (formula instanceof Formula.Not negation) {
            return -of(negation.operand());
        } else if (formula instanceof Formula.Deadlock) {
            for (int transition = 0; transition < net.transitions().size(); transition++) {
                parts.add(-enabled(transition));
            }
        }
        int sign = formula instanceof Formula.Any ? -1 : 1;
        for (Formula part : formula.parts()) {
            parts.add(sign * of(part));
        }
        return sign * all(parts);
    }

    private int of(LinearForm sum, Formula.Relation relation, long constant) {
        if (relation == Formula.Relation.AT_LEAST || relation == Formula.Relation.ABOVE) {
            return atLeast(sum, Math.addExact(constant, relation == Formula.Relation.ABOVE ? 1 : 0));
        }
        if (relation == Formula.Relation.EQUAL) {
            return all(List.of(atLeast(sum, constant), -atLeast(sum, Math.addExact(constant, 1))));
        }
        return -of(sum, relation.negated(), constant);
    }

    private int enabled(int index) {
        pulse.run();
        Transition transition = net.transitions().get(index);
        List<Integer> parts = new ArrayList<>();
        Tokens guard = transition.guard();
        for (int entry = 0; entry < guard.size(); entry++) {
            parts.add(atLeast(LinearForm.of(guard.place(entry), 1), guard.count(entry)));
        }
        for (Ceiling ceiling : transition.atMost()) {
            boolean limits = ceiling.most() < Long.MAX_VALUE;
            parts.add(limits ? -atLeast(LinearForm.of(ceiling.place(), 1), ceiling.most() + 1) : truth);
        }
        for (Word word : transition.receives()) {
            parts.add(contains(word));
        }
        for (int entry = 0; entry < transition.withdraw().size(); entry++) {
            parts.add(getsEnough(transition, transition.withdraw().place(entry)));
        }
        if (transition.withdraw().size() > 1
                && transition.transfers().stream().anyMatch(transfer -> transfer.choices().size() > 1)) {
            parts.add(canWithdraw(index));
        }
        return all(parts);
    }

    private int getsEnough(Transition transition, int place) {
        SortedMap<Integer, Long> perToken = new TreeMap<>(Map.of(place, 1L));
        for (Transfer transfer : transition.transfers()) {
            perToken.put(transfer.source(),
                    transfer.choices().stream().mapToLong(choice -> choice.get(place)).max().orElseThrow());
        }
        long needed = transition.withdraw().get(place);
        for (Map.Entry<Integer, Long> source : perToken.entrySet()) {
            long consumed = transition.consume().get(source.getKey());
            needed = Math.addExact(needed, Math.multiplyExact(consumed, source.getValue()));
        }
        return atLeast(LinearForm.of(perToken), needed);
    }

    int atLeast(LinearForm sum, long least) {
        if (sum.isPositive() && (least <= 0 || sum.size() == 0)) {
            return least <= 0 ? truth : -truth;
        }
        if (sum.weight(0) < 0) {
            return -atLeast(sum.dividedBy(-1), Math.subtractExact(1, least));
        }
        long divisor = sum.divisor();
        long rounded = Math.floorDiv(least, divisor) + (least % divisor == 0 ? 0 : 1);
        return variable(List.of(sum.dividedBy(divisor), rounded));
    }

    int contains(Word word) {
        return word.messages().isEmpty() ? truth : variable(List.of(word));
    }

    int canWithdraw(int transition) {
        return variable(List.of("withdraw", transition));
    }

    int all(List<Integer> literals) {
        TreeSet<Integer> distinct = new TreeSet<>(literals);
        distinct.remove(truth);
        if (distinct.contains(-truth)) {
            return -truth;
        }
        if (distinct.size() < 2) {
            return distinct.isEmpty() ? truth : distinct.first();
        }
        int known = variables.size();
        List<Integer> inputs = new ArrayList<>(distinct);
        int gate = variable(inputs);
        if (variables.size() > known) {
            int[] sufficient = new int[inputs.size() + 1];
            for (int index = 0; index < inputs.size(); index++) {
                clauses.add(-gate, inputs.get(index));
                sufficient[index] = -inputs.get(index);
            }
            sufficient[inputs.size()] = gate;
            clauses.add(sufficient);
        }
        return gate;
    }

    private int variable(List<?> meaning) {
        Integer variable = variables.get(meaning);
        if (variable == null) {
            variable = clauses.newVariable();
            variables.put(meaning, variable);
        }
        return variable;
    }
}
