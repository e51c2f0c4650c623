package net.iic.dsl.internal.semantics;

import java.util.ArrayList;
import java.util.List;
import net.iic.dsl.internal.Limits;
import net.iic.dsl.internal.ast.Dimension;
import net.iic.dsl.internal.ast.Family;
import net.iic.dsl.internal.problems.Code;
import net.iic.dsl.internal.problems.Mistake;
import net.iic.dsl.internal.syntax.Names;

/** Goes through the indices of a family in lexicographic order. A range may depend on the indices before it. */
final class IndexLoop {
    private final Evaluator evaluator;
    private final Family family;
    private final boolean declares;
    private final List<Dimension> dimensions;
    private final long[] indices;
    private final long[] lasts;
    private final double[] combinations;

    /**
     * Prepares one run.
     *
     * @param family null stands for one round without indices
     * @param declares whether each round adds an element to the model
     */
    IndexLoop(Evaluator evaluator, Family family, boolean declares) {
        this.evaluator = evaluator;
        this.family = family;
        this.declares = declares;
        dimensions = family == null ? List.of() : family.getDimensions();
        indices = new long[dimensions.size()];
        lasts = new long[indices.length];
        combinations = new double[indices.length];
    }

    /** Returns the indices of the current round; the array is reused. */
    long[] indices() {
        return indices;
    }

    /** Tells whether the body never asked to stop. */
    boolean run(Body body) {
        int level = 0;
        boolean descending = true;
        while (level >= 0) {
            if (level == indices.length && !visit(body)) {
                return false;
            }
            descending = level < indices.length && (descending ? open(level) : advance(level));
            level += descending ? 1 : -1;
        }
        return true;
    }

    private boolean open(int level) {
        Dimension dimension = dimensions.get(level);
        long first = 0;
        if (dimension.getLast() != null) {
            first = evaluator.number(dimension.getFirst());
            lasts[level] = evaluator.number(dimension.getLast());
        } else {
            long size = evaluator.number(dimension.getFirst());
            if (size < 0) {
                throw new Mistake(Code.BAD_COUNT, dimension.range(),
                        "expected a number of members from 0 up, found " + size);
            }
            lasts[level] = size - 1;
        }
        if (lasts[level] < first) {
            return false;
        }
        long span = lasts[level] - first;
        combinations[level] = (span < 0 ? Long.MAX_VALUE : span + 1.0) * (level == 0 ? 1 : combinations[level - 1]);
        if (declares && family.getFilter() == null) {
            evaluator.context().quota().requireRoomFor(combinations[level], family);
        } else if (combinations[level] > Limits.COMBINATIONS) {
            throw Quota.exceeded(family.range(), Limits.COMBINATIONS, "combinations of indices");
        }
        bind(level, first);
        return true;
    }

    private boolean advance(int level) {
        boolean hasMore = indices[level] < lasts[level];
        if (hasMore) {
            bind(level, indices[level] + 1);
        }
        return hasMore;
    }

    private void bind(int level, long value) {
        evaluator.context().quota().addStep(family);
        indices[level] = value;
        if (dimensions.get(level).getName() != null) {
            evaluator.context().values().put(evaluator.symbol(dimensions.get(level)), value);
        }
    }

    private boolean visit(Body body) {
        try {
            return family != null && family.getFilter() != null && !evaluator.truth(family.getFilter()) || body.run();
        } catch (Mistake mistake) {
            throw withBindings(mistake);
        }
    }

    private Mistake withBindings(Mistake mistake) {
        List<String> bindings = new ArrayList<>();
        for (int level = 0; level < indices.length; level++) {
            if (dimensions.get(level).getName() != null) {
                bindings.add(Names.spell(dimensions.get(level).getName()) + " = " + indices[level]);
            }
        }
        boolean helps = mistake.problem().filter(problem -> problem.code() != Code.TOO_LARGE).isPresent();
        return helps && !bindings.isEmpty() ? mistake.noting(" (for " + String.join(", ", bindings) + ")") : mistake;
    }

    /** One round of a loop. */
    interface Body {
        /** Tells whether to go on. */
        boolean run();
    }
}
