package net.iic.dsl.internal.semantics;

import net.iic.dsl.internal.ast.Claim;
import net.iic.dsl.internal.ast.Comparison;
import net.iic.dsl.internal.ast.Enabled;
import net.iic.dsl.internal.ast.Expression;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.problems.Remedy;
import net.iic.dsl.internal.syntax.Names;
import net.iic.dsl.internal.syntax.Trees;
import net.iic.engine.model.Transition;

/** Says why an atom of a claim is no coverability question, and which is the nearest claim that is one. */
final class Refusals {
    private final Trees trees;
    private final Claim claim;

    Refusals(Trees trees, Claim claim) {
        this.trees = trees;
        this.claim = claim;
    }

    /**
     * Refuses a comparison.
     *
     * @param value whether the search would look for states where it is true, rather than false
     */
    Mistake comparison(Comparison comparison, Inequality written, boolean value) {
        if (written.isMixed()) {
            return refuse(comparison, "it compares places with each other, and only a sum of places can be compared "
                    + "with a number; add a place that counts the difference");
        }
        Relation relation = Relation.of(comparison.getOperator());
        boolean isWhole = comparison == claim.getCondition();
        if ((relation == Relation.EQUAL || relation == Relation.UNEQUAL) && written.bound() != 0) {
            Relation nearest = value == written.isMirrored() ? Relation.AT_MOST : Relation.AT_LEAST;
            return suggest(comparison, "it asks for an exact number of tokens", isWhole ? claim.getKind() : "",
                    reword(comparison, nearest));
        }
        String reason = "it depends on tokens being absent, and only their presence can be searched for";
        if (isWhole && !"never".equals(claim.getKind())) {
            return suggest(comparison, reason, value ? "always" : "possible", trees.excerpt(comparison));
        }
        Relation more = written.isMirrored() ? Relation.LESS : Relation.MORE;
        return suggest(comparison, reason, isWhole ? "possible" : "",
                reword(comparison, relation == Relation.EQUAL ? more : relation.negated()));
    }

    /** Refuses the search for a state where a transition is not enabled, or a channel lacks messages. */
    Mistake absence(Expression atom) {
        String reason = "it depends on "
                + (atom instanceof Enabled ? "the transition being disabled" : "those messages being absent")
                + ", and only the opposite can be searched for";
        return atom == claim.getCondition() ? suggest(atom, reason, "possible", trees.excerpt(atom))
                : refuse(atom, reason);
    }

    Mistake enabled(Enabled atom, Transition transition) {
        return refuse(atom, transition.atMost().isEmpty()
                ? "the transition withdraws tokens after its transfers; spell out the tokens that it needs"
                : "more tokens can disable that transition; let it mark a place, and ask for that");
    }

    private String reword(Comparison comparison, Relation operator) {
        return trees.excerpt(comparison.getLeft()) + " " + operator.spelling() + " "
                + trees.excerpt(comparison.getRight());
    }

    /** With a keyword the suggestion replaces the whole claim, and without one only the atom. */
    private Mistake suggest(Expression atom, String reason, String keyword, String nearestAtom) {
        String nearest = keyword.isEmpty() ? nearestAtom : keyword + " " + nearestAtom;
        return refuse(atom, reason + "; the nearest form that can be checked is " + Names.cite(nearest),
                new Remedy.Replace(Trees.range(keyword.isEmpty() ? atom : claim), nearest));
    }

    private Mistake refuse(Expression atom, String reason, Remedy... remedies) {
        return new Mistake(Code.NOT_COVERABILITY, Trees.range(atom), trees.cite(atom) + " is no coverability question "
                + "under '" + claim.getKind() + "': " + reason, remedies);
    }
}
