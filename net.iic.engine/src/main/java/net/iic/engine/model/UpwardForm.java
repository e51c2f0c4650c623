package net.iic.engine.model;

import java.util.ArrayList;
import java.util.List;
import net.iic.engine.model.Formula.Relation;

/** Recognises the formulas that are coverability questions. */
final class UpwardForm {
    private UpwardForm() {
    }

    /** Returns the formula, or its negation unless {@code positive}, as a condition; null if it has no such form. */
    static Condition of(Formula formula, boolean positive, Net net) {
        if (formula instanceof Formula.Not negation) {
            return of(negation.operand(), !positive, net);
        }
        if (formula instanceof Formula.Comparison atom) {
            return of(atom, positive ? atom.relation() : atom.relation().negated());
        }
        if (formula instanceof Formula.Contains atom) {
            return positive ? new Condition.Contains(atom.word()) : null;
        }
        if (formula instanceof Formula.Enabled atom) {
            Transition transition = net.transitions().get(atom.transition());
            boolean monotone = transition.atMost().isEmpty() && transition.withdraw().isEmpty();
            return positive && monotone ? Condition.enabled(transition) : null;
        }
        if (!(formula instanceof Formula.All || formula instanceof Formula.Any)) {
            return null;
        }
        List<Condition> parts = new ArrayList<>();
        for (Formula part : formula.parts()) {
            Condition condition = of(part, positive, net);
            if (condition == null) {
                return null;
            }
            parts.add(condition);
        }
        return formula instanceof Formula.All == positive ? new Condition.All(parts) : new Condition.Any(parts);
    }

    private static Condition of(Formula.Comparison atom, Relation relation) {
        Tokens left = atom.left().minus(atom.right());
        Tokens right = atom.right().minus(atom.left());
        if (left.isEmpty() && right.isEmpty()) {
            boolean isTrue = relation.accepts(Long.compare(0, atom.constant()));
            return isTrue ? new Condition.All(List.of()) : new Condition.Any(List.of());
        }
        if (right.isEmpty()) {
            return of(left, relation, atom.constant());
        }
        boolean canMirror = left.isEmpty() && atom.constant() != Long.MIN_VALUE;
        return canMirror ? of(right, relation.mirrored(), -atom.constant()) : null;
    }

    private static Condition of(Tokens weights, Relation relation, long constant) {
        if (relation == Relation.AT_LEAST) {
            return new Condition.AtLeast(weights, constant);
        }
        boolean above = relation == Relation.ABOVE && constant < Long.MAX_VALUE
                || relation == Relation.UNEQUAL && constant <= 0;
        return above ? new Condition.AtLeast(weights, constant + 1) : null;
    }
}
