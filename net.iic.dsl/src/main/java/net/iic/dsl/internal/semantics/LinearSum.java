package net.iic.dsl.internal.semantics;

import java.util.List;
import net.iic.dsl.internal.ast.Comparison;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.ast.Minus;
import net.iic.dsl.internal.ast.Product;
import net.iic.dsl.internal.ast.Quantifier;
import net.iic.dsl.internal.ast.Reference;
import net.iic.dsl.internal.ast.Sum;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.symbols.Role;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Tokens;

/** Multiplies an expression out, into a weight for each place and a constant. */
final class LinearSum {
    private final Evaluator evaluator;
    private final boolean isTokens;
    private final Tokens.Builder added = Tokens.builder();
    private final Tokens.Builder subtracted = Tokens.builder();
    private long constant;

    private LinearSum(Evaluator evaluator, boolean isTokens) {
        this.evaluator = evaluator;
        this.isTokens = isTokens;
    }

    /** Evaluates a side of a transition or the like; null and {@code 0} stand for no tokens. */
    static Tokens tokens(Expression expression, Evaluator evaluator) {
        if (expression == null) {
            return Tokens.NONE;
        }
        if (expression instanceof Reference place && evaluator.symbol(place).role() == Role.PLACE) {
            return Tokens.of(evaluator.position(place), 1);
        }
        try {
            LinearSum sum = new LinearSum(evaluator, true);
            sum.add(expression, 1);
            return sum.added.build();
        } catch (ArithmeticException e) {
            throw evaluator.overflow(expression);
        }
    }

    /** Brings the places of a comparison to its left side, with positive weights if that is possible. */
    static Inequality inequality(Comparison comparison, Evaluator evaluator) {
        try {
            LinearSum difference = new LinearSum(evaluator, false);
            difference.add(comparison.getLeft(), 1);
            difference.add(comparison.getRight(), -1);
            Tokens plus = difference.added.build();
            Tokens minus = difference.subtracted.build();
            Tokens left = plus.minus(minus);
            Tokens right = minus.minus(plus);
            Relation relation = Evaluator.relation(comparison);
            if (left.isEmpty() && !right.isEmpty()) {
                return new Inequality(right, relation.mirrored(), left, difference.constant);
            }
            return new Inequality(left, relation, right, Math.negateExact(difference.constant));
        } catch (ArithmeticException e) {
            throw evaluator.overflow(comparison);
        }
    }

    private void add(Expression wrapped, long factor) {
        Expression expression = evaluator.unwrap(wrapped);
        if (expression instanceof Reference reference && evaluator.symbol(reference).role() == Role.PLACE) {
            addPlace(reference, factor);
        } else if (expression instanceof Sum sum) {
            List<Expression> terms = sum.getOperands();
            for (int term = 0; term < terms.size(); term++) {
                boolean subtracts = term > 0 && "-".equals(sum.getOperators().get(term - 1));
                add(terms.get(term), subtracts ? Math.negateExact(factor) : factor);
            }
        } else if (expression instanceof Product product) {
            addProduct(product, factor);
        } else if (expression instanceof Minus minus) {
            add(minus.getOperand(), Math.negateExact(factor));
        } else if (expression instanceof Quantifier sum) {
            evaluator.repeat(sum.getFamily(), () -> {
                add(sum.getBody(), factor);
                return true;
            });
        } else {
            addNumber(expression, Math.multiplyExact(factor, evaluator.number(expression)));
        }
    }

    private void addProduct(Product product, long factor) {
        Expression places = null;
        long weight = 1;
        for (int position = 0; position < product.getOperands().size(); position++) {
            Expression operand = product.getOperands().get(position);
            if (evaluator.hasPlaces(operand)) {
                places = operand;
            } else {
                weight = evaluator.apply(weight, position == 0 ? "*" : product.getOperators().get(position - 1),
                        operand);
            }
        }
        if (places == null) {
            addNumber(product, Math.multiplyExact(factor, weight));
        } else {
            add(places, Math.multiplyExact(factor, weight));
        }
    }

    private void addPlace(Reference reference, long weight) {
        if (weight < 0 && isTokens) {
            throw new Mistake(Code.BAD_COUNT, reference.range(),
                    "expected a weight from 0 up for " + evaluator.cite(reference) + ", found " + weight);
        }
        (weight < 0 ? subtracted : added).add(evaluator.position(reference), Math.absExact(weight));
    }

    private void addNumber(Expression expression, long value) {
        if (value != 0 && isTokens) {
            throw new Mistake(Code.WRONG_TYPE, expression.range(),
                    "expected a place, perhaps with a weight as in '2 * a', found the number "
                            + evaluator.cite(expression));
        }
        constant = Math.addExact(constant, value);
    }
}
