package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import net.iic.dsl.internal.ast.Choice;
import net.iic.dsl.internal.ast.Comparison;
import net.iic.dsl.internal.ast.Conjunction;
import net.iic.dsl.internal.ast.Disjunction;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.ast.Family;
import net.iic.dsl.internal.ast.Literal;
import net.iic.dsl.internal.ast.Minus;
import net.iic.dsl.internal.ast.Negation;
import net.iic.dsl.internal.ast.Node;
import net.iic.dsl.internal.ast.Parenthesized;
import net.iic.dsl.internal.ast.Product;
import net.iic.dsl.internal.ast.Quantifier;
import net.iic.dsl.internal.ast.Reference;
import net.iic.dsl.internal.ast.Sum;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.symbols.MemberName;
import net.iic.dsl.internal.symbols.Members;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Names;
import net.iic.engine.model.Formula.Relation;

/** Computes what is known of one linked declaration before the net runs: numbers, their comparisons, and indices. */
final class Evaluator {
    private static final Relation[] RELATIONS = Relation.values();

    private final Context context;
    private final Links links;

    Evaluator(Context context, Links links) {
        this.context = context;
        this.links = links;
    }

    static boolean isSum(Quantifier quantifier) {
        return "sum".equals(quantifier.getKind());
    }

    static boolean isUniversal(Quantifier quantifier) {
        return "forall".equals(quantifier.getKind());
    }

    static Relation relation(Comparison comparison) {
        for (Relation relation : RELATIONS) {
            if (relation.symbol().equals(comparison.getOperator())) {
                return relation;
            }
        }
        throw new IllegalArgumentException(comparison.getOperator());
    }

    Context context() {
        return context;
    }

    /** Returns what a reference refers to, or what a dimension with a name binds. */
    Symbol symbol(Node named) {
        return context.uses()[named.firstToken()];
    }

    boolean hasPlaces(Expression factor) {
        return links.placeFactors().contains(factor);
    }

    String cite(Node node) {
        return context.trees().cite(node);
    }

    /** Strips parentheses and decides {@code if}, until an expression of another form remains. */
    Expression unwrap(Expression expression) {
        Expression current = expression;
        while (true) {
            context.quota().addStep(current);
            if (current instanceof Parenthesized group) {
                current = group.getInner();
            } else if (current instanceof Choice choice) {
                current = truth(choice.getCondition()) ? choice.getWhenTrue() : choice.getWhenFalse();
            } else {
                return current;
            }
        }
    }

    long number(Expression wrapped) {
        Expression expression = unwrap(wrapped);
        try {
            if (expression instanceof Reference reference) {
                return known(context.values().get(symbol(reference)));
            } else if (expression instanceof Literal literal) {
                return Long.parseLong(literal.getDigits());
            } else if (expression instanceof Sum sum) {
                return chain(sum.getOperands(), sum.getOperators());
            } else if (expression instanceof Product product) {
                return chain(product.getOperands(), product.getOperators());
            } else if (expression instanceof Minus minus) {
                return Math.negateExact(number(minus.getOperand()));
            }
            Quantifier sum = (Quantifier) expression;
            long[] total = {0};
            repeat(sum.getFamily(), () -> {
                total[0] = Math.addExact(total[0], number(sum.getBody()));
                return true;
            });
            return total[0];
        } catch (ArithmeticException e) {
            throw overflow(expression);
        }
    }

    /**
     * Applies an operator. Division is Euclidean: the remainder is never negative.
     *
     * @throws ArithmeticException on overflow
     */
    long apply(long left, String operator, Expression operand) {
        long right = number(operand);
        return switch (operator) {
            case "+" -> Math.addExact(left, right);
            case "-" -> Math.subtractExact(left, right);
            case "*" -> Math.multiplyExact(left, right);
            default -> divide(left, right, "%".equals(operator), operand);
        };
    }

    /** Evaluates {@code and} and {@code or} from the left, and only as far as needed. */
    boolean truth(Expression wrapped) {
        Expression expression = unwrap(wrapped);
        if (expression instanceof Comparison comparison) {
            return relation(comparison).accepts(
                    Long.compare(number(comparison.getLeft()), number(comparison.getRight())));
        } else if (expression instanceof Conjunction conjunction) {
            return areAll(true, conjunction.getOperands());
        } else if (expression instanceof Disjunction disjunction) {
            return !areAll(false, disjunction.getOperands());
        } else if (expression instanceof Negation negation) {
            return !truth(negation.getOperand());
        }
        Quantifier quantifier = (Quantifier) expression;
        boolean universal = isUniversal(quantifier);
        return repeat(quantifier.getFamily(), () -> truth(quantifier.getBody()) == universal) == universal;
    }

    /** Runs a body for each binding of a quantifier's variables, and tells whether it never asked to stop. */
    boolean repeat(Family family, IndexLoop.Body body) {
        return new IndexLoop(this, family, false).run(body);
    }

    Members members(Reference reference) {
        return known(context.members().get(symbol(reference)));
    }

    /** Returns the position in the model of the place, channel, message or transition that a reference names. */
    int position(Reference reference) {
        context.quota().addArcs(1, reference);
        Members members = members(reference);
        long[] indices = new long[symbol(reference).arity()];
        for (int dimension = 0; dimension < indices.length; dimension++) {
            indices[dimension] = number(reference.getIndices().get(dimension));
        }
        int position = members.find(indices);
        if (position < 0) {
            throw outOfRange(reference, members, indices);
        }
        return position;
    }

    List<Integer> positions(List<Reference> references) {
        List<Integer> positions = new ArrayList<>();
        for (Reference reference : references) {
            positions.add(position(reference));
        }
        return positions;
    }

    Mistake overflow(Node node) {
        return new Mistake(Code.OVERFLOW, node.range(), cite(node) + " leaves the range of 64-bit integers");
    }

    private Mistake outOfRange(Reference reference, Members members, long[] indices) {
        String family = reference.getTargetName();
        String extent = members.size() == 0 ? "is empty"
                : "goes from " + Names.cite(MemberName.of(family, members.indices(0))) + " to "
                        + Names.cite(MemberName.of(family, members.indices(members.size() - 1)));
        return new Mistake(Code.INDEX_RANGE, reference.range(), "index out of range: there is no "
                + Names.cite(MemberName.of(family, indices)) + "; the family " + extent);
    }

    private long chain(List<Expression> operands, List<String> operators) {
        long value = number(operands.get(0));
        for (int position = 1; position < operands.size(); position++) {
            value = apply(value, operators.get(position - 1), operands.get(position));
        }
        return value;
    }

    private long divide(long dividend, long divisor, boolean wantsRemainder, Expression operand) {
        if (divisor == 0) {
            throw new Mistake(Code.DIVISION_BY_ZERO, operand.range(),
                    "division by zero" + (operand instanceof Literal ? "" : ": " + cite(operand) + " is 0"));
        }
        long remainder = dividend % divisor;
        if (wantsRemainder) {
            return remainder < 0 ? remainder + Math.abs(divisor) : remainder;
        }
        long quotient = divisor == -1 ? Math.negateExact(dividend) : dividend / divisor;
        return remainder < 0 ? quotient - Long.signum(divisor) : quotient;
    }

    private boolean areAll(boolean value, List<Expression> operands) {
        for (Expression operand : operands) {
            if (truth(operand) != value) {
                return false;
            }
        }
        return true;
    }

    private static <T> T known(T meaning) {
        if (meaning == null) {
            throw Mistake.consequence();
        }
        return meaning;
    }
}
