package net.iic.engine.internal.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Tokens;

/** Picks the cases of a proof that speak of the net, and words their negations for people. */
final class ProofFacts {
    private ProofFacts() {
    }

    static boolean isFact(Case each) {
        return each.reason() == Case.Reason.INDUCTION || each.reason() == Case.Reason.INVARIANT;
    }

    /** Limits on sums come first, two that meet as one equation; then the combinations that never occur. */
    static List<Formula> of(CaseProof proof) {
        Map<LinearForm, long[]> ranges = new LinkedHashMap<>();
        List<int[]> combinations = new ArrayList<>();
        for (Case each : proof.cases()) {
            if (isFact(each) && !narrow(ranges, proof, each.literals())) {
                combinations.add(each.literals());
            }
        }
        List<Formula> exclusions = new ArrayList<>();
        for (int[] literals : combinations) {
            int[] needed = withoutKnown(literals, ranges, proof);
            if (!narrow(ranges, proof, needed)) {
                exclusions.add(exclusion(proof, needed));
            }
        }
        List<LinearForm> sums = new ArrayList<>(ranges.keySet());
        sums.sort(Comparator.comparingInt(sum -> sum.size() == 0 ? 0 : sum.place(0)));
        List<Formula> facts = new ArrayList<>();
        for (LinearForm sum : sums) {
            long[] range = ranges.get(sum);
            if (range[0] == range[1]) {
                facts.add(compare(sum, Relation.EQUAL, range[0]));
                continue;
            }
            if (range[0] > Long.MIN_VALUE) {
                facts.add(compare(sum, Relation.AT_LEAST, range[0]));
            }
            if (range[1] < Long.MAX_VALUE) {
                facts.add(compare(sum, Relation.AT_MOST, range[1]));
            }
        }
        facts.addAll(exclusions);
        return facts;
    }

    /** Takes a case of one comparison as a limit on its sum, and tells whether it is one. */
    private static boolean narrow(Map<LinearForm, long[]> ranges, CaseProof proof, int[] literals) {
        if (literals.length != 1 || !(term(proof, literals[0]) instanceof Term.AtLeast atom)) {
            return false;
        }
        ranges.putIfAbsent(atom.sum(), new long[] {Long.MIN_VALUE, Long.MAX_VALUE});
        long[] range = ranges.get(atom.sum());
        range[0] = literals[0] < 0 ? Math.max(range[0], atom.least()) : range[0];
        range[1] = literals[0] > 0 ? Math.min(range[1], atom.least() - 1) : range[1];
        return true;
    }

    /** Drops the comparisons that the limits make true in every reachable state. */
    private static int[] withoutKnown(int[] literals, Map<LinearForm, long[]> ranges, CaseProof proof) {
        IntList needed = new IntList();
        for (int literal : literals) {
            boolean isKnown = term(proof, literal) instanceof Term.AtLeast atom && ranges.containsKey(atom.sum())
                    && (literal > 0 ? ranges.get(atom.sum())[0] >= atom.least()
                            : ranges.get(atom.sum())[1] < atom.least());
            if (!isKnown) {
                needed.add(literal);
            }
        }
        return needed.toArray();
    }

    /** Places that are never all empty, a trap, read best as a sum. */
    private static Formula exclusion(CaseProof proof, int[] literals) {
        List<Formula> parts = new ArrayList<>();
        Tokens.Builder trap = Tokens.builder();
        boolean isTrap = true;
        for (int literal : literals) {
            if (term(proof, literal) instanceof Term.AtLeast atom) {
                parts.add(literal > 0 ? compare(atom.sum(), Relation.AT_LEAST, atom.least())
                        : compare(atom.sum(), Relation.AT_MOST, atom.least() - 1));
                isTrap &= literal < 0 && atom.least() == 1 && atom.sum().size() == 1 && atom.sum().weight(0) == 1;
                trap.add(isTrap ? atom.sum().place(0) : 0, 1);
            } else if (term(proof, literal) instanceof Term.Contains atom) {
                parts.add(new Formula.Contains(atom.word()));
                isTrap = false;
            }
        }
        return isTrap ? new Formula.Comparison(trap.build(), Relation.AT_LEAST, Tokens.NONE, 1)
                : new Formula.Not(parts.size() == 1 ? parts.get(0) : new Formula.All(parts));
    }

    private static Formula compare(LinearForm sum, Relation relation, long constant) {
        boolean isEmpty = relation == Relation.AT_MOST && constant == 0 && sum.isPositive();
        return new Formula.Comparison(sum.side(1), isEmpty ? Relation.EQUAL : relation, sum.side(-1), constant);
    }

    private static Term term(CaseProof proof, int literal) {
        return proof.terms().get(Math.abs(literal) - 1);
    }
}
