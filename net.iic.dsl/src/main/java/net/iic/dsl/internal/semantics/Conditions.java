package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.List;

import net.iic.dsl.internal.ast.Claim;
import net.iic.dsl.internal.ast.Comparison;
import net.iic.dsl.internal.ast.Conjunction;
import net.iic.dsl.internal.ast.Contains;
import net.iic.dsl.internal.ast.Disjunction;
import net.iic.dsl.internal.ast.Enabled;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.ast.Negation;
import net.iic.dsl.internal.ast.Quantifier;
import net.iic.dsl.internal.ast.Reference;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Property;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/**
 * Translates a claim into the upward-closed set of states that it asks about. Negation, which {@code always} implies,
 * is pushed down to the atoms by De Morgan's laws; each atom must then be upward-closed itself.
 */
final class Conditions {
    private static final Condition TRUE = new Condition.All(List.of());
    private static final Condition FALSE = new Condition.Any(List.of());

    private final Evaluator evaluator;
    private final List<Transition> transitions;
    private final Refusals refusals;

    private Conditions(Evaluator evaluator, List<Transition> transitions, Claim claim) {
        this.evaluator = evaluator;
        this.transitions = transitions;
        refusals = new Refusals(evaluator.context().trees(), claim);
    }

    /**
     * Translates a linked claim.
     *
     * @throws Mistake if it is no coverability question, or cannot be evaluated
     */
    static Property property(String name, Claim claim, Evaluator evaluator, List<Transition> transitions) {
        Property.Kind kind = switch (claim.getKind()) {
            case "never" -> Property.Kind.NEVER;
            case "always" -> Property.Kind.ALWAYS;
            default -> Property.Kind.POSSIBLE;
        };
        Conditions conditions = new Conditions(evaluator, transitions, claim);
        return new Property(name, kind, conditions.translate(claim.getCondition(), kind != Property.Kind.ALWAYS));
    }

    /** Returns the states in which an expression has a truth value. */
    private Condition translate(Expression wrapped, boolean value) {
        Expression expression = evaluator.unwrap(wrapped);
        if (expression instanceof Comparison comparison) {
            return compare(comparison, value);
        } else if (expression instanceof Conjunction conjunction) {
            return join(conjunction.getOperands(), value, value);
        } else if (expression instanceof Disjunction disjunction) {
            return join(disjunction.getOperands(), !value, value);
        } else if (expression instanceof Negation negation) {
            return translate(negation.getOperand(), !value);
        } else if (expression instanceof Quantifier quantifier) {
            Junction junction = new Junction(Evaluator.isUniversal(quantifier) == value);
            evaluator.repeat(quantifier.getFamily(), () -> junction.add(translate(quantifier.getBody(), value)));
            return junction.result();
        } else if (!value) {
            throw refusals.absence(expression);
        }
        return expression instanceof Enabled enabled ? enabled(enabled) : contains((Contains) expression);
    }

    private Condition join(List<Expression> operands, boolean needsAll, boolean value) {
        Junction junction = new Junction(needsAll);
        for (Expression operand : operands) {
            if (!junction.add(translate(operand, value))) {
                break;
            }
        }
        return junction.result();
    }

    private Condition compare(Comparison comparison, boolean value) {
        Inequality written = LinearSum.inequality(comparison, evaluator);
        Inequality wanted = value ? written : written.negated();
        if (wanted.weights().isEmpty()) {
            return wanted.holdsForNothing() ? TRUE : FALSE;
        }
        if (!wanted.isUpward()) {
            throw refusals.comparison(comparison, written, value);
        }
        try {
            return new Condition.AtLeast(wanted.weights(), wanted.least());
        } catch (ArithmeticException e) {
            throw evaluator.overflow(comparison);
        }
    }

    private Condition enabled(Enabled enabled) {
        Transition transition = transitions.get(evaluator.position(enabled.getTransition()));
        if (!transition.atMost().isEmpty() || !transition.withdraw().isEmpty()) {
            throw refusals.enabled(enabled, transition);
        }
        evaluator.context().budget().addArcs(transition.consume().size() + transition.atLeast().size(), enabled);
        Condition condition = Condition.enabled(transition);
        if (!(condition instanceof Condition.All)) {
            return condition;
        }
        Junction flat = new Junction(true);
        condition.parts().forEach(flat::add);
        return flat.result();
    }

    private Condition contains(Contains test) {
        int channel = evaluator.position((Reference) test.getChannel());
        return new Condition.Contains(new Word(channel, test.getMessages().stream().map(evaluator::position).toList()));
    }

    /**
     * A conjunction or disjunction in the making. A constant that decides it ends the evaluation, so that
     * {@code i > 0 and a[i - 1] >= 1} never looks at {@code a[-1]}.
     */
    private static final class Junction {
        private final boolean needsAll;
        private final List<Condition> parts = new ArrayList<>();
        private boolean isDecided;

        Junction(boolean needsAll) {
            this.needsAll = needsAll;
        }

        /** Tells whether further parts can still matter. */
        boolean add(Condition part) {
            if (needsAll ? part instanceof Condition.All : part instanceof Condition.Any) {
                parts.addAll(part.parts());
            } else if ((part instanceof Condition.All || part instanceof Condition.Any) && part.parts().isEmpty()) {
                isDecided = true;
            } else {
                parts.add(part);
            }
            return !isDecided;
        }

        Condition result() {
            if (isDecided) {
                return needsAll ? FALSE : TRUE;
            }
            if (parts.size() == 1) {
                return parts.get(0);
            }
            return needsAll ? new Condition.All(parts) : new Condition.Any(parts);
        }
    }
}
