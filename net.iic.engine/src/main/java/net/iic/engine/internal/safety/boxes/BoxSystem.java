package net.iic.engine.internal.safety.boxes;

import static net.iic.engine.internal.safety.boxes.Box.ANY;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import net.iic.engine.internal.net.CompiledNet;
import net.iic.engine.internal.net.Rule;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.util.IntList;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.wsts.WellStructuredSystem;

/**
 * A net as IC3 sees it when a state may have upper limits too. A box is "below" the boxes that it includes. That order
 * is no well-quasi-order, so IC3 is sound here but need not end on an unbounded net.
 */
final class BoxSystem implements WellStructuredSystem<Box> {
    private final CompiledNet net;
    private final List<Place> places;
    private final Budget budget;
    private final BoxStep[] steps;
    /** Under each limit, numbered as in {@link Box#limits()}: the transitions that can cross it inwards, or null. */
    private final IntList[] crossing;

    /** Takes only some of the net's transitions. */
    BoxSystem(CompiledNet net, int[] transitions, Budget budget) {
        this.net = net;
        this.budget = budget;
        places = net.net().places();
        steps = new BoxStep[net.rules().size()];
        crossing = new IntList[2 * places.size()];
        for (int transition : transitions) {
            Rule rule = net.rules().get(transition);
            budget.tick();
            index(transition, rule.fed(), 0);
            index(transition, rule.effect().lowered(), 1);
            index(transition, rule.transition().withdraw(), 1);
            for (Transfer transfer : rule.transition().transfers()) {
                index(transition, Tokens.of(transfer.source(), 1), 1);
                index(transition, Tokens.of(transfer.source(), 1), 0);
            }
        }
    }

    private void index(int transition, Tokens tokens, int side) {
        for (int entry = 0; entry < tokens.size(); entry++) {
            int limit = 2 * tokens.place(entry) + side;
            crossing[limit] = crossing[limit] == null ? new IntList() : crossing[limit];
            crossing[limit].add(transition);
        }
    }

    private BoxStep step(int transition) {
        if (steps[transition] == null) {
            steps[transition] = new BoxStep(net.rules().get(transition));
        }
        return steps[transition];
    }

    /** Returns the transitions that can lead into a box from outside. */
    private BitSet entering(Box box) {
        BitSet entering = new BitSet();
        for (int limit : box.limits()) {
            IntList transitions = crossing[limit];
            budget.spend(transitions == null ? 2 : 2 + transitions.size());
            for (int index = 0; transitions != null && index < transitions.size(); index++) {
                entering.set(transitions.get(index));
            }
        }
        return entering;
    }

    @Override
    public boolean isBelow(Box lower, Box upper) {
        return lower.includes(upper);
    }

    @Override
    public boolean isBelowInitial(Box box) {
        return entryBesideInitial(box) < 0;
    }

    private int entryBesideInitial(Box box) {
        for (int entry = 0; entry < box.size(); entry++) {
            Place place = places.get(box.place(entry));
            if (box.least(entry) > place.most() || box.most(entry) < place.least()) {
                return entry;
            }
        }
        return -1;
    }

    /** Returns the widest box with one limit that includes a box without initial markings, and has none either. */
    Box besideInitial(Box box) {
        int entry = entryBesideInitial(box);
        Place place = places.get(box.place(entry));
        return box.least(entry) > place.most() ? Box.ALL.with(box.place(entry), place.most() + 1, ANY)
                : Box.ALL.with(box.place(entry), 0, place.least() - 1);
    }

    @Override
    public Iterable<Predecessor<Box>> predecessors(Box box) {
        return () -> new Predecessors(box);
    }

    /** Keeps of each limit only as much as it takes for each predecessor to stay in its blocker, or empty. */
    @Override
    public Box generalise(Box box, List<Blocked<Box>> blocked) {
        BitSet entering = entering(box);
        for (int each = entering.nextSetBit(0); each >= 0; each = entering.nextSetBit(each + 1)) {
            if (net.rules().get(each).transfers()) {
                return box;
            }
        }
        Kept kept = new Kept(box);
        for (Blocked<Box> each : blocked) {
            entering.clear(each.predecessor().action());
            kept.keepInside(step(each.predecessor().action()), each.blocker());
        }
        for (int each = entering.nextSetBit(0); each >= 0; each = entering.nextSetBit(each + 1)) {
            kept.keepEmpty(step(each));
        }
        Box general = kept.build();
        if (!isBelowInitial(general)) {
            return general;
        }
        Box limit = besideInitial(box);
        return general.within(limit.place(0), limit.least(0), limit.most(0));
    }

