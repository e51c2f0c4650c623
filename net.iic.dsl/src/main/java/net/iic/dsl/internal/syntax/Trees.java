package net.iic.dsl.internal.syntax;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import net.iic.dsl.internal.Limits;
import net.iic.dsl.internal.ast.Choice;
import net.iic.dsl.internal.ast.Claim;
import net.iic.dsl.internal.ast.Conjunction;
import net.iic.dsl.internal.ast.Declaration;
import net.iic.dsl.internal.ast.Disjunction;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.ast.Negation;
import net.iic.dsl.internal.ast.Node;
import net.iic.dsl.internal.ast.Parenthesized;
import net.iic.dsl.internal.ast.PropertyDeclaration;
import net.iic.dsl.internal.ast.Quantifier;
import net.iic.dsl.internal.ast.Reference;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;

/** Makes the syntax trees of one text, a section at a time, and quotes their nodes. */
public final class Trees {
    private final Tokens tokens;

    /** Parses nothing yet. */
    public Trees(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Returns what the trees are made of. */
    public Tokens tokens() {
        return tokens;
    }

    /** Returns the text of a node on one line. */
    public String excerpt(Node node) {
        return tokens.excerpt(node.range());
    }

    /** Returns the text of a node as a message would quote it. */
    public String cite(Node node) {
        return Names.cite(excerpt(node));
    }

    /**
     * Parses as much of a declaration as fits the grammar, and settles which of its words are the keyword
     * {@code deadlock}. Call it before {@link #declaration}.
     *
     * @return nothing if the section does not start like a declaration
     */
    public Optional<Declaration> sketch(Section section) {
        Node tree = parser(section).ruleDeclaration();
        if (tree instanceof PropertyDeclaration property && property.getClaim() != null) {
            promoteDeadlocks(property.getClaim().getCondition());
        }
        return Optional.ofNullable((Declaration) tree);
    }

    /** Tells whether a section is a declaration without a syntax error. */
    public boolean isDeclaration(Section section) {
        Rules parser = parser(section);
        parser.ruleDeclaration();
        return parser.finish();
    }

    /**
     * Parses a declaration.
     *
     * @throws Mistake for the first syntax error
     */
    public Declaration declaration(Section section) {
        return (Declaration) parse(section, false);
    }

    /**
     * Parses what would follow {@code property NAME:}.
     *
     * @throws Mistake for the first syntax error
     */
    public Claim claim(Section section) {
        Claim claim = (Claim) parse(section, true);
        return promoteDeadlocks(claim.getCondition()) ? (Claim) parse(section, true) : claim;
    }

    /** Makes {@code deadlock} a keyword wherever a condition is due, and tells whether there was such a word. */
    private boolean promoteDeadlocks(Expression condition) {
        if (condition instanceof Reference name) {
            boolean isKeyword = name.getIndices().isEmpty() && Kind.of(tokens.text(name.firstToken())) == Kind.DEADLOCK;
            if (isKeyword) {
                tokens.promote(name.firstToken());
            }
            return isKeyword;
        }
        boolean found = false;
        for (Expression part : conditionsIn(condition)) {
            found |= promoteDeadlocks(part);
        }
        return found;
    }

    /** A part that a syntax error has cut off is null. */
    private static List<Expression> conditionsIn(Expression condition) {
        if (condition instanceof Conjunction conjunction) {
            return conjunction.getOperands();
        } else if (condition instanceof Disjunction disjunction) {
            return disjunction.getOperands();
        } else if (condition instanceof Negation negation) {
            return Arrays.asList(negation.getOperand());
        } else if (condition instanceof Parenthesized group) {
            return Arrays.asList(group.getInner());
        } else if (condition instanceof Choice choice) {
            return Arrays.asList(choice.getWhenTrue(), choice.getWhenFalse());
        }
        return condition instanceof Quantifier quantifier ? Arrays.asList(quantifier.getBody()) : List.of();
    }

    private Rules parser(Section section) {
        return new Rules(tokens, section.first(), section.last() + 1, Kind.END);
    }

    private Node parse(Section section, boolean isClaim) {
        Rules parser = parser(section);
        Node tree = isClaim ? parser.ruleClaim() : parser.ruleDeclaration();
        if (parser.finish()) {
            return tree;
        }
        if (parser.isTooDeep()) {
            throw new Mistake(Code.TOO_DEEP, tokens.range(Math.min(parser.failure(), section.last())),
                    "this is nested more than " + Limits.NESTING + " levels deep, which is the limit");
        }
        throw new SyntaxError(tokens, section, isClaim, parser.failure()).explain();
    }
}
