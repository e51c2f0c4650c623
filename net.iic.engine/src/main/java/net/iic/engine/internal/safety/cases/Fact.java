package net.iic.engine.internal.safety.cases;

import java.util.ArrayList;
import java.util.List;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.proof.Case;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.model.Tokens;

/** What a prover has found out about a net: some comparisons and words are never all true in a reachable state. */
public final class Fact {
    final List<Term> terms;
    final Case.Reason reason;
    final Invariant invariant;
    final List<Fact> premises = new ArrayList<>();

    private Fact(List<Term> terms, Case.Reason reason, Invariant invariant) {
        this.terms = List.copyOf(terms);
        this.reason = reason;
        this.invariant = invariant;
    }

    /** Returns the fact that a box is never entered; it holds only together with those that it {@link #restOn}. */
    public static Fact inductive(List<Term> box) {
        return new Fact(box, Case.Reason.INDUCTION, null);
    }

    /** Returns the fact that a sum, which no live transition raises, is at most its greatest initial value. */
    public static Fact limit(LinearForm sum, long most) {
        return inductive(List.of(new Term.AtLeast(sum, Math.addExact(most, 1))));
    }

    /** Returns the fact that some tokens are never covered, as the analyses of the net have shown. */
    public static Fact uncoverable(Tokens tokens) {
        List<Term> terms = new ArrayList<>();
        for (int entry = 0; entry < tokens.size(); entry++) {
            terms.add(new Term.AtLeast(LinearForm.of(tokens.place(entry), 1), tokens.count(entry)));
        }
        return new Fact(terms, Case.Reason.INVARIANT, null);
    }

    /** Returns the fact that an invariant excludes some tokens and messages. */
    public static Fact excluded(List<Term> terms, Invariant invariant) {
        return new Fact(terms, Case.Reason.INVARIANT, invariant);
    }

    /** Notes that the induction for this fact needs another, which may in turn need this one. */
    public void restOn(Fact premise) {
        premises.add(premise);
    }
}
