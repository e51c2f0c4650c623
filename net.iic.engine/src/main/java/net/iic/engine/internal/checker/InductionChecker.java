package net.iic.engine.internal.checker;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import net.iic.engine.internal.logic.LinearForm;
import net.iic.engine.internal.proof.Term;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Checks that some sets of markings have no initial one, and that no step leads into one of them from outside them all.
 * A set is a half-space, one comparison on a sum that no step raises; or a box, of comparisons on single places.
 */
final class InductionChecker {
    private final Net net;
    private final List<Transition> live;
    private final Runnable pulse;
    /** Under each place: how many transitions can change it, and their positions in {@link #live}. Made on demand. */
    private int[][] changers;
    private final Map<Integer, List<Term.AtLeast>> halfSpacesByPlace = new HashMap<>();
    private final List<Region> boxes = new ArrayList<>();
    /** Each box, under one of its places. */
    private final Map<Integer, List<Region>> boxesByPlace = new HashMap<>();

    /** Takes the transitions that are not known to be dead. */
    InductionChecker(Net net, List<Transition> live, Runnable pulse) {
        this.net = net;
        this.live = live;
        this.pulse = pulse;
    }

    /** Takes the markings that meet all comparisons as one more set; tells whether it is of either kind. */
    boolean add(List<Term.AtLeast> comparisons) {
        if (comparisons.size() == 1 && isAboveInitial(comparisons.get(0)) && isNeverRaised(comparisons.get(0).sum())) {
            LinearForm sum = comparisons.get(0).sum();
            for (int entry = 0; entry < sum.size(); entry++) {
                listAt(halfSpacesByPlace, sum.place(entry)).add(comparisons.get(0));
            }
            return true;
        }
        Region box = assume(comparisons);
        if (box == null) {
            return false;
        }
        boxes.add(box);
        for (int place : box.places()) {
            Place declared = net.places().get(place);
            if (declared.least() > box.most(place) || declared.most() < box.least(place)) {
                return true;
            }
        }
        return false;
    }

    /** Lets the induction rely on a box not being entered. Returns the box, or null if the comparisons make none. */
    Region assume(List<Term.AtLeast> comparisons) {
        Region box = new Region();
        for (Term.AtLeast comparison : comparisons) {
            LinearForm sum = comparison.sum();
            if (sum.size() != 1 || Math.abs(sum.weight(0)) != 1) {
                return null;
            }
            box.limit(sum.place(0), sum.weight(0) > 0 ? comparison.least() : 0,
                    sum.weight(0) > 0 ? Region.ANY : Math.negateExact(comparison.least()));
        }
        int rarest = -1;
        for (int place : box.places()) {
            boolean isRarer = rarest < 0 || listAt(boxesByPlace, place).size() < listAt(boxesByPlace, rarest).size();
            rarest = isRarer ? place : rarest;
        }
        listAt(boxesByPlace, rarest).add(box);
        return box;
    }

    /** Checks the steps into the boxes, which may rely on each other. */
    void check() {
        for (Region box : boxes) {
            for (Transition transition : changing(box.places())) {
                box.forEachBefore(transition, pulse, before -> {
                    if (!box.includes(before) && !isRuledOut(before)) {
                        throw new Flaw("induction fails: " + transition.name() + " leads from " + before.describe(net)
                                + " to " + box.describe(net));
                    }
                });
            }
        }
    }

    private boolean isRuledOut(Region region) {
        for (int place : region.places()) {
            for (Region box : boxesByPlace.getOrDefault(place, List.of())) {
                pulse.run();
                if (box.includes(region)) {
                    return true;
                }
            }
            for (Term.AtLeast halfSpace : halfSpacesByPlace.getOrDefault(place, List.of())) {
                pulse.run();
                if (region.satisfies(halfSpace)) {
                    return true;
                }
            }
        }
        return false;
    }

