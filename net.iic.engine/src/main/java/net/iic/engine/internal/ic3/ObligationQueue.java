package net.iic.engine.internal.ic3;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The paper's Q. The lowest level comes first; the paper leaves the order within a level open.
 *
 * @param <S> the states
 */
final class ObligationQueue<S> {
    private final List<Deque<Obligation<S>>> levels = new ArrayList<>();
    private int lowest;
    private int size;

    void pushFirst(Obligation<S> obligation, int level) {
        grow(level).addFirst(obligation);
    }

    void pushLast(Obligation<S> obligation, int level) {
        grow(level).addLast(obligation);
    }

    private Deque<Obligation<S>> grow(int level) {
        while (levels.size() <= level) {
            levels.add(new ArrayDeque<>());
        }
        lowest = Math.min(lowest, level);
        size++;
        return levels.get(level);
    }

    boolean isEmpty() {
        return size == 0;
    }

    int minLevel() {
        while (levels.get(lowest).isEmpty()) {
            lowest++;
        }
        return lowest;
    }

    Obligation<S> min() {
        return levels.get(minLevel()).peek();
    }

    void popMin() {
        levels.get(minLevel()).pop();
        size--;
    }
}
