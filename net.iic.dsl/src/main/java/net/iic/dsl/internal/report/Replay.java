package net.iic.dsl.internal.report;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

import net.iic.dsl.Element;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/**
 * Quick access to any state of a trace. A position is the number of firings so far. One pass over the trace leaves
 * checkpoints, from which a state is a few firings away; loops with a fixed effect are jumped over. Safe for several
 * threads.
 */
public final class Replay {
    private static final int FIRST_STRIDE = 64;
    private static final int MOST_CHECKPOINTS = 4096;
    /** Limits the memory of the checkpoints of a net with many places. */
    private static final int MOST_COUNTERS = 2_000_000;

    private final Net net;
    private final Trace trace;
    private final Sequence steps;
    private final NavigableMap<Long, Simulator> checkpoints = new TreeMap<>();
    private final List<Element> changed = new ArrayList<>();
    private final BitSet changedPlaces = new BitSet();
    private final BitSet changedChannels = new BitSet();
    private boolean hasNotes;

    /**
     * Replays a checked trace once, which may take long.
     *
     * @throws CancellationException if cancelled
     * @throws ArithmeticException if there are more firings than a {@code long} can count
     */
    public Replay(Net net, Trace trace, BooleanSupplier cancellation) {
        this.net = net;
        this.trace = trace;
        steps = new Sequence(net, trace.steps(), false);
        new FirstPass(cancellation).walk(steps, 0);
    }

    public Net net() {
        return net;
    }

    public Trace trace() {
        return trace;
    }

    public Sequence steps() {
        return steps;
    }

    /** Returns the last position. */
    public long length() {
        return steps.length();
    }

    /** Returns a state that the caller owns. */
    public Simulator stateAt(long position) {
        Map.Entry<Long, Simulator> checkpoint = checkpoints.floorEntry(position);
        Simulator state = checkpoint.getValue().copy();
        steps.advance(state, checkpoint.getKey(), position);
        return state;
    }

    /** Returns the firing that leads on from a position. */
    public Step.Fire firingAt(long position) {
        return steps.firingAt(position);
    }

    /** Returns the places and channels that some firing changes, in the order of their first change. */
    public List<Element> changed() {
        return Collections.unmodifiableList(changed);
    }

    /** Tells whether some firing changes a place or channel. */
    public boolean changes(Element store) {
        return changedOfItsKind(store).get(store.index());
    }

    /** Tells whether some firing transfers tokens or loses messages. */
    public boolean hasNotes() {
        return hasNotes;
    }

    private BitSet changedOfItsKind(Element store) {
        return store.kind() == Element.Kind.PLACE ? changedPlaces : changedChannels;
    }

    private final class FirstPass {
        private final BooleanSupplier cancellation;
        private final Simulator state = new Simulator(net, trace.initial());
        private final int capacity = Math.max(8, Math.min(MOST_CHECKPOINTS, MOST_COUNTERS / (net.places().size() + 1)));
        private long stride = FIRST_STRIDE;
        private long sinceCheckpoint;

        FirstPass(BooleanSupplier cancellation) {
            this.cancellation = cancellation;
            checkpoints.put(0L, state.copy());
        }

        void walk(Sequence sequence, long origin) {
            for (int index = 0; index < sequence.size(); index++) {
                Sequence round = sequence.round(index);
                long end = origin + sequence.start(index + 1);
                if (round == null) {
                    take((Step.Fire) sequence.step(index), state);
                } else if (round.hasFixedEffect()) {
                    observeOneRound(round, state.copy());
                    sequence.advance(state, sequence.start(index), sequence.start(index + 1));
                } else {
                    for (long start = origin + sequence.start(index); start < end; start += round.length()) {
                        walk(round, start);
                    }
                }
                reached(end);
            }
        }

        /** Every round of a loop with a fixed effect changes the same places, so the first tells all. */
        private void observeOneRound(Sequence round, Simulator scratch) {
            for (int index = 0; index < round.size(); index++) {
                if (round.step(index) instanceof Step.Fire firing) {
                    take(firing, scratch);
                } else {
                    observeOneRound(round.round(index), scratch.copy());
                    round.advance(scratch, round.start(index), round.start(index + 1));
                }
            }
        }

        private void take(Step.Fire step, Simulator simulator) {
            Transition transition = net.transitions().get(step.transition());
            if (!Sequence.hasFixedEffect(net, step)) {
                Firing firing = Firing.take(net, simulator, step);
                firing.changed().forEach(this::noteChange);
                hasNotes |= !firing.moves().isEmpty() || !step.lost().isEmpty();
                return;
            }
            simulator.fire(step);
            addUnbalanced(transition.consume(), transition.produce());
            addUnbalanced(transition.produce(), transition.consume());
        }

        private void addUnbalanced(Tokens side, Tokens otherSide) {
            for (int entry = 0; entry < side.size(); entry++) {
                if (side.count(entry) != otherSide.get(side.place(entry))) {
                    noteChange(new Element(Element.Kind.PLACE, side.place(entry)));
                }
            }
        }

        private void noteChange(Element store) {
            if (!changes(store)) {
                changedOfItsKind(store).set(store.index());
                changed.add(store);
            }
        }

        private void reached(long position) {
            if (cancellation.getAsBoolean()) {
                throw new CancellationException();
            }
            if (++sinceCheckpoint < stride) {
                return;
            }
            sinceCheckpoint = 0;
            checkpoints.put(position, state.copy());
            if (checkpoints.size() > capacity) {
                stride *= 2;
                dropEverySecondCheckpoint();
            }
        }

        private void dropEverySecondCheckpoint() {
            boolean drop = false;
            for (Iterator<Long> positions = checkpoints.keySet().iterator(); positions.hasNext(); drop = !drop) {
                positions.next();
                if (drop) {
                    positions.remove();
                }
            }
        }
    }
}
