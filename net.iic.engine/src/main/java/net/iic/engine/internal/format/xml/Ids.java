package net.iic.engine.internal.format.xml;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Numbers the ids of a document from 0, as they come up. It looks an id up by its bytes, so that the millions of
 * references in a large file cost no string each.
 */
public final class Ids {
    private static final int SPREAD = 0x9E3779B1;

    /** The ids, end to end; that with number n stands from {@code starts[n]} to {@code starts[n + 1]}. */
    private byte[] spellings = new byte[1 << 12];
    private int[] starts = new int[1 << 8];
    private int size;
    /** Open addressing, with a hash and a number plus one in each pair of slots. */
    private int[] slots = new int[1 << 10];
    /** Ids that are made to collide under one factor do not under another. */
    private final int factor = (int) System.nanoTime() * SPREAD | 0x101;

    /** Returns the number of an id. */
    public int numberOf(String id) {
        byte[] bytes = id.getBytes(StandardCharsets.UTF_8);
        return numberOf(bytes, 0, bytes.length, false);
    }

    /** Returns the number of an id in UTF-8; or -1 if it is {@code raw} XML and needs decoding first. */
    int numberOf(byte[] text, int start, int end, boolean raw) {
        int hash = 0;
        for (int at = start; at < end; at++) {
            int next = text[at];
            if (next <= '&' && raw && (next < ' ' || next == '&')) {
                return -1;
            }
            hash = (hash + next) * factor;
        }
        int mask = slots.length - 2;
        for (int slot = slotOf(hash) & mask; true; slot = slot + 2 & mask) {
            int number = slots[slot + 1] - 1;
            if (number < 0) {
                return add(text, start, end, hash, slot);
            }
            if (slots[slot] == hash && starts[number + 1] - starts[number] == end - start) {
                int own = starts[number];
                int at = start;
                while (at < end && spellings[own++] == text[at]) {
                    at++;
                }
                if (at == end) {
                    return number;
                }
            }
        }
    }

    private static int slotOf(int hash) {
        int mixed = (hash ^ hash >>> 15) * SPREAD;
        return mixed ^ mixed >>> 15;
    }

    private int add(byte[] text, int start, int end, int hash, int slot) {
        int used = starts[size];
        if (end - start > spellings.length - used) {
            spellings = Arrays.copyOf(spellings, (int) Math.min(Integer.MAX_VALUE, 2L * (used + end - start)));
        }
        if (size + 2 == starts.length) {
            starts = Arrays.copyOf(starts, 2 * starts.length);
        }
        System.arraycopy(text, start, spellings, used, end - start);
        starts[++size] = used + end - start;
        slots[slot] = hash;
        slots[slot + 1] = size;
        if (4 * size > slots.length) {
            grow();
        }
        return size - 1;
    }

    private void grow() {
        int[] old = slots;
        slots = new int[2 * old.length];
        int mask = slots.length - 2;
        for (int from = 0; from < old.length; from += 2) {
            if (old[from + 1] != 0) {
                int slot = slotOf(old[from]) & mask;
                while (slots[slot + 1] != 0) {
                    slot = slot + 2 & mask;
                }
                slots[slot] = old[from];
                slots[slot + 1] = old[from + 1];
            }
        }
    }

    /** Returns the id with a number. */
    public String idOf(int number) {
        return new String(spellings, starts[number], starts[number + 1] - starts[number], StandardCharsets.UTF_8);
    }
}
