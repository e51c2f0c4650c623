package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import net.iic.dsl.internal.ast.Comparison;
import net.iic.dsl.internal.ast.Conjunction;
import net.iic.dsl.internal.ast.Contains;
import net.iic.dsl.internal.ast.Disjunction;
import net.iic.dsl.internal.ast.Enabled;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.ast.Negation;
import net.iic.dsl.internal.ast.Quantifier;
import net.iic.dsl.internal.ast.Reference;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Word;

/**
 * Translates a condition into the set of states that it stands for. Negation is pushed down to the atoms by De
 * Morgan's laws, and what is known before the net runs is folded away, so that a coverability question shows as one.
 */
final class Formulas {
    private final Evaluator evaluator;
    private final List<Transition> transitions;
    private boolean mentionsTransitions;
    private boolean isUpward = true;

    Formulas(Evaluator evaluator, List<Transition> transitions) {
        this.evaluator = evaluator;
        this.transitions = transitions;
    }

    /**
     * Translates the states that a search looks for. In a coverability question, {@code enabled} becomes the tokens and
     * messages that the transition needs.
     */
    Formula target(Expression condition, boolean value) {
        Formula formula = translate(condition, value);
        return isUpward && mentionsTransitions ? withoutTransitions(formula, condition) : formula;
    }

    /** Returns the states in which an expression has a truth value. */
    Formula translate(Expression wrapped, boolean value) {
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
        } else if (expression instanceof Enabled enabled) {
            return enabled(evaluator.position(enabled.getTransition()), value);
        }
        isUpward &= value && expression instanceof Contains;
        Formula atom = expression instanceof Contains test ? contains(test) : new Formula.Deadlock();
        return value ? atom : Formula.not(atom);
    }

    private Formula join(List<Expression> operands, boolean needsAll, boolean value) {
        Junction junction = new Junction(needsAll);
        for (Expression operand : operands) {
            if (!junction.add(translate(operand, value))) {
                break;
            }
        }
        return junction.result();
    }

    private Formula compare(Comparison comparison, boolean value) {
        Inequality written = LinearSum.inequality(comparison, evaluator);
        Inequality wanted = value ? written : written.negated();
        if (wanted.weights().isEmpty()) {
            return wanted.holdsForNothing() ? Formula.TRUE : Formula.FALSE;
        }
        if (!wanted.isUpward()) {
            isUpward = false;
            return new Formula.Comparison(wanted.weights(), wanted.relation(), wanted.right(), wanted.bound());
        }
        try {
            return new Formula.Comparison(wanted.weights(), Relation.AT_LEAST, Tokens.NONE, wanted.least());
        } catch (ArithmeticException e) {
            throw evaluator.overflow(comparison);
        }
    }

    private Formula enabled(int position, boolean value) {
        Transition transition = transitions.get(position);
        boolean isMonotone = transition.atMost().isEmpty() && transition.withdraw().isEmpty();
        if (isMonotone && transition.consume().isEmpty() && transition.atLeast().isEmpty()
                && transition.receives().isEmpty()) {
            return value ? Formula.TRUE : Formula.FALSE;
        }
        mentionsTransitions = true;
        isUpward &= value && isMonotone;
        return value ? new Formula.Enabled(position) : Formula.not(new Formula.Enabled(position));
    }

    private Formula contains(Contains test) {
        int channel = evaluator.position((Reference) test.getChannel());
        return new Formula.Contains(new Word(channel, evaluator.positions(test.getMessages())));
    }

    private Formula withoutTransitions(Formula formula, Expression where) {
        if (formula instanceof Formula.Enabled atom) {
            Transition transition = transitions.get(atom.transition());
            evaluator.context().quota().addArcs(transition.consume().size() + transition.atLeast().size(), where);
            return withoutTransitions(Formula.of(Condition.enabled(transition)), where);
        }
        if (formula.parts().isEmpty()) {
            return formula;
        }
        Junction junction = new Junction(formula instanceof Formula.All);
        for (Formula part : formula.parts()) {
            junction.add(withoutTransitions(part, where));
        }
        return junction.result();
    }

    /**
     * A conjunction or disjunction in the making. A constant that decides it ends the evaluation, so that
     * {@code i > 0 and a[i - 1] >= 1} never looks at {@code a[-1]}.
     */
    private static final class Junction {
        private final boolean needsAll;
        private final List<Formula> parts = new ArrayList<>();
        private boolean isDecided;

        Junction(boolean needsAll) {
            this.needsAll = needsAll;
        }

        /** Tells whether further parts can still matter. */
        boolean add(Formula part) {
            if (needsAll ? part instanceof Formula.All : part instanceof Formula.Any) {
                parts.addAll(part.parts());
            } else if ((part instanceof Formula.All || part instanceof Formula.Any) && part.parts().isEmpty()) {
                isDecided = true;
            } else {
                parts.add(part);
            }
            return !isDecided;
        }

        Formula result() {
            if (isDecided) {
                return needsAll ? Formula.FALSE : Formula.TRUE;
            }
            if (parts.size() == 1) {
                return parts.get(0);
            }
            return needsAll ? new Formula.All(parts) : new Formula.Any(parts);
        }
    }
}
