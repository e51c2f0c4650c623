package net.iic.dsl.internal.folding;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import net.iic.engine.model.Formula;

/**
 * Finds the formulas of a list that differ only in their indices. It takes one as a seed, turns its indices into
 * variables, and widens the range of each variable for as long as every new instance is in the list. So a fold never
 * says more than the list does, and what no fold covers stands alone.
 */
final class Folding {
    private static final int MOST_VARIABLES = 3;
    /** Each index by itself; neighbours together; all together, as when a ring is turned. */
    private static final long[] DISTANCES = {0, 1, Long.MAX_VALUE};
    /** Names instantiated for each name in the list, and at least, before the rest is left as it is. */
    private static final int WORK_PER_NAME = 20;
    private static final int LEAST_WORK = 1_000_000;

    private final List<Formula> formulas;
    private final Families families;
    private final Map<Object, Integer> positions = new HashMap<>();
    private final BitSet covered = new BitSet();
    private long work = LEAST_WORK;

    private Folding(List<Formula> formulas, Families families) {
        this.formulas = formulas;
        this.families = families;
    }

    /** Returns folds that together have exactly the formulas, in their order. Each has {@code fewest} or is alone. */
    static List<Fold> of(List<Formula> formulas, Families families, int fewest) {
        return new Folding(formulas, families).run(fewest);
    }

    private List<Fold> run(int fewest) {
        BitSet wanted = new BitSet();
        for (int position = 0; position < formulas.size(); position++) {
            wanted.set(position, positions.putIfAbsent(key(formulas.get(position)), position) == null);
            work += WORK_PER_NAME * size(formulas.get(position));
        }
        List<Box> boxes = new ArrayList<>();
        for (int seed = wanted.nextSetBit(0); seed >= 0 && work > 0; seed = wanted.nextSetBit(seed + 1)) {
            Box box = covered.get(seed) ? null : bestBox(formulas.get(seed));
            if (box != null && box.members.size() >= fewest) {
                boxes.add(box);
                box.members.forEach(covered::set);
            }
        }
        // A seed at an end of its family may have given a small box, which a later one makes needless.
        boxes.sort(Comparator.comparingInt(box -> -box.members.size()));
        List<Fold> folds = new ArrayList<>();
        for (Box box : boxes) {
            if (box.members.stream().anyMatch(wanted::get)) {
                box.members.forEach(wanted::clear);
                folds.add(box.toFold());
            }
        }
        wanted.stream().forEach(position -> folds.add(Fold.alone(formulas.get(position), position)));
        folds.sort(Comparator.comparingInt(Fold::first));
        return folds;
    }

    private Box bestBox(Formula seed) {
        Schema schema = new Schema(seed, families);
        Box best = null;
        int variables = 0;
        for (long distance : DISTANCES) {
            Substitution substitution = Substitution.of(schema.indices(), distance);
            boolean isNew = substitution.anchors().size() != variables;
            variables = substitution.anchors().size();
            for (Filter filter : Filter.values()) {
                if (isNew && variables <= MOST_VARIABLES && filter.suits(variables)) {
                    Box box = new Box(seed, schema, substitution, filter);
                    if (box.grow() && (best == null || box.members.size() > best.members.size())) {
                        best = box;
                    }
                }
            }
        }
        return best;
    }

    private static long size(Formula formula) {
        long size = 1 + (formula instanceof Formula.Comparison atom ? atom.left().size() + atom.right().size() : 0);
        for (Formula part : formula.parts()) {
            size += size(part);
        }
        return size;
    }

    /** Returns a value that is equal for formulas that differ only in the order of their parts. */
    private static Object key(Formula formula) {
        Set<Object> parts = new HashSet<>();
        long hash = 0;
        for (Formula part : formula.parts()) {
            Object key = key(part);
            long mixed = key.hashCode() * 0x9E3779B97F4A7C15L;
            // The hash of a set is a plain sum, which is the same for all pairs of indices with the same sum.
            hash += parts.add(key) ? (mixed ^ mixed >>> Integer.SIZE) * mixed : 0;
        }
        if (parts.size() == 1 && !(formula instanceof Formula.Not)) {
            return parts.iterator().next();
        }
        return parts.isEmpty() ? formula : List.of(Long.hashCode(hash), formula.getClass(), Set.copyOf(parts));
    }

    /** The values of the variables for which the instances of a seed are known to be in the list. */
    private final class Box {
        private final Formula seed;
        private final Schema schema;
        private final Substitution substitution;
        private final Filter filter;
        private final long[] origin;
        private final long[] from;
        private final long[] to;
        private final Set<Integer> members = new HashSet<>();

        Box(Formula seed, Schema schema, Substitution substitution, Filter filter) {
            this.seed = seed;
            this.schema = schema;
            this.substitution = substitution;
            this.filter = filter;
            origin = substitution.origin();
            from = origin.clone();
            to = origin.clone();
        }

        /** Moves all sides outwards in turn, and tells whether the box has more than its seed. */
        boolean grow() {
            BitSet open = new BitSet();
            open.set(0, takeFace(0, origin[0]) ? 2 * origin.length : 0);
            while (!open.isEmpty()) {
                for (int side = open.nextSetBit(0); side >= 0; side = open.nextSetBit(side + 1)) {
                    int variable = side / 2;
                    long[] end = side % 2 == 0 ? to : from;
                    long value = end[variable] + (side % 2 == 0 ? 1 : -1);
                    if (substitution.anchors().get(variable).axis().contains(value) && takeFace(variable, value)) {
                        end[variable] = value;
                    } else {
                        open.clear(side);
                    }
                }
            }
            return members.size() > 1;
        }

        Fold toFold() {
            return new Fold(seed, substitution, filter, from, to, Collections.min(members));
        }

        /** Takes in the points at which one variable has a value, if all their instances are in the list. */
        private boolean takeFace(int fixed, long value) {
            List<Integer> found = new ArrayList<>();
            long[] point = from.clone();
            point[fixed] = value;
            do {
                work--;
                if (filter.accepts(point, origin)) {
                    work -= schema.size();
                    Formula instance = work < 0 ? null : schema.instance(substitution, point);
                    Integer position = instance == null ? null : positions.get(key(instance));
                    if (position == null) {
                        return false;
                    }
                    found.add(position);
                }
            } while (advance(point, fixed));
            members.addAll(found);
            return work >= 0 || !found.isEmpty();
        }

        private boolean advance(long[] point, int fixed) {
            for (int variable = 0; variable < point.length; variable++) {
                if (variable != fixed) {
                    if (point[variable]++ < to[variable]) {
                        return true;
                    }
                    point[variable] = from[variable];
                }
            }
            return false;
        }
    }
}
