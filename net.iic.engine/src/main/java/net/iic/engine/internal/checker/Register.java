package net.iic.engine.internal.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.internal.proof.Listing;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;

/** Numbers the states of a {@link Census}. A place takes as many bits as its bound needs, and may not exceed it. */
final class Register {
    private final Net net;
    private final int mostStates;
    private final long[] bounds;
    /** Where each place lies in a state's words. A last word numbers the contents of the channels, if there are any. */
    private final int[] word;
    private final int[] shift;
    private final long[] mask;
    private final int words;
    private final List<List<List<Integer>>> contents = new ArrayList<>();
    private final Map<List<List<Integer>>, Integer> contentNumbers = new HashMap<>();
    private long[] rows;
    private int[] table = new int[16];
    private int size;
    private int loaded;

    Register(Net net, Listing listing) {
        this.net = net;
        mostStates = listing.states();
        bounds = new long[net.places().size()];
        word = new int[bounds.length];
        shift = new int[bounds.length];
        mask = new long[bounds.length];
        int last = 0;
        int used = 0;
        for (int place = 0; place < bounds.length; place++) {
            bounds[place] = listing.bounds().get(place);
            int bits = Long.SIZE - Long.numberOfLeadingZeros(bounds[place]);
            if (used + bits > Long.SIZE) {
                last++;
                used = 0;
            }
            word[place] = last;
            shift[place] = used;
            mask[place] = (1L << bits) - 1;
            used += bits;
        }
        words = last + 1 + (net.channels().isEmpty() ? 0 : 1);
        rows = new long[words];
    }

    int size() {
        return size;
    }

    void load(int number, State state) {
        loaded = number;
        for (int place = 0; place < bounds.length; place++) {
            state.marking[place] = rows[number * words + word[place]] >>> shift[place] & mask[place];
        }
        for (int channel = 0; channel < state.queues.size(); channel++) {
            state.queues.get(channel).clear();
            state.queues.get(channel).addAll(contents.get((int) rows[number * words + words - 1]).get(channel));
        }
    }

    /** Returns the number of a state, which is the next free one if the state is new. */
    int add(State state) {
        Arrays.fill(rows, size * words, size * words + words, 0);
        for (int place = 0; place < bounds.length; place++) {
            write(place, state.marking[place]);
        }
        if (!state.queues.isEmpty()) {
            rows[size * words + words - 1] = contentNumbers.computeIfAbsent(state.messages(), messages -> {
                contents.add(messages);
                return contents.size() - 1;
            });
        }
        return lookUp();
    }

    /** As {@link #add}, for a state that differs from the one loaded last on the given places only. */
    int addChanged(State state, Tokens places) {
        System.arraycopy(rows, loaded * words, rows, size * words, words);
        for (int entry = 0; entry < places.size(); entry++) {
            write(places.place(entry), state.marking[places.place(entry)]);
        }
        return lookUp();
    }

    /** The row after the last state holds the one that is being looked up. */
    private void write(int place, long tokens) {
        if (tokens > bounds[place]) {
            throw new Flaw(net.places().get(place).name() + " exceeds its bound in the listing");
        }
        int at = size * words + word[place];
        rows[at] = rows[at] & ~(mask[place] << shift[place]) | tokens << shift[place];
    }

    private int lookUp() {
        int slot = slotOf(size);
        if (table[slot] != 0) {
            return table[slot] - 1;
        }
        Flaw.unless(size < mostStates, "the net has more states than the listing says");
        table[slot] = ++size;
        if (size * words == rows.length) {
            long length = words * Math.min(2L * size, mostStates + 1L);
            TooLong.requireRoom(length, Long.BYTES);
            rows = Arrays.copyOf(rows, (int) length);
        }
        if (2L * size > table.length) {
            TooLong.requireRoom(2L * table.length, Integer.BYTES);
            table = new int[2 * table.length];
            for (int number = 0; number < size; number++) {
                table[slotOf(number)] = number + 1;
            }
        }
        return size - 1;
    }

    private int slotOf(int row) {
        int start = row * words;
        long hash = 0;
        for (int at = start; at < start + words; at++) {
            hash = (Long.rotateLeft(hash, 29) ^ rows[at] ^ rows[at] >>> 31) * 0x9E3779B97F4A7C15L;
        }
        int slot = (int) (hash >>> 33) & table.length - 1;
        while (table[slot] != 0
                && !Arrays.equals(rows, start, start + words, rows, (table[slot] - 1) * words, table[slot] * words)) {
            slot = slot + 1 & table.length - 1;
        }
        return slot;
    }
}
