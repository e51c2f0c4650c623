package net.iic.engine.internal.safety.cases;

import java.util.ArrayList;
import java.util.List;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.internal.proof.Case;

/** A disjunction of literals, and where it comes from. A proof states its negation, as a case that is ruled out. */
final class Clause {
    private static final long[] NO_FACTORS = new long[0];

    /** In the order of {@link #factors}; never changed. */
    final int[] literals;
    /** Null if the clause is part of the target's definition, which the checker derives by itself. */
    final Case.Reason reason;
    final long[] factors;
    /** The clauses that a proof must have if it has this one. */
    List<Clause> premises = List.of();
    /** The variables whose value without any decision this clause rests on; or null. */
    int[] fixedVariables;
    /** Rules out a case with the reason {@code INVARIANT}, if the analyses of the net do not. */
    Invariant invariant;
    /** The distinct literals, the two that are watched first; null once the search has forgotten the clause. */
    int[] watched;
    /** Of a learnt clause: its place in the order of learning, and the number of decision levels that it spans. */
    int number;
    int glue;

    Clause(int[] literals, Case.Reason reason, long[] factors) {
        this.literals = literals;
        this.reason = reason;
        this.factors = factors;
    }

    Clause(Case.Reason reason, int... literals) {
        this(literals, reason, NO_FACTORS);
    }

    void restOn(Clause premise) {
        premises = premises.isEmpty() ? new ArrayList<>() : premises;
        premises.add(premise);
    }
}
