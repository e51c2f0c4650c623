package net.iic.engine.internal.format.graph;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

import net.iic.engine.model.Tokens;

/**
 * The arcs of a net. There may be millions, in any order, so they are appended to blocks and grouped by transition
 * once all have come. Each is one number: its place, its weight and its kind.
 */
final class ArcTable {
    private static final int KIND_BITS = 3;
    /** From here on, the bits for a weight hold an index into {@link #largeWeights}. */
    private static final long LARGE = 1 << Integer.SIZE - KIND_BITS - 1;
    private static final int FEW = 16;
    private static final int LARGEST_BLOCK = 1 << 13;

    private final List<Long> largeWeights = new ArrayList<>();
    /** Until the arcs are grouped: blocks in which each is followed by its transition. Growing copies nothing. */
    private final List<long[]> blocks = new ArrayList<>();
    private long[] block = {};
    private int used;
    private long[] arcs;
    /** Once the arcs are grouped: where those of each transition start, and last their number. */
    private int[] starts;

    void add(ArcKind kind, int place, int transition, long weight) {
        if (used == block.length) {
            block = new long[Math.min(LARGEST_BLOCK, Math.max(1 << 8, 2 * used))];
            blocks.add(block);
            used = 0;
        }
        long bits = weight;
        if (weight >= LARGE) {
            bits = LARGE + largeWeights.size();
            largeWeights.add(weight);
        }
        block[used++] = (long) place << Integer.SIZE | bits << KIND_BITS | kind.ordinal();
        block[used++] = transition;
    }

    /** Puts the arcs of each transition together. None can be added afterwards. */
    void group(int transitionCount) {
        starts = new int[transitionCount + 1];
        for (long[] each : blocks) {
            count(each, each == block ? used : each.length);
        }
        for (int transition = 1; transition <= transitionCount; transition++) {
            starts[transition] += starts[transition - 1];
        }
        arcs = new long[starts[transitionCount]];
        for (int index = blocks.size() - 1; index >= 0; index--) {
            long[] each = blocks.remove(index);
            distribute(each, each == block ? used : each.length);
        }
    }

    private void count(long[] pairs, int length) {
        for (int at = 1; at < length; at += 2) {
            starts[(int) pairs[at]]++;
        }
    }

    /** Fills each group from its end, which moves its bound to its start. */
    private void distribute(long[] pairs, int length) {
        for (int at = length - 1; at > 0; at -= 2) {
            arcs[--starts[(int) pairs[at]]] = pairs[at - 1];
        }
    }

    /** Returns the first arc of a transition; its last is the one before the next transition's first. */
    int start(int transition) {
        return starts[transition];
    }

    /** Sorts a transition's arcs by place. For a few, the library's sort is slow until it is compiled. */
    void sort(int transition) {
        int start = starts[transition];
        int end = starts[transition + 1];
        if (end - start > FEW) {
            Arrays.sort(arcs, start, end);
            return;
        }
        for (int sorted = start + 1; sorted < end; sorted++) {
            long arc = arcs[sorted];
            int at = sorted;
            for (; at > start && arcs[at - 1] > arc; at--) {
                arcs[at] = arcs[at - 1];
            }
            arcs[at] = arc;
        }
    }

    /** Adds a transition's arcs of one kind up, with the help of an empty builder. */
    Tokens total(Tokens.Builder total, int transition, ArcKind kind) {
        int wanted = kind.ordinal();
        for (int arc = starts[transition]; arc < starts[transition + 1]; arc++) {
            if ((arcs[arc] & (1 << KIND_BITS) - 1) == wanted) {
                total.add(place(arc), weight(arc));
            }
        }
        return total.build();
    }

    boolean is(int arc, ArcKind kind) {
        return (arcs[arc] & (1 << KIND_BITS) - 1) == kind.ordinal();
    }

    int place(int arc) {
        return (int) (arcs[arc] >> Integer.SIZE);
    }

    long weight(int arc) {
        int bits = (int) arcs[arc] >>> KIND_BITS;
        return bits < LARGE ? bits : largeWeights.get((int) (bits - LARGE));
    }
}