    private boolean isAboveInitial(Term.AtLeast comparison) {
        LinearForm sum = comparison.sum();
        long most = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            Place place = net.places().get(sum.place(entry));
            long weight = sum.weight(entry);
            if (weight > 0 && place.isOpen()) {
                return false;
            }
            most = Math.addExact(most, Math.multiplyExact(weight, weight > 0 ? place.most() : place.least()));
        }
        return most < comparison.least();
    }

    private boolean isNeverRaised(LinearForm sum) {
        for (Transition transition : changing(placesOf(sum))) {
            if (canRaise(transition, sum)) {
                return false;
            }
        }
        return true;
    }

    /** Each transferred token takes its heaviest choice; they are as many as a ceiling allows, or as few as needed. */
    private static boolean canRaise(Transition transition, LinearForm sum) {
        long change = fixedChange(transition, sum);
        for (Transfer transfer : transition.transfers()) {
            int source = transfer.source();
            long gain = Long.MIN_VALUE;
            for (Tokens choice : transfer.choices()) {
                gain = Math.max(gain, Math.subtractExact(weigh(choice, sum), sum.get(source)));
            }
            long tokens = gain > 0 ? Region.ANY : transition.guard().get(source);
            for (Ceiling ceiling : transition.atMost()) {
                tokens = gain > 0 && ceiling.place() == source ? ceiling.most() : tokens;
            }
            if (tokens == Region.ANY) {
                return true;
            }
            change = Math.addExact(change, Math.multiplyExact(gain, tokens - transition.consume().get(source)));
        }
        return change > 0;
    }

    /**
     * Tells whether {@code sum >= a} and {@code -sum >= b} leave only values that the sum's steps jump over. The first
     * may be left out if it is true anyway, with a = 0.
     */
    boolean isSkipped(List<Term.AtLeast> range) {
        if (range.size() == 1 && range.get(0).sum().dividedBy(-1).isPositive()) {
            return isSkipped(List.of(new Term.AtLeast(range.get(0).sum().dividedBy(-1), 0), range.get(0)));
        }
        if (range.size() != 2 || !range.get(0).sum().equals(range.get(1).sum().dividedBy(-1))) {
            return false;
        }
        LinearForm sum = range.get(0).sum();
        long start = 0;
        long stride = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            Place place = net.places().get(sum.place(entry));
            start = Math.addExact(start, Math.multiplyExact(sum.weight(entry), place.least()));
            stride = LinearForm.gcd(stride, place.least() < place.most() ? sum.weight(entry) : 0);
        }
        for (Transition transition : changing(placesOf(sum))) {
            stride = LinearForm.gcd(stride, fixedChange(transition, sum));
            for (Transfer transfer : transition.transfers()) {
                for (Tokens choice : transfer.choices()) {
                    stride = LinearForm.gcd(stride, Math.subtractExact(weigh(choice, sum), sum.get(transfer.source())));
                }
            }
        }
        long least = range.get(0).least();
        long first = stride == 0 ? start
                : Math.addExact(least, Math.floorMod(Math.subtractExact(start, least), stride));
        return first < least || first > Math.negateExact(range.get(1).least());
    }

    private static long fixedChange(Transition transition, LinearForm sum) {
        return Math.subtractExact(weigh(transition.produce(), sum),
                Math.addExact(weigh(transition.consume(), sum), weigh(transition.withdraw(), sum)));
    }

    private static long weigh(Tokens tokens, LinearForm sum) {
        long weight = 0;
        for (int entry = 0; entry < tokens.size(); entry++) {
            weight = Math.addExact(weight, Math.multiplyExact(tokens.count(entry), sum.get(tokens.place(entry))));
        }
        return weight;
    }

    private static List<Integer> placesOf(LinearForm sum) {
        List<Integer> places = new ArrayList<>();
        for (int entry = 0; entry < sum.size(); entry++) {
            places.add(sum.place(entry));
        }
        return places;
    }

    private List<Transition> changing(Iterable<Integer> places) {
        if (changers == null) {
            indexChangers();
        }
        BitSet positions = new BitSet();
        for (int place : places) {
            for (int index = 1; index <= changers[place][0]; index++) {
                positions.set(changers[place][index]);
            }
        }
        List<Transition> transitions = new ArrayList<>();
        for (int position = positions.nextSetBit(0); position >= 0; position = positions.nextSetBit(position + 1)) {
            pulse.run();
            transitions.add(live.get(position));
        }
        return transitions;
    }

    private void indexChangers() {
        changers = new int[net.places().size()][1];
        for (int position = 0; position < live.size(); position++) {
            pulse.run();
            Transition transition = live.get(position);
            index(position, transition.consume(), transition.produce());
            index(position, transition.produce(), transition.consume());
            index(position, transition.withdraw(), Tokens.NONE);
            for (Transfer transfer : transition.transfers()) {
                index(position, Tokens.of(transfer.source(), 1), Tokens.NONE);
                for (Tokens choice : transfer.choices()) {
                    index(position, choice, Tokens.NONE);
                }
            }
        }
    }

    private void index(int position, Tokens tokens, Tokens cancelled) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            int place = tokens.place(entry);
            if (tokens.count(entry) > cancelled.get(place)) {
                int count = ++changers[place][0];
                if (count == changers[place].length) {
                    changers[place] = Arrays.copyOf(changers[place], 2 * count + 2);
                }
                changers[place][count] = position;
            }
        }
    }

    private static <T> List<T> listAt(Map<Integer, List<T>> lists, int place) {
        List<T> list = lists.get(place);
        if (list == null) {
            list = new ArrayList<>();
            lists.put(place, list);
        }
        return list;
    }
}
