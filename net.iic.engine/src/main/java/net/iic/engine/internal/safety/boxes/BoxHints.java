package net.iic.engine.internal.safety.boxes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.ic3.Hints;
import net.iic.engine.internal.ic3.UpwardClosedSet;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.lp.DualSimplex;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.safety.cases.Fact;
import net.iic.engine.internal.safety.cases.Incidence;
import net.iic.engine.internal.safety.cases.MarkingProgram;
import net.iic.engine.model.Tokens;
import net.iic.engine.wsts.WellStructuredSystem.Predecessor;

/** What rules out a box without a search: the net's analyses, linear facts found on demand, and earlier lemmas. */
final class BoxHints implements Hints<Box> {
    private static final long FIRST_CREDIT = 2_000_000;

    private final NetAnalyses analyses;
    private final BoxSystem system;
    private final Budget budget;
    private final MarkingProgram program;
    private final UpwardClosedSet<Box> lemmas;
    private final Map<Box, Fact> factOfLemma = new IdentityHashMap<>();
    private final Map<Tokens, Fact> factOfTokens = new HashMap<>();
    private final Map<Integer, List<Limit>> limitsByPlace = new HashMap<>();
    private Box confinedTo = Box.ALL;
    /** The work that failed attempts at a linear fact may still take; it grows with all other work. */
    private long credit = FIRST_CREDIT;
    private long workAtLastAttempt;
    private long query;

    BoxHints(NetAnalyses analyses, BoxSystem system, Incidence incidence, Budget budget) {
        this.analyses = analyses;
        this.system = system;
        this.budget = budget;
        program = new MarkingProgram(incidence, List.of(), budget);
        lemmas = new UpwardClosedSet<>(system, this, budget);
        workAtLastAttempt = budget.work();
    }

    @Override
    public int[] features(Box box) {
        return box.limits();
    }

    @Override
    public Box initialBlocker(Predecessor<Box> predecessor) {
        return system.besideInitial(predecessor.state());
    }

    @Override
    public Box knownBlocker(Box box) {
        budget.spend(10L * box.size());
        Tokens uncoverable = analyses.facts(budget).blocker(box.corner());
        if (uncoverable != null) {
            return Box.above(uncoverable);
        }
        Limit limit = brokenLimit(box);
        return limit != null ? limit.widen(box) : lemmas.witness(box);
    }

    /** Returns the fact that rules out a box, or null if it has no known blocker. */
    Fact factAgainst(Box box) {
        Limit limit = brokenLimit(box);
        Box lemma = limit == null ? lemmas.witness(box) : null;
        if (limit != null || lemma != null) {
            return limit != null ? limit.fact : factOfLemma.get(lemma);
        }
        Tokens uncoverable = analyses.facts(budget).blocker(box.corner());
        return uncoverable == null ? null : factOfTokens.computeIfAbsent(uncoverable, Fact::uncoverable);
    }

    /** Keeps a lemma for good; the caller gives the fact its premises. */
    Fact keep(Box lemma) {
        Fact fact = Fact.inductive(lemma.terms());
        lemmas.add(lemma);
        factOfLemma.put(lemma, fact);
        return fact;
    }

    private Limit brokenLimit(Box box) {
        query++;
        for (int entry = 0; entry < box.size() && !limitsByPlace.isEmpty(); entry++) {
            for (Limit limit : limitsByPlace.getOrDefault(box.place(entry), List.of())) {
                budget.spend(2);
                if (limit.lastQuery != query) {
                    limit.lastQuery = query;
                    budget.spend(6L * box.size());
                    if (limit.excess(box) > 0) {
                        return limit;
                    }
                }
            }
        }
        return null;
    }

    /** Attempts that succeed are free. Those that fail may take a quarter of all work. */
    @Override
    public boolean refute(Box box) {
        long start = budget.work();
        credit += (start - workAtLastAttempt) / 3;
        MarkingProgram.Refutation refutation = null;
        if (credit > 0) {
            for (int entry = 0; entry < confinedTo.size(); entry++) {
                program.free(confinedTo.place(entry));
            }
            confinedTo = box;
            for (int entry = 0; entry < box.size(); entry++) {
                program.confine(box.place(entry), box.least(entry), box.most(entry));
            }
            boolean isInfeasible = program.solve(Math.max(credit, FIRST_CREDIT)) == DualSimplex.Status.INFEASIBLE;
            refutation = isInfeasible ? program.refutation() : null;
        }
        workAtLastAttempt = budget.work();
        if (refutation == null) {
            credit -= workAtLastAttempt - start;
            return false;
        }
        Limit limit = new Limit(refutation.sum(), refutation.most());
        for (int entry = 0; entry < limit.sum.size(); entry++) {
            limitsByPlace.computeIfAbsent(limit.sum.place(entry), place -> new ArrayList<>()).add(limit);
        }
        budget.retain(64L * limit.sum.size());
        return true;
    }

    /** A sum is at most a number in every reachable state. */
    private static final class Limit {
        private final LinearForm sum;
        private final long most;
        private final int negatives;
        private final Fact fact;
        private long lastQuery;

        Limit(LinearForm sum, long most) {
            this.sum = sum;
            this.most = most;
            negatives = sum.side(-1).size();
            fact = Fact.limit(sum, most);
        }

        /** Returns by how much the smallest value of the sum in a box is too large; not positive if it is not. */
        long excess(Box box) {
            long smallest = 0;
            int limited = 0;
            for (int entry = 0; entry < box.size(); entry++) {
                long weight = sum.get(box.place(entry));
                if (weight > 0 || weight < 0 && box.most(entry) < Box.ANY) {
                    long tokens = weight > 0 ? box.least(entry) : box.most(entry);
                    smallest = Math.addExact(smallest, Math.multiplyExact(weight, tokens));
                    limited += weight < 0 ? 1 : 0;
                }
            }
            return limited < negatives ? 0 : Math.subtractExact(smallest, most);
        }

        /** Returns a box as wide as can be that includes one which breaks the limit, and breaks it too. */
        Box widen(Box box) {
            long spare = excess(box) - 1;
            Box.Builder wide = new Box.Builder(box.size());
            for (int entry = 0; entry < box.size(); entry++) {
                long weight = sum.get(box.place(entry));
                if (weight > 0) {
                    long fewer = Math.min(box.least(entry), spare / weight);
                    spare -= fewer * weight;
                    wide.add(box.place(entry), box.least(entry) - fewer, Box.ANY);
                } else if (weight < 0) {
                    wide.add(box.place(entry), 0, Math.addExact(box.most(entry), spare / -weight));
                    spare %= -weight;
                }
            }
            return wide.build();
        }
    }
}
