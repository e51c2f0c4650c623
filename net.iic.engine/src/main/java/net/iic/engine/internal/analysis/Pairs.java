package net.iic.engine.internal.analysis;

import net.iic.engine.model.Tokens;

/**
 * Which two tokens may be present together: a symmetric matrix of bits, whose diagonal stands for two tokens on one
 * place. Only the places that {@link MarkedPlaces} leaves alive have a row. {@link PairAnalysis} fills it in.
 */
final class Pairs implements Facts {
    /** With more places, comparing whole words of the matrix is quicker than looking at each pair. */
    private static final int FEW_PLACES = 32;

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
        long[] present = size > FEW_PLACES ? rowsOf(tokens, size) : null;
        for (int first = 0; first < size; first++) {
            int row = rowOf[tokens.place(first)];
            long[] partners = together[row];
            if (tokens.count(first) > 1 && !has(partners, row)) {
                return Tokens.of(tokens.place(first), 2);
            }
            if (present != null && coexistsWithLater(row, present, rowOf[tokens.place(size - 1)])) {
                continue;
            }
            for (int second = first + 1; second < size; second++) {
                if (!has(partners, rowOf[tokens.place(second)])) {
                    return Tokens.builder().add(tokens.place(first), 1).add(tokens.place(second), 1).build();
                }
            }
        }
        return null;
    }

    private long[] rowsOf(Tokens tokens, int size) {
        long[] rows = new long[marked.length];
        for (int entry = 0; entry < size; entry++) {
            set(rows, rowOf[tokens.place(entry)]);
        }
        return rows;
    }

    private boolean coexistsWithLater(int row, long[] present, int lastRow) {
        long[] partners = together[row];
        long apart = present[row >>> 6] & ~partners[row >>> 6] & -2L << row;
        for (int word = (row >>> 6) + 1; word <= lastRow >>> 6; word++) {
            apart |= present[word] & ~partners[word];
        }
        return apart == 0;
    }

    @Override
    public int[] liveTransitions() {
        return live;
    }
}
