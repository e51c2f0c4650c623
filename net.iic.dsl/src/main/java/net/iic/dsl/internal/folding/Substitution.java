package net.iic.dsl.internal.folding;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns the indices of one line into variables. Values that are close together become one variable with offsets, as 3
 * and 4 become {@code i} and {@code i + 1}.
 *
 * @param anchors the value that each variable has in that line, ascending, with its axis
 * @param variables the variable of each value
 */
record Substitution(List<Selection.Index> anchors, Map<Long, Integer> variables) {
    /** Puts values into one variable if no more than {@code distance} lies between neighbours. */
    static Substitution of(List<Selection.Index> indices, long distance) {
        List<Selection.Index> sorted = new ArrayList<>(indices);
        sorted.sort(Comparator.comparingLong(Selection.Index::value));
        Substitution result = new Substitution(new ArrayList<>(), new HashMap<>());
        int start = 0;
        for (int next = 1; next <= sorted.size(); next++) {
            result.variables.put(sorted.get(next - 1).value(), result.anchors.size());
            if (next == sorted.size() || sorted.get(next).value() - sorted.get(next - 1).value() > distance) {
                // The lower median keeps the offsets small, and prefers i + 1 to i - 1.
                result.anchors.add(sorted.get((start + next - 1) / 2));
                start = next;
            }
        }
        return result;
    }

    /** Returns the values that the variables have in the line itself. */
    long[] origin() {
        return anchors.stream().mapToLong(Selection.Index::value).toArray();
    }

    int variableOf(long value) {
        return variables.get(value);
    }

    long offsetOf(long value) {
        return value - anchors.get(variableOf(value)).value();
    }

    /** Returns what becomes of a value of the line when the variables have other values. */
    long apply(long value, long[] point) {
        return point[variableOf(value)] + offsetOf(value);
    }
}
