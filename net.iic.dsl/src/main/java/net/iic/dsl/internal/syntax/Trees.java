package net.iic.dsl.internal.syntax;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.xtext.nodemodel.INode;
import org.eclipse.xtext.nodemodel.util.NodeModelUtils;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.Limits;
import net.iic.dsl.internal.ast.Claim;
import net.iic.dsl.internal.ast.Declaration;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;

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
        return (Declaration) parse(section, "Declaration");
    }

    /**
     * Parses what would follow {@code property NAME:}.
     *
     * @throws Mistake for the first syntax error
     */
    public Claim claim(Section section) {
        return (Claim) parse(section, "Claim");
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
