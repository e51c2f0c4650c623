package net.iic.dsl.internal.semantics;

import java.util.List;
import java.util.Optional;
import net.iic.dsl.internal.ast.ChannelDeclaration;
import net.iic.dsl.internal.ast.Choice;
import net.iic.dsl.internal.ast.Claim;
import net.iic.dsl.internal.ast.Clause;
import net.iic.dsl.internal.ast.Communication;
import net.iic.dsl.internal.ast.Comparison;
import net.iic.dsl.internal.ast.Conjunction;
import net.iic.dsl.internal.ast.Constant;
import net.iic.dsl.internal.ast.Contains;
import net.iic.dsl.internal.ast.Deadlock;
import net.iic.dsl.internal.ast.Dimension;
import net.iic.dsl.internal.ast.Disjunction;
import net.iic.dsl.internal.ast.Enabled;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.ast.Family;
import net.iic.dsl.internal.ast.Literal;
import net.iic.dsl.internal.ast.MessageDeclaration;
import net.iic.dsl.internal.ast.Minus;
import net.iic.dsl.internal.ast.Move;
import net.iic.dsl.internal.ast.Negation;
import net.iic.dsl.internal.ast.Node;
import net.iic.dsl.internal.ast.Parenthesized;
import net.iic.dsl.internal.ast.PlaceDeclaration;
import net.iic.dsl.internal.ast.Product;
import net.iic.dsl.internal.ast.PropertyDeclaration;
import net.iic.dsl.internal.ast.Quantifier;
import net.iic.dsl.internal.ast.Reference;
import net.iic.dsl.internal.ast.Resets;
import net.iic.dsl.internal.ast.Sum;
import net.iic.dsl.internal.ast.Transfers;
import net.iic.dsl.internal.ast.TransitionDeclaration;
import net.iic.dsl.internal.ast.When;
import net.iic.dsl.internal.ast.Withdrawal;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.problems.Remedy;
import net.iic.dsl.internal.problems.Spelling;
import net.iic.dsl.internal.symbols.Role;
import net.iic.dsl.internal.symbols.Symbol;
import net.iic.dsl.internal.syntax.Kind;
import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.internal.syntax.Trees;

/**
 * Checks the names and types in one declaration. It evaluates nothing, so it also sees the branches that are not taken
 * and the families that are empty. The evaluators rely on its checks.
 */
final class Linker {
    private final Trees trees;
    private final Resolver resolver;

    private Linker(Context context) {
        trees = context.trees();
        resolver = new Resolver(context);
    }

    /**
     * Links a constant, a place, a channel, a transition, a property or a claim.
     *
     * @throws Mistake without a problem of its own, after reporting all errors to the context
     */
    static Links link(Node declaration, Context context) {
        Linker linker = new Linker(context);
        linker.declaration(declaration);
        if (linker.resolver.hasFailed()) {
            throw Mistake.consequence();
        }
        return linker.resolver.links();
    }

    /** Returns the messages that go with a reference to a channel. */
    static List<Reference> messagesAfter(Reference channel) {
        return channel.parent() instanceof Contains test ? test.getMessages()
                : ((Communication) channel.parent()).getMessages();
    }

    private void declaration(Node declaration) {
        if (declaration instanceof TransitionDeclaration transition) {
            bind(transition.getFamily());
            checkIfPresent(transition.getLeft(), Type.TOKENS);
            checkIfPresent(transition.getRight(), Type.TOKENS);
            for (Clause clause : transition.getClauses()) {
                clause(clause);
            }
        } else if (declaration instanceof PlaceDeclaration place) {
            bind(place.getFamily());
            checkIfPresent(place.getLeast(), Type.NUMBER);
            checkIfPresent(place.getMost(), Type.NUMBER);
        } else if (declaration instanceof ChannelDeclaration channel) {
            // The channel's own indices are out of scope here, so all channels of a family carry the same messages.
            for (MessageDeclaration message : channel.getMessages()) {
                bind(message.getFamily());
                unbind(message.getFamily());
            }
            bind(channel.getFamily());
        } else if (declaration instanceof PropertyDeclaration property) {
            bind(property.getFamily());
            declaration(property.getClaim());
        } else if (declaration instanceof Claim claim) {
            checkIfPresent(claim.getCondition(), Type.CONDITION);
            checkIfPresent(claim.getSum(), Type.TOKENS);
        } else {
            check(((Constant) declaration).getValue(), Type.NUMBER);
        }
    }

    private void clause(Clause clause) {
        if (clause instanceof When when) {
            check(when.getCondition(), Type.CONDITION);
        } else if (clause instanceof Transfers transfers) {
            for (Move move : transfers.getMoves()) {
                element(move.getSource(), Role.PLACE, false);
                checkAll(move.getChoices(), Type.TOKENS);
            }
        } else if (clause instanceof Resets resets) {
            for (Reference place : resets.getPlaces()) {
                element(place, Role.PLACE, true);
            }
        } else if (clause instanceof Withdrawal withdrawal) {
            check(withdrawal.getTokens(), Type.TOKENS);
        } else {
            word(((Communication) clause).getChannel());
        }
    }

    private void bind(Family family) {
        if (family != null) {
            for (Dimension dimension : family.getDimensions()) {
                check(dimension.getFirst(), Type.NUMBER);
                checkIfPresent(dimension.getLast(), Type.NUMBER);
                resolver.bind(dimension);
            }
            checkIfPresent(family.getFilter(), Type.TRUTH);
        }
    }

    private void unbind(Family family) {
        if (family != null) {
            family.getDimensions().forEach(resolver::unbind);
        }
    }

