package net.iic.engine.internal.safety.boxes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.model.Tokens;

/** The markings that have, on each of some places, from a least to a most number of tokens. Never empty; immutable. */
final class Box {
    static final long ANY = Long.MAX_VALUE;
    static final Box ALL = new Builder(0).build();

    private final int[] places;
    private final long[] least;
    private final long[] most;

    private Box(int[] places, long[] least, long[] most) {
        this.places = places;
        this.least = least;
        this.most = most;
    }

    static Box above(Tokens tokens) {
        Builder box = new Builder(tokens.size());
        for (int entry = 0; entry < tokens.size(); entry++) {
            box.add(tokens.place(entry), tokens.count(entry), ANY);
        }
        return box.build();
    }

    int size() {
        return places.length;
    }

    int place(int entry) {
        return places[entry];
    }

    long least(int entry) {
        return least[entry];
    }

    long most(int entry) {
        return most[entry];
    }

    /** Returns the entry of a place, or a negative number. */
    int entryOf(int place) {
        return Arrays.binarySearch(places, place);
    }

    long leastOn(int place) {
        int entry = entryOf(place);
        return entry < 0 ? 0 : least[entry];
    }

    long mostOn(int place) {
        int entry = entryOf(place);
        return entry < 0 ? ANY : most[entry];
    }

    boolean includes(Box other) {
        int theirs = 0;
        for (int entry = 0; entry < places.length; entry++) {
            while (theirs < other.places.length && other.places[theirs] < places[entry]) {
                theirs++;
            }
            if (theirs == other.places.length || other.places[theirs] != places[entry]
                    || other.least[theirs] < least[entry] || other.most[theirs] > most[entry]) {
                return false;
            }
        }
        return true;
    }

    boolean contains(long[] marking) {
        for (int entry = 0; entry < places.length; entry++) {
            if (marking[places[entry]] < least[entry] || marking[places[entry]] > most[entry]) {
                return false;
            }
        }
        return true;
    }

    /** Returns the box with another range on one place, or null if that range is empty. */
    Box with(int place, long lower, long upper) {
        Builder box = new Builder(places.length + 1);
        int entry = 0;
        for (; entry < places.length && places[entry] < place; entry++) {
            box.add(places[entry], least[entry], most[entry]);
        }
        box.add(place, lower, upper);
        for (; entry < places.length; entry++) {
            if (places[entry] != place) {
                box.add(places[entry], least[entry], most[entry]);
            }
        }
        return box.build();
    }

    /** Returns the part of the box in which a place is within a range, or null if there is none. */
    Box within(int place, long lower, long upper) {
        return with(place, Math.max(lower, leastOn(place)), Math.min(upper, mostOn(place)));
    }

    Tokens corner() {
        Tokens.Builder corner = Tokens.builder();
        for (int entry = 0; entry < places.length; entry++) {
            corner.add(places[entry], least[entry]);
        }
        return corner.build();
    }

    /** Returns twice the place for each lower limit, and one more for each upper limit. */
    int[] limits() {
        int[] limits = new int[2 * places.length];
        int size = 0;
        for (int entry = 0; entry < places.length; entry++) {
            if (least[entry] > 0) {
                limits[size++] = 2 * places[entry];
            }
            if (most[entry] < ANY) {
                limits[size++] = 2 * places[entry] + 1;
            }
        }
        return Arrays.copyOf(limits, size);
    }

    List<Term> terms() {
        List<Term> terms = new ArrayList<>();
        for (int limit : limits()) {
            int place = limit / 2;
            terms.add(limit % 2 == 0 ? new Term.AtLeast(LinearForm.of(place, 1), leastOn(place))
                    : new Term.AtLeast(LinearForm.of(place, -1), -mostOn(place)));
        }
        return terms;
    }

    /** Adds to an upper limit, unless there is none. */
    static long shift(long most, long amount) {
        return most == ANY ? ANY : Math.addExact(most, amount);
    }

    /** Takes ranges in the order of their places. */
    static final class Builder {
        private final int[] places;
        private final long[] least;
        private final long[] most;
        private int size;
        private boolean isEmpty;

        Builder(int capacity) {
            places = new int[capacity];
            least = new long[capacity];
            most = new long[capacity];
        }

        void add(int place, long lower, long upper) {
            isEmpty |= Math.max(0, lower) > upper;
            if (lower > 0 || upper < ANY) {
                places[size] = place;
                least[size] = Math.max(0, lower);
                most[size++] = upper;
            }
        }

        /** Returns null if some range is empty. */
        Box build() {
            return isEmpty ? null
                    : new Box(Arrays.copyOf(places, size), Arrays.copyOf(least, size), Arrays.copyOf(most, size));
        }
    }
}
