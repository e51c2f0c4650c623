package net.iic.dsl.internal.folding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import net.iic.dsl.internal.symbols.Role;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

/** A formula whose indices can be moved. It means what {@link FoldedPhrase} writes for the same substitution. */
final class Schema {
    private final Families families;
    private final Formula formula;
    private final Map<Tokens, List<Term>> sums = new IdentityHashMap<>();
    private final List<Selection.Index> indices = new ArrayList<>();
    private int size;

    Schema(Formula formula, Families families) {
        this.families = families;
        this.formula = formula;
        collect(formula);
    }

    /** Splits a sum into places without a family and selections of members, in the order of their first places. */
    static List<Term> terms(Tokens sum, Families families) {
        Map<List<Object>, List<Selection>> groups = new HashMap<>();
        List<Term> terms = new ArrayList<>();
        for (int entry = 0; entry < sum.size(); entry++) {
            Selection member = families.member(Role.PLACE, sum.place(entry));
            if (member == null) {
                terms.add(new Term(sum.count(entry), null, sum.place(entry)));
            } else {
                groups.computeIfAbsent(List.of(member.family(), sum.count(entry)), key -> new ArrayList<>())
                        .add(member);
            }
        }
        groups.forEach((key, members) -> Selection.join(members).forEach(selection -> terms.add(
                new Term((Long) key.get(1), selection, selection.family().members()
                        .find(selection.spans().stream().mapToLong(Selection.Span::first).toArray())))));
        terms.sort(Comparator.comparingInt(Term::place));
        return terms;
    }

    /** Returns the indices that can move. */
    List<Selection.Index> indices() {
        return indices;
    }

    /** Counts the names in the formula, which is about the work for an instance. */
    int size() {
        return size;
    }

    /** Returns the formula for other values of the variables, or null if it would name what does not exist. */
    Formula instance(Substitution substitution, long[] point) {
        Instantiation instantiation = new Instantiation(substitution, point);
        Formula instance = instantiation.of(formula);
        return instantiation.isValid ? instance : null;
    }

    private void collect(Formula part) {
        size++;
        if (part instanceof Formula.Comparison atom) {
            for (Tokens side : List.of(atom.left(), atom.right())) {
                size += side.size();
                sums.computeIfAbsent(side, sum -> terms(sum, families)).forEach(term -> collect(term.selection()));
            }
        } else if (part instanceof Formula.Enabled atom) {
            collect(families.member(Role.TRANSITION, atom.transition()));
        } else if (part instanceof Formula.Contains atom) {
            collect(families.member(Role.CHANNEL, atom.word().channel()));
            atom.word().messages().forEach(message -> collect(families.message(atom.word().channel(), message)));
        }
        part.parts().forEach(this::collect);
    }

    private void collect(Selection selection) {
        if (selection != null) {
            selection.collectIndices(indices);
        }
    }

    /**
     * Places of a sum that have the same weight.
     *
     * @param selection null for a place without a family
     * @param place the first of them
     */
    record Term(long weight, Selection selection, int place) {
    }

    private final class Instantiation {
        private final Substitution substitution;
        private final long[] point;
        private boolean isValid = true;

        Instantiation(Substitution substitution, long[] point) {
            this.substitution = substitution;
            this.point = point;
        }

        Formula of(Formula part) {
            if (part instanceof Formula.Comparison atom) {
                return new Formula.Comparison(of(atom.left()), atom.relation(), of(atom.right()), atom.constant());
            } else if (part instanceof Formula.Enabled atom) {
                return new Formula.Enabled(one(families.member(Role.TRANSITION, atom.transition()), atom.transition()));
            } else if (part instanceof Formula.Contains atom) {
                int channel = atom.word().channel();
                List<Integer> messages = atom.word().messages().stream()
                        .map(message -> one(families.message(channel, message), message)).toList();
                return new Formula.Contains(new Word(one(families.member(Role.CHANNEL, channel), channel), messages));
            } else if (part instanceof Formula.Not negation) {
                return new Formula.Not(of(negation.operand()));
            }
            List<Formula> parts = part.parts().stream().map(this::of).toList();
            return part instanceof Formula.All ? new Formula.All(parts)
                    : part instanceof Formula.Any ? new Formula.Any(parts) : part;
        }

        private Tokens of(Tokens sum) {
            Tokens.Builder moved = Tokens.builder();
            try {
                for (Term term : sums.get(sum)) {
                    positions(term.selection(), term.place()).forEach(place -> moved.add(place, term.weight()));
                }
                return moved.build();
            } catch (ArithmeticException e) {
                isValid = false;
                return sum;
            }
        }

        private int one(Selection selection, int position) {
            return positions(selection, position).get(0);
        }

        private List<Integer> positions(Selection selection, int position) {
            if (selection == null) {
                return List.of(position);
            }
            List<Integer> positions = new ArrayList<>();
            isValid &= selection.collectPositions(substitution, point, positions);
            return isValid ? positions : List.of(position);
        }
    }
}
