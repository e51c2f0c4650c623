package net.iic.dsl.internal.folding;

import java.util.ArrayList;
import java.util.List;

/** What the {@code where} of a folded line can say of its variables. The simplest come first. */
enum Filter {
    NONE(""), ASCENDING("<"), NOT_DESCENDING("<="), DISTINCT("!="),
    /** For one variable only. */
    EVERY_OTHER("");

    private final String operator;

    Filter(String operator) {
        this.operator = operator;
    }

    boolean suits(int variables) {
        return this == NONE || variables == 1 == (this == EVERY_OTHER);
    }

    boolean accepts(long[] point, long[] origin) {
        for (int later = 1; later < point.length; later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                if (this == ASCENDING && point[earlier] >= point[later]
                        || this == NOT_DESCENDING && point[earlier] > point[later]
                        || this == DISTINCT && point[earlier] == point[later]) {
                    return false;
                }
            }
        }
        return this != EVERY_OTHER || (point[0] - origin[0]) % 2 == 0;
    }

    /** Returns the comparisons that say the same, given how each variable is written. */
    List<String> tests(List<String> variables, long[] origin) {
        if (this == EVERY_OTHER) {
            return List.of(variables.get(0) + " % 2 == " + Math.floorMod(origin[0], 2));
        }
        List<String> tests = new ArrayList<>();
        for (int later = 1; later < variables.size() && this != NONE; later++) {
            for (int earlier = this == DISTINCT ? 0 : later - 1; earlier < later; earlier++) {
                tests.add(variables.get(earlier) + " " + operator + " " + variables.get(later));
            }
        }
        return tests;
    }
}
