package net.iic.dsl.internal.semantics;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iic.dsl.internal.ast.Comparison;
import net.iic.dsl.internal.ast.Conjunction;
import net.iic.dsl.internal.ast.Disjunction;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.ast.Negation;
import net.iic.dsl.internal.ast.Quantifier;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/** Translates the {@code when} clauses of a transition into lower and upper limits on single places. */
final class Guards {
    private final Evaluator evaluator;
    private final Transition.Builder transition;
    private final Map<Integer, Long> floors = new HashMap<>();

    Guards(Evaluator evaluator, Transition.Builder transition) {
        this.evaluator = evaluator;
        this.transition = transition;
    }

    /** Takes in one linked condition. */
    void add(Expression condition) {
        require(condition, true);
    }

    /** Hands the lower limits to the transition, all at once, since it would merge them one by one. */
    void finish() {
        Tokens.Builder least = Tokens.builder();
        floors.forEach(least::add);
        transition.atLeast(least.build());
    }

    private void require(Expression wrapped, boolean value) {
        Expression expression = evaluator.unwrap(wrapped);
        if (expression instanceof Comparison comparison) {
            Inequality inequality = LinearSum.inequality(comparison, evaluator);
            limit(comparison, value ? inequality : inequality.negated());
        } else if (expression instanceof Negation negation) {
            require(negation.getOperand(), !value);
        } else if (value && expression instanceof Conjunction conjunction) {
            requireAll(conjunction.getOperands(), true);
        } else if (!value && expression instanceof Disjunction disjunction) {
            requireAll(disjunction.getOperands(), false);
        } else if (expression instanceof Quantifier quantifier && Evaluator.isUniversal(quantifier) == value) {
            evaluator.repeat(quantifier.getFamily(), () -> {
                require(quantifier.getBody(), value);
                return true;
            });
        } else {
            boolean isChoice = expression instanceof Conjunction || expression instanceof Disjunction
                    || expression instanceof Quantifier;
            throw refuse(expression, "tests of places joined by 'and'",
                    isChoice ? "write one transition for each alternative" : "only a property can ask that");
        }
    }

    private void requireAll(List<Expression> operands, boolean value) {
        for (Expression operand : operands) {
            require(operand, value);
        }
    }

    private void limit(Comparison comparison, Inequality test) {
        Tokens weights = test.weights();
        Relation relation = test.relation();
        if (weights.isEmpty()) {
            requirePossible(comparison, test.holdsForNothing());
            return;
        }
        if (test.isMixed() || relation == Relation.UNEQUAL && !test.isUpward()) {
            throw refuse(comparison, "a place compared with a number by '>=', '>', '==', '<=' or '<'",
                    "a guard cannot say that");
        }
        try {
            if (test.isUpward() || relation == Relation.EQUAL) {
                floor(comparison, weights, test.least());
            }
            if (!test.isUpward()) {
                ceiling(comparison, weights, Math.subtractExact(test.bound(), relation == Relation.BELOW ? 1 : 0));
            }
        } catch (ArithmeticException e) {
            throw evaluator.overflow(comparison);
        }
    }

    private void floor(Comparison comparison, Tokens weights, long least) {
        if (least > 0) {
            requireOnePlace(comparison, weights);
            floors.merge(weights.place(0), (least - 1) / weights.count(0) + 1, Math::max);
        }
    }

    /** A sum is zero exactly if each of its places is, so that is the one test of a sum that a guard can make. */
    private void ceiling(Comparison comparison, Tokens weights, long most) {
        requirePossible(comparison, most >= 0);
        if (most > 0) {
            requireOnePlace(comparison, weights);
        }
        for (int entry = 0; entry < weights.size(); entry++) {
            transition.atMost(weights.place(entry), most / weights.count(entry));
        }
    }

    private void requireOnePlace(Comparison comparison, Tokens weights) {
        if (weights.size() > 1) {
            throw refuse(comparison, "a test of one place", "add a place that counts the sum, and test that");
        }
    }

    private void requirePossible(Comparison comparison, boolean possible) {
        if (!possible) {
            throw refuse(comparison, "a guard that can hold", "to leave out members of a family, use 'where'");
        }
    }

    private Mistake refuse(Expression found, String expected, String advice) {
        return new Mistake(Code.BAD_GUARD, found.range(),
                "expected " + expected + " after 'when', found " + evaluator.cite(found) + "; " + advice);
    }
}