    private Optional<Symbol> element(Reference reference, Role role, boolean wholeFamily) {
        checkAll(reference.getIndices(), Type.NUMBER);
        return resolver.element(reference, role, wholeFamily);
    }

    private void word(Reference channel) {
        Optional<Symbol> symbol = element(channel, Role.CHANNEL, false);
        for (Reference message : messagesAfter(channel)) {
            checkAll(message.getIndices(), Type.NUMBER);
            symbol.ifPresent(found -> resolver.message(message, found));
        }
    }

    private void checkIfPresent(Expression expression, Type wanted) {
        if (expression != null) {
            check(expression, wanted);
        }
    }

    private boolean checkAll(List<Expression> expressions, Type wanted) {
        boolean hasPlaces = false;
        for (Expression expression : expressions) {
            hasPlaces |= check(expression, wanted);
        }
        return hasPlaces;
    }

    /** Tells whether an arithmetic expression mentions places. */
    private boolean check(Expression expression, Type wanted) {
        if (expression instanceof Parenthesized group) {
            return check(group.getInner(), wanted);
        }
        if (expression instanceof Choice choice) {
            check(choice.getCondition(), Type.TRUTH);
            return checkAll(List.of(choice.getWhenTrue(), choice.getWhenFalse()), wanted);
        }
        if (expression instanceof Quantifier quantifier && Evaluator.isSum(quantifier) != wanted.isLogical()) {
            bind(quantifier.getFamily());
            boolean hasPlaces = check(quantifier.getBody(), wanted);
            unbind(quantifier.getFamily());
            return hasPlaces;
        }
        if (wanted.isLogical()) {
            logical(expression, wanted);
            return false;
        }
        return arithmetic(expression, wanted);
    }

    private boolean arithmetic(Expression expression, Type wanted) {
        if (expression instanceof Reference reference) {
            checkAll(reference.getIndices(), Type.NUMBER);
            return resolver.value(reference, wanted);
        } else if (expression instanceof Sum sum) {
            return checkAll(sum.getOperands(), wanted);
        } else if (expression instanceof Product product) {
            return product(product, wanted);
        } else if (expression instanceof Minus minus) {
            return check(minus.getOperand(), wanted);
        } else if (expression instanceof Literal literal) {
            literal(literal);
        } else {
            mismatch(expression, wanted);
        }
        return false;
    }

    private void literal(Literal literal) {
        try {
            Long.parseLong(literal.getDigits());
        } catch (NumberFormatException e) {
            resolver.report(Code.OVERFLOW, literal.range(),
                    "expected a number up to " + Long.MAX_VALUE + ", found " + Names.cite(literal.getDigits()));
        }
    }

    private boolean product(Product product, Type wanted) {
        List<Expression> factors = product.getOperands();
        boolean hasPlaces = false;
        boolean isLinear = true;
        for (int position = 0; position < factors.size(); position++) {
            boolean isWeight = wanted == Type.TOKENS && position < factors.size() - 1;
            if (check(factors.get(position), isWeight ? Type.SUM : wanted)) {
                isLinear &= !hasPlaces;
                hasPlaces = true;
                resolver.links().placeFactors().add(factors.get(position));
            }
            isLinear &= !hasPlaces || position == 0 || "*".equals(product.getOperators().get(position - 1));
        }
        if (!isLinear) {
            resolver.report(Code.WRONG_TYPE, product.range(), "expected a number times a place, found "
                    + trees.cite(product) + "; places cannot be divided, or multiplied with each other");
        }
        return hasPlaces && isLinear;
    }

    private void logical(Expression expression, Type wanted) {
        if (expression instanceof Comparison comparison) {
            Type operand = wanted == Type.TRUTH ? Type.NUMBER : Type.SUM;
            check(comparison.getLeft(), operand);
            check(comparison.getRight(), operand);
        } else if (expression instanceof Conjunction conjunction) {
            checkAll(conjunction.getOperands(), wanted);
        } else if (expression instanceof Disjunction disjunction) {
            checkAll(disjunction.getOperands(), wanted);
        } else if (expression instanceof Negation negation) {
            check(negation.getOperand(), wanted);
        } else if (wanted == Type.CONDITION && expression instanceof Enabled enabled) {
            element(enabled.getTransition(), Role.TRANSITION, false);
        } else if (wanted == Type.CONDITION && expression instanceof Contains test) {
            if (test.getChannel() instanceof Reference channel) {
                word(channel);
            } else {
                resolver.report(Code.WRONG_TYPE, test.getChannel().range(),
                        "expected a channel before 'contains', found " + trees.cite(test.getChannel()));
            }
        } else if (wanted != Type.CONDITION) {
            mismatch(expression, wanted);
        } else if (!(expression instanceof Deadlock)) {
            notACondition(expression);
        }
    }

    private void notACondition(Expression expression) {
        Node owner = expression;
        while (!(owner instanceof Claim || owner instanceof When)) {
            owner = owner.parent();
        }
        String text = trees.excerpt(expression);
        String keyword = Kind.DEADLOCK.spelling();
        Remedy compare = new Remedy.Replace(expression.range(), text + " >= 1");
        if (owner instanceof Claim && !Spelling.nearest(text, List.of(keyword)).isEmpty()) {
            resolver.report(Code.WRONG_TYPE, expression.range(), "expected a condition, found " + Names.cite(text)
                    + "; did you mean '" + keyword + "'?", new Remedy.Replace(expression.range(), keyword), compare);
        } else {
            mismatch(expression, Type.CONDITION, compare);
        }
    }

    private void mismatch(Expression expression, Type wanted, Remedy... remedies) {
        resolver.report(Code.WRONG_TYPE, expression.range(),
                "expected " + wanted.description() + ", found " + trees.cite(expression), remedies);
    }
}
