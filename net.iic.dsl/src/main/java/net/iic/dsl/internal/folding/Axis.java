package net.iic.dsl.internal.folding;

import java.util.List;
import java.util.Map;

/**
 * The values that one index of a family takes.
 *
 * @param constants the constants that the declaration of the family may have meant, by their spelling
 */
record Axis(long first, long last, Map<String, Long> constants) {
    long size() {
        return last - first + 1;
    }

    boolean contains(long index) {
        return first <= index && index <= last;
    }

    /** Goes round the axis as round a ring. */
    long wrap(long index) {
        return first + Math.floorMod(index - first, size());
    }

    /** Words {@code from..to}. */
    String range(long from, long to) {
        return from + ".." + upperEnd(to);
    }

    /** Words the last index, or the one before it, by a constant if exactly one fits. */
    String upperEnd(long index) {
        long exceeds = first == 0 ? 1 : 0;
        String name = index == last || index == last - 1 && size() > 3 ? nameOf(last + exceeds) : null;
        long below = last + exceeds - index;
        return name == null ? Long.toString(index) : below == 0 ? name : name + "-" + below;
    }

    /** Words {@code variable + offset} on the ring. */
    String wrapped(String variable, long offset) {
        long step = Math.floorMod(offset, size());
        long shift = (2 * step > size() ? step - size() : step) - first;
        String name = nameOf(size());
        return plus((shift == 0 ? variable : "(" + plus(variable, shift) + ")") + " % "
                + (name == null ? Long.toString(size()) : name), first);
    }

    static String plus(String term, long offset) {
        return offset == 0 ? term : term + (offset < 0 ? " - " : " + ") + Math.abs(offset);
    }

    private String nameOf(long value) {
        List<String> names = constants.keySet().stream().filter(name -> constants.get(name) == value).toList();
        return names.size() == 1 ? names.get(0) : null;
    }
}
