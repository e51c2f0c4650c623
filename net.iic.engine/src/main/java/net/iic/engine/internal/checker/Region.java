package net.iic.engine.internal.checker;

import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Consumer;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/** A box of markings: for some places, a least and a most number of tokens. */
final class Region {
    static final long ANY = Long.MAX_VALUE;
    private static final int PLACES_IN_A_MESSAGE = 8;

    private final Map<Integer, long[]> ranges = new TreeMap<>();
    private boolean isEmpty;

    /** Narrows the range of a place. */
    Region limit(int place, long least, long most) {
        long[] range = {Math.max(least, least(place)), Math.min(most, most(place))};
        isEmpty |= range[0] > range[1];
        if (range[0] > 0 || range[1] < ANY) {
            ranges.put(place, range);
        }
        return this;
    }

    Set<Integer> places() {
        return ranges.keySet();
    }

    long least(int place) {
        long[] range = ranges.get(place);
        return range == null ? 0 : range[0];
    }

    long most(int place) {
        long[] range = ranges.get(place);
        return range == null ? ANY : range[1];
    }

    boolean includes(Region other) {
        for (int place : places()) {
            if (other.least(place) < least(place) || other.most(place) > most(place)) {
                return false;
            }
        }
        return true;
    }

    /** Tells whether all markings here meet a comparison. */
    boolean satisfies(Term.AtLeast comparison) {
        LinearForm sum = comparison.sum();
        long smallest = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            long tokens = sum.weight(entry) > 0 ? least(sum.place(entry)) : most(sum.place(entry));
            if (tokens == ANY) {
                return false;
            }
            smallest = Math.addExact(smallest, Math.multiplyExact(sum.weight(entry), tokens));
        }
        return smallest >= comparison.least();
    }

    /** Visits boxes, none empty, that together have every marking from which a transition can lead here. */
    void forEachBefore(Transition transition, Runnable pulse, Consumer<Region> visitor) {
        Tokens produce = transition.produce();
        for (int entry = 0; entry < produce.size(); entry++) {
            if (produce.count(entry) > most(produce.place(entry))) {
                return;
            }
        }
        Region guard = new Region();
        Tokens needed = transition.guard();
        for (int entry = 0; entry < needed.size(); entry++) {
            guard.limit(needed.place(entry), needed.count(entry), ANY);
        }
        for (Ceiling ceiling : transition.atMost()) {
            guard.limit(ceiling.place(), 0, ceiling.most());
        }
        Region transferred = new Region();
        for (int place : places()) {
            transferred.limit(place, least(place) - produce.get(place), shift(most(place), -produce.get(place)));
        }
        Tokens withdraw = transition.withdraw();
        for (int entry = 0; entry < withdraw.size(); entry++) {
            int place = withdraw.place(entry);
            transferred.ranges.put(place, new long[] {Math.addExact(transferred.least(place), withdraw.count(entry)),
                shift(transferred.most(place), withdraw.count(entry))});
        }
        if (!isEmpty) {
            transferred.splitSources(transition, 0, guard, pulse, visitor);
        }
    }

    /**
     * With this box as the state after the transfers, tries each number of tokens on each source that feeds it, up to
     * a number from which on more make no difference.
     */
    private void splitSources(Transition transition, int next, Region before, Runnable pulse,
            Consumer<Region> visitor) {
        pulse.run();
        if (before.isEmpty) {
            return;
        }
        if (next == transition.transfers().size()) {
            Region result = before.copy();
            for (int place : places()) {
                limitBefore(place, transition, before, result);
            }
            if (!result.isEmpty) {
                visitor.accept(result);
            }
            return;
        }
        Transfer transfer = transition.transfers().get(next);
        long plenty = 0;
        for (int place : places()) {
            if (perToken(transfer, place, true) > 0) {
                plenty = Math.max(plenty, most(place) == ANY ? least(place) : most(place) + 1);
            }
        }
        long consumed = transition.consume().get(transfer.source());
        for (long left = 0; left <= plenty; left++) {
            long tokens = Math.addExact(consumed, left);
            Region part = before.copy().limit(transfer.source(), tokens, left == plenty ? ANY : tokens);
            splitSources(transition, next + 1, part, pulse, visitor);
        }
    }

    /** What the sources do not bring to a place must be on it already, and a source itself keeps nothing. */
    private void limitBefore(int place, Transition transition, Region sources, Region result) {
        long fewest = 0;
        long most = 0;
        boolean isSource = false;
        for (Transfer transfer : transition.transfers()) {
            int source = transfer.source();
            long consumed = transition.consume().get(source);
            long largest = perToken(transfer, place, true);
            isSource |= source == place;
            fewest = Math.addExact(fewest,
                    Math.multiplyExact(perToken(transfer, place, false), sources.least(source) - consumed));
            if (largest > 0) {
                most = sources.most(source) == ANY ? ANY
                        : shift(most, Math.multiplyExact(largest, sources.most(source) - consumed));
            }
        }
        long consumed = transition.consume().get(place);
        if (isSource) {
            result.isEmpty |= most < least(place) || fewest > most(place);
        } else {
            result.limit(place, Math.addExact(Math.max(0, least(place) - most), consumed),
                    shift(most(place), consumed - fewest));
        }
    }

    private static long perToken(Transfer transfer, int place, boolean largest) {
        long extreme = transfer.choices().get(0).get(place);
        for (Tokens choice : transfer.choices()) {
            extreme = largest ? Math.max(extreme, choice.get(place)) : Math.min(extreme, choice.get(place));
        }
        return extreme;
    }

    private static long shift(long most, long amount) {
        return most == ANY ? ANY : Math.addExact(most, amount);
    }

    private Region copy() {
        Region copy = new Region();
        copy.ranges.putAll(ranges);
        copy.isEmpty = isEmpty;
        return copy;
    }

    String describe(Net net) {
        StringJoiner text = new StringJoiner(", ", "{", ranges.size() > PLACES_IN_A_MESSAGE ? ", ...}" : "}");
        places().stream().limit(PLACES_IN_A_MESSAGE).forEach(place -> text.add(net.places().get(place).name() + ": "
                + least(place) + ".." + (most(place) == ANY ? "" : Long.toString(most(place)))));
        return text.toString();
    }
}
