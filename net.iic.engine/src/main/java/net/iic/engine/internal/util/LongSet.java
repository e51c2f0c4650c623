package net.iic.engine.internal.util;

/** A hash set of numbers that are already random, such as hashes. */
public final class LongSet {
    private static final long EMPTY = 0;
    private static final long FOR_ZERO = 0x9E3779B97F4A7C15L;

    private long[] table = new long[64];
    private int size;

    /** Adds a number, and tells whether it was new. Zero is confused with one other number. */
    public boolean add(long number) {
        if (!insert(table, number == EMPTY ? FOR_ZERO : number)) {
            return false;
        }
        if (++size > table.length / 2) {
            long[] larger = new long[2 * table.length];
            for (long member : table) {
                if (member != EMPTY) {
                    insert(larger, member);
                }
            }
            table = larger;
        }
        return true;
    }

    /** Returns the number of members. */
    public int size() {
        return size;
    }

    /** The high bits choose the slot, so that growing the table reads and writes it in order. */
    private static boolean insert(long[] slots, long number) {
        int slot = (int) (number >>> Long.numberOfLeadingZeros(slots.length - 1));
        while (slots[slot] != EMPTY && slots[slot] != number) {
            slot = slot + 1 & slots.length - 1;
        }
        boolean isNew = slots[slot] == EMPTY;
        slots[slot] = number;
        return isNew;
    }
}
