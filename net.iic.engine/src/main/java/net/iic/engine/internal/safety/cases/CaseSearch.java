package net.iic.engine.internal.safety.cases;

import static net.iic.engine.internal.logic.Literals.not;
import static net.iic.engine.internal.logic.Literals.variable;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.logic.Circuit;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.logic.Literals;
import net.iic.engine.internal.lp.DualSimplex;
import net.iic.engine.internal.proof.Case;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

/**
 * Goes through the ways to make a target true without ever listing them, as an SMT solver does.
 *
 * <pre>
 * ClauseLearning     finds an assignment that the target and the facts so far allow
 * Implicant          picks the comparisons of it that matter
 * Relaxation         asks the marking equation about them; a refutation is a new fact
 * refine             rules out a solution that breaks a known fact, or is not whole
 * </pre>
 *
 * What passes all four is a {@link Candidate} for the caller to reach or to refute.
 */
public final class CaseSearch {
    /** On nets up to this many places the place invariants come first: they cost little and make the plainest proof. */
    private static final int SMALL_NET = 100;
    /** On others they wait until the marking equation has refuted so many cases one by one, or has worked so long. */
    private static final int REFUTATIONS_BEFORE_INVARIANTS = 3;
    private static final long WORK_BEFORE_INVARIANTS = 3_000_000;
    private static final long MOST_WORK_FOR_INVARIANTS = 100_000_000;
    private static final int MOST_PAIRS_AT_ONCE = 64;
    private static final int MOST_ROUNDING_FAILURES = 20;

    private final NetAnalyses analyses;
    private final Budget budget;
    private final CaseBase base;
    private final SplittableRandom random = new SplittableRandom(3);
    /** The clauses that the marking equation must respect beside the target; each has cut off a solution. */
    private final List<int[]> cuts = new ArrayList<>();
    private Incidence incidence;
    private Relaxation relaxation;
    private Lattice lattice;
    private PlaceInvariants invariants;
    private long workOnInvariants;
    private long workOnEquation;
    private boolean hasInvariants;
    private boolean hasStarted;
    /** The atoms that the marking equation is being asked about, those of the target first; or null. */
    private IntList atoms;
    private int atomsOfTarget;
    private int refutations;
    private int roundingFailures;

    /** Prepares the search. */
    public CaseSearch(NetAnalyses analyses, Formula target, Budget budget) {
        this.analyses = analyses;
        this.budget = budget;
        base = new CaseBase(analyses.net(), target, budget);
    }

    /** Works for about so many units, and returns a candidate if it has one. The next call needs a change first. */
    public Candidate advance(long units) {
        long end = budget.work() + units;
        while (budget.work() < end && !isRefuted() && !hasGivenUp()) {
            if (invariants != null) {
                seekInvariants(end - budget.work());
            } else if (!hasStarted) {
                // Some targets contradict themselves. For the others, the quick searches go before the matrix is made.
                hasStarted = base.solver.solve(end - budget.work());
                break;
            } else if (atoms == null) {
                chooseCase(end - budget.work());
            } else {
                long before = budget.work();
                DualSimplex.Status status = relaxation.program().solve(end - before);
                workOnEquation += budget.work() - before;
                if (status == DualSimplex.Status.SOLVED) {
                    return candidate();
                }
                if (status == DualSimplex.Status.INFEASIBLE) {
                    learnRefutation();
                } else if (hasFewerLiveTransitions() || areInvariantsDue()) {
                    atoms = null;
                }
            }
        }
        return null;
    }

    /** Tells whether no case is left, so that there is a {@link #refutation()}. */
    public boolean isRefuted() {
        return base.solver.contradiction() != null;
    }

    /** Tells whether the numbers of the net are beyond floating point. */
    public boolean hasGivenUp() {
        return roundingFailures > MOST_ROUNDING_FAILURES;
    }

