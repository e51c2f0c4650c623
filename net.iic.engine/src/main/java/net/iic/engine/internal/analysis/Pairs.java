package net.iic.engine.internal.analysis;

import net.iic.engine.model.Tokens;

/**
 * Which two tokens may be present together: a symmetric matrix of bits, whose diagonal stands for two tokens on one
 * place. Only the places that {@link MarkedPlaces} leaves alive have a row. {@link PairAnalysis} fills it in.
 */
final class Pairs implements Facts {
    /** The row of each place, or -1. */
    final int[] rowOf;
    final long[][] together;
    final long[] marked;
    int[] live;

    Pairs(int[] rowOf, int rows) {
        this.rowOf = rowOf;
        marked = new long[(rows + Long.SIZE - 1) / Long.SIZE];
        together = new long[rows][marked.length];
    }

    static boolean has(long[] bits, int row) {
        return (bits[row >>> 6] & 1L << row) != 0;
    }

    static void set(long[] bits, int row) {
        bits[row >>> 6] |= 1L << row;
    }

    @Override
    public Tokens blocker(Tokens tokens) {
        int size = 0;
        for (; size < tokens.size() && tokens.place(size) < rowOf.length; size++) {
            int row = rowOf[tokens.place(size)];
            if (row < 0 || !has(marked, row)) {
                return Tokens.of(tokens.place(size), 1);
            }
        }
        for (int first = 0; first < size; first++) {
            int row = rowOf[tokens.place(first)];
            long[] partners = together[row];
            if (tokens.count(first) > 1 && !has(partners, row)) {
                return Tokens.of(tokens.place(first), 2);
            }
            for (int second = first + 1; second < size; second++) {
                if (!has(partners, rowOf[tokens.place(second)])) {
                    return Tokens.builder().add(tokens.place(first), 1).add(tokens.place(second), 1).build();
                }
            }
        }
        return null;
    }

    @Override
    public int[] liveTransitions() {
        return live;
    }
}
