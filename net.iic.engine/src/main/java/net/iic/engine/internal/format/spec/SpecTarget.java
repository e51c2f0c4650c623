package net.iic.engine.internal.format.spec;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Tokens;

/**
 * One alternative of a target: a range for each variable.
 *
 * @param least the lower ends
 * @param most the upper ends of the variables that have one
 */
record SpecTarget(Tokens least, Map<Integer, Long> most) {
    /** Returns the alternatives of a formula that is written as a list of such ranges already. */
    static Optional<List<SpecTarget>> listedIn(Formula formula) {
        List<SpecTarget> alternatives = new ArrayList<>();
        for (Formula alternative : formula instanceof Formula.Any ? formula.parts() : List.of(formula)) {
            Tokens least = Tokens.NONE;
            Map<Integer, Long> most = new TreeMap<>();
            for (Formula part : alternative instanceof Formula.All ? alternative.parts() : List.of(alternative)) {
                if (!(part instanceof Formula.Comparison atom) || !isRange(atom)) {
                    return Optional.empty();
                }
                int place = atom.left().place(0);
                if (!atom.relation().accepts(-1)) {
                    least = least.max(Tokens.of(place, atom.constant() + (atom.relation().accepts(0) ? 0 : 1)));
                }
                if (!atom.relation().accepts(1)) {
                    most.merge(place, atom.constant() - (atom.relation().accepts(0) ? 0 : 1), Math::min);
                }
            }
            Tokens lower = least;
            if (most.entrySet().stream().allMatch(upper -> lower.get(upper.getKey()) <= upper.getValue())) {
                alternatives.add(new SpecTarget(least, most));
            }
        }
        return Optional.of(alternatives);
    }

    private static boolean isRange(Formula.Comparison atom) {
        return atom.left().size() == 1 && atom.left().count(0) == 1 && atom.right().isEmpty()
                && atom.relation() != Relation.UNEQUAL && atom.constant() >= 0 && atom.constant() < Limits.NUMBER;
    }
}
