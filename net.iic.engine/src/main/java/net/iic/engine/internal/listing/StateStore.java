package net.iic.engine.internal.listing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.iic.engine.internal.run.Stopped;
import net.iic.engine.model.Tokens;

/**
 * A set of states, numbered in the order of their arrival. Each entry of a state is packed into as few bits as have
 * been needed so far; when one does not fit, all states are packed anew.
 */
final class StateStore {
    private static final int WORDS_PER_PAGE = 1 << 15;
    private static final int MOST_STATES = 1 << 29;
    /** After so many single fields have grown, all of one width grow together, so that packing anew stays rare. */
    private static final int SINGLE_WIDENINGS = 16;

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
        return 24 + 2 * layout.words;
    }

    void read(int number, long[] state) {
        layout.unpack(pages, number, state);
    }

    /** Returns the number of a state, which is the old {@link #size()} if it is new. */
    int add(long[] state) {
        for (int field = 0; field < state.length; field++) {
            if (state[field] > layout.mask[field]) {
                widen(field, state[field]);
            }
        }
        layout.pack(state, packed);
        return intern();
    }

    /** Adds the state that differs from a stored one, which is also given unpacked, by a fixed effect. */
    int addChanged(int number, long[] state, Tokens lowered, Tokens raised) {
        for (int entry = 0; entry < raised.size(); entry++) {
            long tokens = Math.addExact(state[raised.place(entry)], raised.count(entry));
            if (tokens > layout.mask[raised.place(entry)]) {
                widen(raised.place(entry), tokens);
            }
        }
        System.arraycopy(pages.get(number >>> layout.pageShift), layout.offset(number), packed, 0, packed.length);
        for (int entry = 0; entry < raised.size(); entry++) {
            packed[layout.word[raised.place(entry)]] += raised.count(entry) << layout.shift[raised.place(entry)];
        }
        for (int entry = 0; entry < lowered.size(); entry++) {
            packed[layout.word[lowered.place(entry)]] -= lowered.count(entry) << layout.shift[lowered.place(entry)];
        }
        return intern();
    }

    private int intern() {
        int slot = hash(packed, 0) & table.length - 1;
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
        append(size);
        table[slot] = ++size;
        if (2 * size > table.length) {
            rehash(2 * table.length);
        }
        return size - 1;
    }

    /** The first page starts small, since most listings are. */
    private void append(int number) {
        int offset = layout.offset(number);
        if (offset == 0) {
            pages.add(new long[number == 0 ? packed.length : packed.length << layout.pageShift]);
        }
        int last = pages.size() - 1;
        if (offset == pages.get(last).length) {
            pages.set(last, Arrays.copyOf(pages.get(last), 2 * offset));
        }
        System.arraycopy(packed, 0, pages.get(last), offset, packed.length);
    }

    private void rehash(int slots) {
        table = new int[slots];
        for (int number = 0; number < size; number++) {
            int slot = hash(pages.get(number >>> layout.pageShift), layout.offset(number)) & slots - 1;
            while (table[slot] != 0) {
                slot = slot + 1 & slots - 1;
            }
            table[slot] = number + 1;
        }
    }

    private int hash(long[] words, int offset) {
        long hash = 1;
        for (int word = 0; word < packed.length; word++) {
            hash = (hash + words[offset + word]) * 0xD6E8FEB86659FD93L;
            hash ^= hash >>> 32;
        }
        return (int) (hash * 0xD6E8FEB86659FD93L >>> 32);
    }

    private void widen(int field, long value) {
        Layout narrow = layout;
        int[] widths = narrow.widths.clone();
        int width = Math.min(Long.SIZE - 1, Math.max(bitsOf(value), 2 * widths[field]));
        widenings++;
        for (int other = 0; other < widths.length; other++) {
            if (other == field || widenings > SINGLE_WIDENINGS && widths[other] == narrow.widths[field]) {
                widths[other] = width;
            }
        }
        List<long[]> old = pages;
        layout = new Layout(widths);
        pages = new ArrayList<>();
        packed = new long[layout.words];
        long[] state = new long[widths.length];
        for (int number = 0; number < size; number++) {
            narrow.unpack(old, number, state);
            layout.pack(state, packed);
            append(number);
            if (narrow.offset(number + 1) == 0) {
                old.set(number >>> narrow.pageShift, null);
            }
        }
        rehash(table.length);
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
