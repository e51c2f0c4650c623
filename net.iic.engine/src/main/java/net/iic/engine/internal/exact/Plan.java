package net.iic.engine.internal.exact;

import java.util.List;

/**
 * A solution of the marking equation: what to fire how often, in an order that is still to be found.
 *
 * @param initial the tokens on each place at first; the array is not to be changed
 * @param items the firings
 */
public record Plan(long[] initial, List<Item> items) {
    /**
     * Transitions with the same effect.
     *
     * @param transitions any of them will do; the array is not to be changed
     * @param count how often they fire together; it need not be whole
     */
    public record Item(int[] transitions, double count) {
    }
}