    @Override
    public Iterable<Box> weakenings(Box box) {
        List<Box> weaker = new ArrayList<>();
        budget.spend(4L * box.size() * box.size());
        for (int entry = 0; entry < box.size(); entry++) {
            if (box.most(entry) < ANY) {
                weaker.add(box.with(box.place(entry), box.least(entry), ANY));
            }
        }
        for (int entry = 0; entry < box.size(); entry++) {
            if (box.least(entry) > 0) {
                weaker.add(box.with(box.place(entry), 0, box.most(entry)));
            }
        }
        for (int entry = 0; entry < box.size(); entry++) {
            if (box.least(entry) > 1) {
                weaker.add(box.with(box.place(entry), box.least(entry) / 2, box.most(entry)));
            }
        }
        return weaker;
    }

    /** The limits of a box that its generalisation must keep. */
    private final class Kept {
        private final Box box;
        private final long[] least;
        private final long[] most;

        Kept(Box box) {
            this.box = box;
            least = new long[box.size()];
            most = new long[box.size()];
            Arrays.fill(most, ANY);
        }

        void keepInside(BoxStep step, Box blocker) {
            budget.spend(10 + 12L * blocker.size());
            for (int entry = 0; entry < blocker.size(); entry++) {
                int place = blocker.place(entry);
                int own = box.entryOf(place);
                if (step.guard.leastOn(place) < blocker.least(entry)) {
                    least[own] = Math.max(least[own], blocker.least(entry) + step.change.get(place));
                }
                if (step.guard.mostOn(place) > blocker.most(entry)) {
                    most[own] = Math.min(most[own], blocker.most(entry) + step.change.get(place));
                }
            }
        }

        /** Does nothing if the step has predecessors; those that no blocker has are then in the box itself. */
        void keepEmpty(BoxStep step) {
            int chosen = -1;
            budget.spend(10 + 8L * box.size());
            for (int entry = 0; entry < box.size() && step.guard != null; entry++) {
                int place = box.place(entry);
                long lowest = step.guard.leastOn(place) + step.change.get(place);
                long highest = Box.shift(step.guard.mostOn(place), step.change.get(place));
                if (most[entry] < lowest || least[entry] > highest) {
                    return;
                }
                chosen = box.most(entry) < lowest || box.least(entry) > highest ? entry : chosen;
            }
            if (chosen >= 0) {
                int place = box.place(chosen);
                long lowest = step.guard.leastOn(place) + step.change.get(place);
                if (box.most(chosen) < lowest) {
                    most[chosen] = lowest - 1;
                } else {
                    least[chosen] = step.guard.mostOn(place) + step.change.get(place) + 1;
                }
            }
        }

        Box build() {
            Box.Builder general = new Box.Builder(box.size());
            for (int entry = 0; entry < box.size(); entry++) {
                general.add(box.place(entry), least[entry], most[entry]);
            }
            return general.build();
        }
    }

    /** The predecessors of a box, made as they are asked for: most queries end at the first. */
    private final class Predecessors implements Iterator<Predecessor<Box>> {
        private final Box box;
        private final BitSet entering;
        private int transition = -1;
        private Iterator<Box> boxes = List.<Box>of().iterator();

        Predecessors(Box box) {
            this.box = box;
            entering = entering(box);
        }

        @Override
        public boolean hasNext() {
            while (!boxes.hasNext()) {
                int next = entering.nextSetBit(transition + 1);
                if (next < 0) {
                    return false;
                }
                transition = next;
                boxes = step(transition).before(box, budget).iterator();
            }
            return true;
        }

        @Override
        public Predecessor<Box> next() {
            if (!hasNext()) {
                throw new NoSuchElementException();
            }
            return new Predecessor<>(transition, boxes.next());
        }
    }
}
