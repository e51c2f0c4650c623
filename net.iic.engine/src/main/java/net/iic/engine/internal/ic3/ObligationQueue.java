package net.iic.engine.internal.ic3;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

/**
 * The paper's Q. The lowest level comes first and, within a level, the newest obligation, which keeps the search on
 * one path for as long as it can.
 *
 * @param <S> the states
 */
final class ObligationQueue<S> {
    private final List<Deque<Obligation<S>>> levels = new ArrayList<>();
    private int lowest;
    private int size;

    void push(Obligation<S> obligation, int level) {
        while (levels.size() <= level) {
            levels.add(new ArrayDeque<>());
        }
        levels.get(level).push(obligation);
        lowest = Math.min(lowest, level);
        size++;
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