    /** Returns the clauses that the contradiction rests on. */
    public ProofDraft refutation() {
        return new ProofDraft(base, analyses, incidence == null ? null : incidence.transitions(), budget);
    }

    /** Returns the incidence matrix behind the last candidate. */
    public Incidence incidence() {
        return incidence;
    }

    /** Returns counters of the work so far, for people. */
    public Map<String, Long> statistics() {
        Map<String, Long> counters = new LinkedHashMap<>();
        counters.put("conflicts", (long) base.solver.conflicts());
        counters.put("linear facts", (long) refutations);
        counters.put("cuts", (long) cuts.size());
        return counters;
    }

    private boolean hasFewerLiveTransitions() {
        return incidence == null || analyses.facts(budget).liveTransitions().length < incidence.transitions().length;
    }

    private boolean areInvariantsDue() {
        return !hasInvariants && (base.circuit.places() <= SMALL_NET || refutations >= REFUTATIONS_BEFORE_INVARIANTS
                || workOnEquation > WORK_BEFORE_INVARIANTS);
    }

    private void chooseCase(long units) {
        if (!base.solver.solve(units)) {
            return;
        }
        if (hasFewerLiveTransitions()) {
            incidence = new Incidence(analyses.compiled(budget), analyses.facts(budget).liveTransitions(), budget);
            relaxation = new Relaxation(base, incidence, budget);
            lattice = null;
            hasInvariants = false;
        }
        if (areInvariantsDue()) {
            hasInvariants = true;
            workOnInvariants = 0;
            invariants = new PlaceInvariants(incidence, budget);
            return;
        }
        Implicant implicant = new Implicant(base.circuit, base.assignment, budget);
        implicant.cover(base.target);
        atomsOfTarget = implicant.atoms.size();
        for (int[] cut : cuts) {
            implicant.coverOne(cut, true);
        }
        atoms = implicant.atoms;
        relaxation.assume(atoms);
    }

    /** The search can do without the invariants, so it does where they are too costly. */
    private void seekInvariants(long units) {
        long before = budget.work();
        try {
            if (invariants.advance(units)) {
                addInvariants(invariants.found());
                invariants = null;
            }
        } catch (ArithmeticException tooLarge) {
            invariants = null;
        }
        workOnInvariants += budget.work() - before;
        invariants = workOnInvariants > MOST_WORK_FOR_INVARIANTS ? null : invariants;
    }

    private void addInvariants(List<LinearForm> sums) {
        for (LinearForm sum : sums) {
            for (int entry = 0; entry < sum.size(); entry++) {
                base.circuit.atLeast(sum.place(entry), 1);
            }
        }
        base.solver.backtrack(0);
        base.defineNewVariables();
        for (LinearForm sum : sums) {
            Fact upper = limit(sum);
            Fact lower = limit(sum.dividedBy(-1));
            if (upper != null && lower != null) {
                upper.restOn(lower);
                lower.restOn(upper);
            }
            if (upper != null || lower != null) {
                base.add(upper != null ? upper : lower);
            }
        }
    }

    /** Returns null if the sum has no limit, or one that holds of all markings. */
    private Fact limit(LinearForm sum) {
        long most = incidence.mostInitially(sum);
        return most == Place.ANY || base.circuit.atLeast(sum, most + 1) == Literals.FALSE ? null
                : Fact.limit(sum, most);
    }

    private void learnRefutation() {
        MarkingProgram.Refutation refutation = relaxation.program().refutation();
        if (refutation == null) {
            roundingFailures++;
            relaxation.program().restart(random.nextLong(), 1);
            return;
        }
        roundingFailures = 0;
        refutations++;
        relaxation.learn(refutation);
        atoms = null;
    }

