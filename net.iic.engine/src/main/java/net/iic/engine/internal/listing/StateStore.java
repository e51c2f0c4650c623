package net.iic.engine.internal.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Tokens;

/**
 * A set of states, numbered in the order of their arrival. Each entry of a state is packed into as few bits as have
 * been needed so far; when one does not fit, all states are packed anew. A stop at a limit leaves it intact.
 */
final class StateStore {
    private static final int WORDS_PER_PAGE = 1 << 15;
    private static final int MOST_STATES = 1 << 29;
    /** After so many single fields have grown, all of one width grow together, so that packing anew stays rare. */
    private static final int SINGLE_WIDENINGS = 8;

    private Layout layout;
    private List<long[]> pages = new ArrayList<>();
    private int[] table = new int[64];
    private long[] packed;
    private int size;
    private int widenings;

    /** Starts with fields that are wide enough for one state. */
    StateStore(long[] first) {
        int[] widths = new int[first.length];
        for (int field = 0; field < widths.length; field++) {
            widths[field] = Math.max(1, bitsOf(first[field]));
        }
        layout = new Layout(widths);
        packed = new long[layout.words];
    }

    int size() {
        return size;
    }

    /** Returns the memory in use, with room for the table's next doubling. */
    long bytes() {
        return 8L * size * layout.words + 12L * table.length;
    }

    /** Returns about the work that one look-up takes. */
    int cost() {
        return 50 + 4 * layout.words;
    }

    void read(int number, long[] state) {
        layout.unpack(pages, number, state);
    }

    /** Returns the number of a state, which is the old {@link #size()} if it is new. */
    int add(long[] state, Budget budget) {
        for (int field = 0; field < state.length; field++) {
            if (state[field] > layout.mask[field]) {
                widen(field, state[field], budget);
            }
        }
        layout.pack(state, packed);
        return intern(budget);
    }

    /** Adds the state that differs from a stored one, which is also given unpacked, by a fixed effect. */
    int addChanged(int number, long[] state, Tokens lowered, Tokens raised, Budget budget) {
        for (int entry = 0; entry < raised.size(); entry++) {
            long tokens = Math.addExact(state[raised.place(entry)], raised.count(entry));
            if (tokens > layout.mask[raised.place(entry)]) {
                widen(raised.place(entry), tokens, budget);
            }
        }
        System.arraycopy(pages.get(number >>> layout.pageShift), layout.offset(number), packed, 0, packed.length);
        for (int entry = 0; entry < raised.size(); entry++) {
            packed[layout.word[raised.place(entry)]] += raised.count(entry) << layout.shift[raised.place(entry)];
        }
        for (int entry = 0; entry < lowered.size(); entry++) {
            packed[layout.word[lowered.place(entry)]] -= lowered.count(entry) << layout.shift[lowered.place(entry)];
        }
        return intern(budget);
    }

    private int intern(Budget budget) {
        if (2 * size >= table.length) {
            table = hashed(layout, pages, 2 * table.length, budget);
        }
        int slot = layout.hash(packed, 0) & table.length - 1;
        for (; table[slot] != 0; slot = slot + 1 & table.length - 1) {
            int number = table[slot] - 1;
            int offset = layout.offset(number);
            long[] page = pages.get(number >>> layout.pageShift);
            if (page[offset] == packed[0]
                    && Arrays.equals(page, offset, offset + packed.length, packed, 0, packed.length)) {
                return number;
            }
        }
        if (size == MOST_STATES) {
            throw Stopped.outOfMemory();
        }
        layout.append(pages, size, packed);
        table[slot] = ++size;
        return size - 1;
    }

    private int[] hashed(Layout form, List<long[]> states, int slots, Budget budget) {
        int[] filled = new int[slots];
        for (int number = 0; number < size; number++) {
            budget.spend(16 + form.words);
            int slot = form.hash(states.get(number >>> form.pageShift), form.offset(number)) & slots - 1;
            while (filled[slot] != 0) {
                slot = slot + 1 & slots - 1;
            }
            filled[slot] = number + 1;
        }
        return filled;
    }

    private void widen(int field, long value, Budget budget) {
        int[] widths = layout.widths.clone();
        int width = Math.min(Long.SIZE - 1, Math.max(bitsOf(value), 2 * widths[field]));
        for (int other = 0; other < widths.length; other++) {
            if (other == field || widenings >= SINGLE_WIDENINGS && widths[other] <= layout.widths[field]) {
                widths[other] = width;
            }
        }
        Layout wide = new Layout(widths);
        List<long[]> copies = new ArrayList<>();
        long[] words = new long[wide.words];
        long[] state = new long[widths.length];
        try (Budget forCopies = budget.fork()) {
            forCopies.retain(8L * size * wide.words);
            for (int number = 0; number < size; number++) {
                budget.spend(8 + 2L * state.length);
                layout.unpack(pages, number, state);
                wide.pack(state, words);
                wide.append(copies, number, words);
            }
        }
        table = hashed(wide, copies, table.length, budget);
        layout = wide;
        pages = copies;
        packed = words;
        widenings++;
    }

    private static int bitsOf(long value) {
        return Long.SIZE - Long.numberOfLeadingZeros(value);
    }

    /** Where each field lies in a state's words; none crosses from one word to the next. */
    private static final class Layout {
        private final int[] widths;
        private final int[] word;
        private final int[] shift;
        private final long[] mask;
        private final int words;
        private final int pageShift;

        Layout(int[] widths) {
            this.widths = widths;
            word = new int[widths.length];
            shift = new int[widths.length];
            mask = new long[widths.length];
            long bit = 0;
            for (int field = 0; field < widths.length; field++) {
                long room = Long.SIZE - bit % Long.SIZE;
                bit += widths[field] > room ? room : 0;
                word[field] = (int) (bit / Long.SIZE);
                shift[field] = (int) (bit % Long.SIZE);
                mask[field] = -1L >>> Long.SIZE - widths[field];
                bit += widths[field];
            }
            words = (int) Math.max(1, (bit + Long.SIZE - 1) / Long.SIZE);
            pageShift = Math.max(0, bitsOf(WORDS_PER_PAGE / words) - 1);
        }

        int offset(int number) {
            return (number & (1 << pageShift) - 1) * words;
        }

        int hash(long[] page, int offset) {
            long hash = 1;
            for (int at = offset; at < offset + words; at++) {
                hash = (hash + page[at]) * 0xD6E8FEB86659FD93L;
                hash ^= hash >>> 32;
            }
            return (int) (hash * 0xD6E8FEB86659FD93L >>> 32);
        }

        /** The first page starts small, since most listings are. */
        void append(List<long[]> pages, int number, long[] packed) {
            int offset = offset(number);
            if (offset == 0) {
                pages.add(new long[number == 0 ? words : words << pageShift]);
            }
            int last = pages.size() - 1;
            if (offset == pages.get(last).length) {
                pages.set(last, Arrays.copyOf(pages.get(last), 2 * offset));
            }
            System.arraycopy(packed, 0, pages.get(last), offset, words);
        }

        void pack(long[] state, long[] packed) {
            Arrays.fill(packed, 0);
            for (int field = 0; field < word.length; field++) {
                packed[word[field]] |= state[field] << shift[field];
            }
        }

        void unpack(List<long[]> pages, int number, long[] state) {
            long[] page = pages.get(number >>> pageShift);
            int offset = offset(number);
            for (int field = 0; field < word.length; field++) {
                state[field] = page[offset + word[field]] >>> shift[field] & mask[field];
            }
        }
    }
}
