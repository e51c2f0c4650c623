package net.iic.engine.internal.format.spec;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Tokens;

/** Spells a condition out as a union of markings to cover, which is the only form that a {@code .spec} target has. */
final class MinimalMarkings {
    private long budget = Limits.TARGET_ATOMS;

    private MinimalMarkings() {
    }

    /** Returns the markings, some of which may cover others; or nothing if there are too many. */
    static Optional<List<Tokens>> of(Condition condition) {
        MinimalMarkings expansion = new MinimalMarkings();
        Set<Tokens> markings = expansion.expand(condition);
        return expansion.budget < 0 ? Optional.empty() : Optional.of(List.copyOf(markings));
    }

    private Set<Tokens> expand(Condition condition) {
        Set<Tokens> markings = new LinkedHashSet<>();
        if (condition instanceof Condition.AtLeast atom) {
            distribute(atom, markings);
        } else if (condition instanceof Condition.All) {
            markings.add(Tokens.NONE);
            for (Condition part : condition.parts()) {
                markings = product(markings, expand(part));
            }
        } else {
            for (Condition part : condition.parts()) {
                markings.addAll(expand(part));
            }
        }
        return markings;
    }

    private Set<Tokens> product(Set<Tokens> left, Set<Tokens> right) {
        Set<Tokens> product = new LinkedHashSet<>();
        boolean grows = left.size() > 1 || right.size() > 1;
        for (Tokens one : left) {
            for (Tokens other : right) {
                if (budget < 0) {
                    return product;
                }
                Tokens both = one.max(other);
                budget -= grows ? both.size() : 0;
                product.add(both);
            }
        }
        return product;
    }

    /** Finds the ways to reach a weighted sum, place by place. */
    private void distribute(Condition.AtLeast atom, Set<Tokens> markings) {
        if (atom.least() <= 0) {
            markings.add(Tokens.NONE);
            return;
        }
        Tokens weights = atom.weights();
        List<Partial> partials = new ArrayList<>(List.of(new Partial(Tokens.NONE, atom.least())));
        for (int entry = 0; entry < weights.size(); entry++) {
            long weight = weights.count(entry);
            boolean last = entry == weights.size() - 1;
            for (int index = partials.size() - 1; index >= 0 && budget >= 0; index--) {
                Partial partial = partials.get(index);
                long enough = (partial.missing() - 1) / weight + 1;
                markings.add(spend(partial.marking().with(weights.place(entry), enough)));
                for (long count = 1; count < enough && !last && budget >= 0; count++) {
                    partials.add(new Partial(spend(partial.marking().with(weights.place(entry), count)),
                            partial.missing() - count * weight));
                }
            }
        }
    }

    private Tokens spend(Tokens marking) {
        budget -= marking.size();
        return marking;
    }

    /** A marking whose sum is still short by {@code missing}. */
    private record Partial(Tokens marking, long missing) {
    }
}
