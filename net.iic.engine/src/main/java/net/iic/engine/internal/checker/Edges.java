package net.iic.engine.internal.checker;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;

/** The steps between the numbered states of a {@link Census}, as a linked list for each state. */
final class Edges {
    private final Runnable pulse;
    /** Edge 0 ends a list. */
    private int[] first = new int[16];
    private int[] next = new int[16];
    private int[] target = new int[16];
    private int[] agenda = new int[16];
    private int last;

    Edges(Runnable pulse) {
        this.pulse = pulse;
    }

    void add(int from, int to) {
        last++;
        first = withRoomFor(from, first);
        next = withRoomFor(last, next);
        target = withRoomFor(last, target);
        next[last] = first[from];
        target[last] = to;
        first[from] = last;
    }

    Edges reversed() {
        Edges reversed = new Edges(pulse);
        for (int from = 0; from < first.length; from++) {
            pulse.run();
            for (int edge = first[from]; edge != 0; edge = next[edge]) {
                reversed.add(target[edge], from);
            }
        }
        return reversed;
    }

    /** Marks and visits what can be reached from a state without passing one that is marked already. */
    void spread(int start, BitSet marked, IntConsumer visitor) {
        int size = marked.get(start) ? 0 : 1;
        agenda[0] = start;
        marked.set(start);
        while (size > 0) {
            pulse.run();
            int from = agenda[--size];
            visitor.accept(from);
            for (int edge = from < first.length ? first[from] : 0; edge != 0; edge = next[edge]) {
                if (!marked.get(target[edge])) {
                    marked.set(target[edge]);
                    agenda = withRoomFor(size, agenda);
                    agenda[size++] = target[edge];
                }
            }
        }
    }

    private static int[] withRoomFor(int index, int[] array) {
        if (index < array.length) {
            return array;
        }
        TooLong.requireRoom(3L * index / 2, Integer.BYTES);
        return Arrays.copyOf(array, index + index / 2);
    }
}
