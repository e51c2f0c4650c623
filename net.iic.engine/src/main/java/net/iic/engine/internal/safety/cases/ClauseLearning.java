package net.iic.engine.internal.safety.cases;

import static net.iic.engine.internal.logic.Literals.not;
import static net.iic.engine.internal.logic.Literals.variable;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import net.iic.engine.internal.logic.Literals;
import net.iic.engine.internal.proof.Case;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.internal.util.IntSet;

/**
 * Conflict-driven clause learning, with {@link BoundPropagation} beside the clauses. Each learnt clause remembers what
 * it was resolved from, so that a proof can be cut down to what it needs.
 */
final class ClauseLearning {
    private static final int CONFLICTS_PER_RESTART = 64;
    private static final int CONFLICTS_PER_CLEANING = 4_000;
    private static final int GLUE_TO_KEEP = 4;

    private final Assignment assignment;
    private final BoundPropagation bounds;
    private final Budget budget;
    private final DecisionQueue queue = new DecisionQueue();
    private final List<List<Clause>> watches = new ArrayList<>();
    private final BitSet phases = new BitSet();
    private final List<Clause> recent = new ArrayList<>();
    private IntSet seen = new IntSet(0);
    private int seenLimit;
    private int propagated;
    private int conflicts;
    private int restarts = 1;
    private long nextRestart = CONFLICTS_PER_RESTART;
    private Clause contradiction;

    ClauseLearning(Assignment assignment, BoundPropagation bounds, Budget budget) {
        this.assignment = assignment;
        this.bounds = bounds;
        this.budget = budget;
    }

    int variables() {
        return watches.size() / 2;
    }

    int conflicts() {
        return conflicts;
    }

    /** Adds a variable, with the value to try first. */
    void addVariable(boolean phase) {
        assignment.makeRoomFor(variables());
        queue.add(variables());
        phases.set(variables(), phase);
        watches.add(new ArrayList<>());
        watches.add(new ArrayList<>());
        budget.retain(160);
    }

    /** Makes a literal the next guess; there must be no decisions. */
    void prefer(int literal) {
        phases.set(variable(literal), Literals.isPositive(literal));
        queue.moveToFront(variable(literal));
    }

    /** Adds a clause; there must be no decisions. */
    void add(Clause clause) {
        int[] distinct = clause.literals.clone();
        Arrays.sort(distinct);
        int size = 0;
        int open = 0;
        int previous = -1;
        budget.spend(20 + 4L * distinct.length);
        for (int index = 0; index < distinct.length; index++) {
            int literal = distinct[index];
            if (assignment.isTrue[literal]) {
                return;
            }
            if (literal != previous) {
                distinct[size++] = literal;
                if (!assignment.isFalse(literal)) {
                    distinct[size - 1] = distinct[open];
                    distinct[open++] = literal;
                }
            }
            previous = literal;
        }
        if (open == 0) {
            contradiction = contradiction == null ? clause : contradiction;
        } else if (open == 1) {
            assignment.assign(distinct[0], clause);
        } else {
            watch(clause, Arrays.copyOf(distinct, size));
        }
    }

    private void watch(Clause clause, int[] literals) {
        clause.watched = literals;
        watches.get(literals[0]).add(clause);
        watches.get(literals[1]).add(clause);
        budget.retain(100 + 8L * literals.length);
    }

    /** Returns a clause that is false without any decision, or null if there is none yet. */
    Clause contradiction() {
        return contradiction;
    }

    /** Works until all variables have values, there is a contradiction, or the work is done; tells if the first. */
    boolean solve(long units) {
        long end = budget.work() + units;
        while (contradiction == null && budget.work() < end) {
            Clause conflict = propagate();
            if (conflict != null) {
                resolve(conflict);
            } else if (conflicts >= nextRestart) {
                restart();
            } else {
                int variable = queue.next(assignment.isTrue);
                if (variable < 0) {
                    return true;
                }
                assignment.decisions.add(assignment.trail.size());
                assignment.assign(Literals.of(variable, phases.get(variable)), null);
            }
        }
        return false;
    }

    private Clause propagate() {
        while (propagated < assignment.trail.size()) {
            int literal = assignment.trail.get(propagated++);
            Clause conflict = bounds.propagate(literal);
            conflict = conflict != null ? conflict : visitWatchers(not(literal));
            if (conflict != null) {
                return conflict;
            }
        }
        return null;
    }

    private Clause visitWatchers(int falsified) {
        List<Clause> watching = watches.get(falsified);
        budget.spend(10 + 4L * watching.size());
        for (int index = watching.size() - 1; index >= 0; index--) {
            Clause clause = watching.get(index);
            int[] literals = clause.watched;
            if (literals != null) {
                literals[0] ^= literals[1] ^ falsified;
                literals[1] = falsified;
                if (assignment.isTrue[literals[0]]) {
                    continue;
                }
            }
            if (literals == null || watchAnother(clause)) {
                watching.set(index, watching.get(watching.size() - 1));
                watching.remove(watching.size() - 1);
            } else if (assignment.isFalse(literals[0])) {
                return clause;
            } else {
                assignment.assign(literals[0], clause);
            }
        }
        return null;
    }

