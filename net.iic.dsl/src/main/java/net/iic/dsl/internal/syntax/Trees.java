package net.iic.dsl.internal.syntax;

import java.util.List;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.Limits;
import net.iic.dsl.internal.ast.Choice;
import net.iic.dsl.internal.ast.Claim;
import net.iic.dsl.internal.ast.Conjunction;
import net.iic.dsl.internal.ast.Declaration;
import net.iic.dsl.internal.ast.Disjunction;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.ast.Negation;
import net.iic.dsl.internal.ast.Parenthesized;
import net.iic.dsl.internal.ast.PropertyDeclaration;
import net.iic.dsl.internal.ast.Quantifier;
import net.iic.dsl.internal.ast.Reference;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

/** Makes the syntax trees of one text, a section at a time, and finds their nodes in the text again. */
public final class Trees {
    private final Tokens tokens;

    /** Parses nothing yet. */
    public Trees(Tokens tokens) {
        this.tokens = tokens;
    }

    /** Returns what a node covers. */
    public static TextRange range(EObject node) {
        INode syntax = NodeModelUtils.getNode(node);
        return new TextRange(syntax.getTotalOffset(), syntax.getTotalLength());
    }

    /** Returns what the trees are made of. */
    public Tokens tokens() {
        return tokens;
    }

    /** Returns the first token of a node, which is the name if the node starts with one. */
    public int firstToken(EObject node) {
        return tokens.at(NodeModelUtils.getNode(node).getTotalOffset());
    }

    /** Returns the text of a node on one line. */
    public String excerpt(EObject node) {
        return tokens.excerpt(range(node));
    }

    /** Returns the text of a node as a message would quote it. */
    public String cite(EObject node) {
        return Names.cite(excerpt(node));
    }

    /**
     * Parses a declaration.
     *
     * @throws Mistake for the first syntax error
     */
    public Declaration declaration(Section section) {
        Declaration declaration = (Declaration) parse(section, "Declaration");
        return declaration instanceof PropertyDeclaration property
                && promoteDeadlocks(property.getClaim().getCondition())
                ? (Declaration) parse(section, "Declaration") : declaration;
    }

    /**
     * Parses what would follow {@code property NAME:}.
     *
     * @throws Mistake for the first syntax error
     */
    public Claim claim(Section section) {
        Claim claim = (Claim) parse(section, "Claim");
        return promoteDeadlocks(claim.getCondition()) ? (Claim) parse(section, "Claim") : claim;
    }

    /** Makes {@code deadlock} a keyword wherever a condition is due, and tells whether there was such a word. */
    private boolean promoteDeadlocks(Expression condition) {
        if (condition instanceof Reference name) {
            boolean isKeyword = name.getIndices().isEmpty() && Kind.of(tokens.text(firstToken(name))) == Kind.DEADLOCK;
            if (isKeyword) {
                tokens.promote(firstToken(name));
            }
            return isKeyword;
        }
        boolean found = false;
        for (Expression part : conditionsIn(condition)) {
            found |= promoteDeadlocks(part);
        }
        return found;
    }

    private static List<Expression> conditionsIn(Expression condition) {
        if (condition instanceof Conjunction conjunction) {
            return conjunction.getOperands();
        } else if (condition instanceof Disjunction disjunction) {
            return disjunction.getOperands();
        } else if (condition instanceof Negation negation) {
            return List.of(negation.getOperand());
        } else if (condition instanceof Parenthesized group) {
            return List.of(group.getInner());
        } else if (condition instanceof Choice choice) {
            return List.of(choice.getWhenTrue(), choice.getWhenFalse());
        }
        return condition instanceof Quantifier quantifier ? List.of(quantifier.getBody()) : List.of();
    }

    private EObject parse(Section section, String rule) {
        try {
            return XtextParser.parse(new SectionSource(tokens, section.first(), section.last() + 1, Kind.END), rule);
        } catch (XtextParser.Stop stop) {
            int token = Math.min(section.first() + stop.accepted(), section.last() + 1);
            if (stop.isTooDeep()) {
                throw new Mistake(Code.TOO_DEEP, tokens.range(Math.min(token, section.last())),
                        "this is nested more than " + Limits.NESTING + " levels deep, which is the limit");
            }
            throw new SyntaxError(tokens, section, rule, token).explain();
        }
    }
}