    private Candidate candidate() {
        List<Term> terms = new ArrayList<>();
        for (int index = 0; index < atomsOfTarget; index++) {
            int literal = atoms.get(index);
            Circuit.Node node = base.circuit.node(variable(literal));
            if (node.form() >= 0) {
                terms.add(base.comparison(literal));
            } else if (Literals.isPositive(literal) && node.atom() instanceof Formula.Contains atom) {
                terms.add(new Term.Contains(atom.word()));
            }
        }
        budget.spend(20L * atomsOfTarget);
        double[] marking = relaxation.program().marking();
        base.lookNear(marking);
        return new Candidate(terms, marking, relaxation.program().plan());
    }

    /** Rules out the last candidate if the net's analyses show that its lower limits are never covered. */
    public boolean refineCase(Candidate candidate) {
        long[] corner = new long[candidate.marking().length];
        for (Term term : candidate.terms()) {
            if (term instanceof Term.AtLeast atom && atom.sum().size() == 1 && atom.sum().weight(0) > 0) {
                corner[atom.sum().place(0)] = Math.max(corner[atom.sum().place(0)], atom.least());
            }
        }
        return excludeUncoverable(corner);
    }

    /** Rules out the last candidate, or at least its solution, if that is cheap; tells whether it was. */
    public boolean refine(Candidate candidate) {
        if (refineCase(candidate)) {
            return true;
        }
        long[] marking = new long[candidate.marking().length];
        int fractional = -1;
        for (int place = 0; place < marking.length; place++) {
            marking[place] = (long) Math.ceil(candidate.marking()[place]);
            boolean isFewer = fractional < 0 || marking[place] < marking[fractional];
            fractional = marking[place] != candidate.marking()[place] && isFewer ? place : fractional;
        }
        if (excludeUncoverable(marking)) {
            return true;
        }
        if (fractional >= 0) {
            int literal = base.circuit.atLeast(fractional, marking[fractional]);
            base.solver.backtrack(0);
            base.defineNewVariables();
            cut(new int[] {literal, not(literal)});
            return true;
        }
        return !incidence.hasTransfers() && excludeGap(marking);
    }

    private boolean excludeUncoverable(long[] marking) {
        Tokens rest = Tokens.ofDense(marking);
        int found = 0;
        for (; found < MOST_PAIRS_AT_ONCE; found++) {
            budget.spend(rest.size() * (4L + rest.size() / 8));
            Tokens blocker = analyses.facts(budget).blocker(rest);
            if (blocker == null) {
                break;
            }
            learn(Fact.uncoverable(blocker));
            rest = rest.with(blocker.place(0), blocker.size() == 1 ? blocker.count(0) - 1 : 0);
        }
        return found > 0;
    }

    private boolean excludeGap(long[] marking) {
        lattice = lattice == null ? new Lattice(incidence, budget) : lattice;
        Lattice.Gap gap = lattice.separate(marking);
        if (gap != null) {
            int inside = base.circuit.atLeast(gap.sum(), gap.below() + 1);
            int beyond = base.circuit.atLeast(gap.sum(), gap.above());
            Clause clause = inside == Literals.TRUE ? new Clause(Case.Reason.REMAINDER, beyond)
                    : new Clause(Case.Reason.REMAINDER, not(inside), beyond);
            base.add(clause);
            cut(clause.literals);
        }
        return gap != null;
    }

    /** Takes a fact that rules out the last candidate's solution. */
    public void learn(Fact fact) {
        cut(base.add(fact).literals);
    }

    private void cut(int[] literals) {
        cuts.add(literals);
        atoms = null;
    }

    /** Makes the next candidate differ from the last, by chance: in the parts of the target, or in the firings. */
    public void diversify() {
        base.solver.backtrack(0);
        int variables = base.variablesOfTarget;
        for (int changes = 1 + (variables >> random.nextInt(10)); changes > 0 && variables > 1; changes--) {
            budget.spend(10);
            base.solver.prefer(Literals.of(random.nextInt(1, variables), random.nextBoolean()));
        }
        if (random.nextBoolean()) {
            relaxation.program().restart(random.nextLong(), 1 << random.nextInt(8));
        }
        atoms = null;
    }
}