    private boolean watchAnother(Clause clause) {
        int[] literals = clause.watched;
        for (int position = 2; position < literals.length; position++) {
            int literal = literals[position];
            if (!assignment.isFalse(literal)) {
                literals[position] = literals[1];
                literals[1] = literal;
                watches.get(literal).add(clause);
                budget.note(position / 2);
                return true;
            }
        }
        budget.note(literals.length / 2);
        return false;
    }

    /** Returns the clause that implied a variable's value. */
    Clause reason(int variable) {
        if (assignment.reason[variable] == null) {
            assignment.reason[variable] = bounds.explain(assignment.trail.get(assignment.position[variable]));
        }
        return assignment.reason[variable];
    }

    /** Resolves a false clause back to the first unique implication point, and jumps to where the result is unit. */
    private void resolve(Clause conflict) {
        int level = 0;
        for (int literal : conflict.literals) {
            level = Math.max(level, assignment.level[variable(literal)]);
        }
        if (level == 0) {
            contradiction = conflict;
            return;
        }
        if (seenLimit < variables()) {
            seenLimit = 2 * variables();
            seen = new IntSet(seenLimit);
        }
        List<Clause> premises = new ArrayList<>();
        IntList learnt = new IntList();
        IntList fixed = new IntList();
        learnt.add(-1);
        int open = 0;
        int position = assignment.trail.size();
        for (Clause clause = conflict;; clause = reason(variable(assignment.trail.get(position)))) {
            premises.add(clause);
            open += collect(clause, level, learnt, fixed);
            do {
                position--;
            } while (!seen.contains(variable(assignment.trail.get(position))));
            if (--open == 0) {
                break;
            }
        }
        learnt.set(0, not(assignment.trail.get(position)));
        seen.clear();
        Clause result = new Clause(Case.Reason.PROPAGATION, learnt.toArray());
        result.premises = premises;
        result.fixedVariables = fixed.toArray();
        budget.retain(40L * premises.size() + 4L * fixed.size());
        learn(result);
    }

    /** Sorts the new literals of a clause by their levels, and returns how many are of the conflict's level. */
    private int collect(Clause clause, int level, IntList learnt, IntList fixed) {
        int ofLevel = 0;
        budget.spend(20 + 4L * clause.literals.length);
        for (int literal : clause.literals) {
            int variable = variable(literal);
            if (!seen.add(variable)) {
                continue;
            }
            if (assignment.level[variable] == 0) {
                fixed.add(variable);
                continue;
            }
            queue.moveToFront(variable);
            if (assignment.level[variable] == level) {
                ofLevel++;
            } else {
                learnt.add(literal);
            }
        }
        return ofLevel;
    }

    private void learn(Clause clause) {
        int[] literals = clause.literals.clone();
        BitSet levels = new BitSet();
        int jump = 0;
        for (int index = 1; index < literals.length; index++) {
            int level = assignment.level[variable(literals[index])];
            levels.set(level);
            if (level > jump) {
                jump = level;
                int latest = literals[index];
                literals[index] = literals[1];
                literals[1] = latest;
            }
        }
        clause.number = ++conflicts;
        clause.glue = levels.cardinality();
        backtrack(jump);
        if (literals.length > 1) {
            watch(clause, literals);
            recent.add(clause);
        }
        assignment.assign(literals[0], clause);
    }

    private void restart() {
        backtrack(0);
        nextRestart = conflicts + (long) CONFLICTS_PER_RESTART * Integer.lowestOneBit(++restarts);
        if (recent.size() >= CONFLICTS_PER_CLEANING) {
            List<Clause> older = recent.subList(0, recent.size() / 2);
            for (Clause clause : older) {
                clause.watched = clause.glue <= GLUE_TO_KEEP ? clause.watched : null;
            }
            older.clear();
        }
    }

    /** Takes back all decisions but the first so many. */
    void backtrack(int level) {
        while (assignment.decisions.size() > level) {
            int start = assignment.decisions.pop();
            budget.note(4L * (assignment.trail.size() - start));
            while (assignment.trail.size() > start) {
                int literal = assignment.trail.pop();
                if (assignment.trail.size() < propagated) {
                    bounds.undo(literal);
                }
                assignment.isTrue[literal] = false;
                phases.set(variable(literal), Literals.isPositive(literal));
                queue.unassigned(variable(literal));
            }
            propagated = Math.min(propagated, start);
        }
    }
}
