package net.iic.dsl.internal.folding;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * Some members of a family that one reference, perhaps under a {@code sum}, can name.
 *
 * @param spans the values of each index
 */
record Selection(FamilyShape family, List<Span> spans) {
    /** Fewer members than this read better one by one, unless they are the whole family. */
    private static final int FEWEST_SUMMED = 4;
    private static final int MOST_EXCEPTIONS = 2;

    static Selection of(FamilyShape family, long[] indices) {
        List<Span> spans = new ArrayList<>();
        for (long index : indices) {
            spans.add(new Span(index, index, List.of()));
        }
        return new Selection(family, spans);
    }

    /** Joins single members of one family into few selections, which have exactly those members. */
    static List<Selection> join(List<Selection> singles) {
        FamilyShape family = singles.get(0).family();
        if (singles.size() < (singles.size() == family.members().size() ? FEWEST_SUMMED - 1 : FEWEST_SUMMED)) {
            return singles;
        }
        List<Span> spans = new ArrayList<>();
        double volume = 1;
        int split = -1;
        int fewest = Integer.MAX_VALUE;
        for (int axis = 0; axis < family.axes().size(); axis++) {
            TreeSet<Long> values = new TreeSet<>(groupBy(axis, singles).keySet());
            spans.add(Span.of(values));
            volume *= values.size();
            if (values.size() > 1 && values.size() < fewest) {
                split = axis;
                fewest = values.size();
            }
        }
        if (volume == singles.size() && !spans.contains(null)) {
            return List.of(new Selection(family, spans));
        }
        List<Selection> joined = new ArrayList<>();
        Map<Long, List<Selection>> slices = groupBy(split, singles);
        if (fewest < singles.size()) {
            slices.values().forEach(slice -> joined.addAll(join(slice)));
            return joined;
        }
        List<Selection> run = new ArrayList<>();
        for (Map.Entry<Long, List<Selection>> slice : slices.entrySet()) {
            run.addAll(slice.getValue());
            if (!slices.containsKey(slice.getKey() + 1)) {
                joined.addAll(run.size() == singles.size() ? run : join(run));
                run = new ArrayList<>();
            }
        }
        return joined;
    }

    private static Map<Long, List<Selection>> groupBy(int axis, List<Selection> singles) {
        Map<Long, List<Selection>> groups = new TreeMap<>();
        for (Selection single : singles) {
            groups.computeIfAbsent(single.spans().get(axis).first(), index -> new ArrayList<>()).add(single);
        }
        return groups;
    }

    /** Lists the indices that another line of the same sort could have otherwise. The ends of an axis stay. */
    void collectIndices(List<Index> indices) {
        for (int position = 0; position < spans.size(); position++) {
            Span span = spans.get(position);
            Axis axis = family.axes().get(position);
            if (span.isSingle() || span.first() != axis.first()) {
                indices.add(new Index(span.first(), axis));
            }
            if (!span.isSingle() && span.last() != axis.last()) {
                indices.add(new Index(span.last(), axis));
            }
            span.exceptions().forEach(exception -> indices.add(new Index(exception, axis)));
        }
    }

    /**
     * Adds the positions in the net of the members that are selected once the indices have moved.
     *
     * @return false if one of them does not exist
     */
    boolean collectPositions(Substitution substitution, long[] point, List<Integer> positions) {
        return collectPositions(0, new long[spans.size()], substitution, point, positions);
    }

    private boolean collectPositions(int level, long[] indices, Substitution substitution, long[] point,
            List<Integer> positions) {
        if (level == indices.length) {
            int position = family.members().find(indices);
            return position >= 0 && positions.add(position);
        }
        Span span = spans.get(level).moved(family.axes().get(level), substitution, point);
        for (long index = span.first(); index <= span.last(); index++) {
            indices[level] = index;
            if (!span.exceptions().contains(index)
                    && !collectPositions(level + 1, indices, substitution, point, positions)) {
                return false;
            }
        }
        return true;
    }

    /** A value of an index, with the values that it could have. */
    record Index(long value, Axis axis) {
    }

    /** The values from one to another, but for a few. */
    record Span(long first, long last, List<Long> exceptions) {
        /** Returns null if the values have too many gaps. */
        static Span of(TreeSet<Long> values) {
            long gaps = values.last() - values.first() + 1 - values.size();
            if (gaps > MOST_EXCEPTIONS || gaps >= values.size()) {
                return null;
            }
            List<Long> exceptions = new ArrayList<>();
            for (long value = values.first(); exceptions.size() < gaps; value++) {
                if (!values.contains(value)) {
                    exceptions.add(value);
                }
            }
            return new Span(values.first(), values.last(), exceptions);
        }

        boolean isSingle() {
            return first == last;
        }

        /** Single indices and exceptions go round the ring; the ends of a range do not. */
        Span moved(Axis axis, Substitution substitution, long[] point) {
            if (isSingle()) {
                long index = axis.wrap(substitution.apply(first, point));
                return new Span(index, index, exceptions);
            }
            return new Span(first == axis.first() ? first : substitution.apply(first, point),
                    last == axis.last() ? last : substitution.apply(last, point),
                    exceptions.stream().map(exception -> axis.wrap(substitution.apply(exception, point))).toList());
        }
    }
}
