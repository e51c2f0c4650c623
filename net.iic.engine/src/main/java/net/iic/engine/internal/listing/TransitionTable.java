package net.iic.engine.internal.listing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Function;
import net.iic.engine.internal.net.PlaceIndex;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/** The transitions of a net in the form that explicit searches need, and indexed by place. Immutable. */
public final class TransitionTable {
    private final Net net;
    private final Tokens[] guards;
    private final Tokens[] lowered;
    private final Tokens[] raised;
    /** The guards once more, end to end, since walks on large nets spend most of their time waiting for them. */
    private final int[] guardStarts;
    private final int[] guardPlaces;
    private final long[] guardCounts;
    private final Ceiling[][] ceilings;
    private final boolean[] fixed;
    private final BitSet tested = new BitSet();
    private final int[][] needing;
    private final int[][] lowering;
    private final int[][] raising;

    TransitionTable(Net net, Budget budget) {
        this.net = net;
        int count = net.transitions().size();
        guards = new Tokens[count];
        lowered = new Tokens[count];
        raised = new Tokens[count];
        ceilings = new Ceiling[count][];
        fixed = new boolean[count];
        Ceiling[] none = {};
        for (int index = 0; index < count; index++) {
            budget.tick();
            Transition transition = net.transitions().get(index);
            guards[index] = transition.guard();
            lowered[index] = transition.consume().minus(transition.produce());
            raised[index] = transition.transfers().isEmpty() ? transition.produce().minus(transition.consume())
                    : transition.produce();
            for (Transfer transfer : transition.transfers()) {
                for (Tokens choice : transfer.choices()) {
                    raised[index] = raised[index].max(choice);
                }
            }
            ceilings[index] = transition.atMost().toArray(none);
            for (Ceiling ceiling : ceilings[index]) {
                tested.set(ceiling.place());
            }
            fixed[index] = transition.transfers().isEmpty() && transition.withdraw().isEmpty()
                    && transition.sends().isEmpty() && transition.receives().isEmpty();
        }
        guardStarts = new int[count + 1];
        for (int index = 0; index < count; index++) {
            guardStarts[index + 1] = guardStarts[index] + guards[index].size();
        }
        guardPlaces = new int[guardStarts[count]];
        guardCounts = new long[guardPlaces.length];
        for (int index = 0; index < count; index++) {
            for (int entry = 0; entry < guards[index].size(); entry++) {
                guardPlaces[guardStarts[index] + entry] = guards[index].place(entry);
                guardCounts[guardStarts[index] + entry] = guards[index].count(entry);
            }
        }
        needing = PlaceIndex.of(places(), Arrays.asList(guards), Function.identity(), budget);
        lowering = PlaceIndex.of(places(), Arrays.asList(lowered), Function.identity(), budget);
        raising = PlaceIndex.of(places(), Arrays.asList(raised), Function.identity(), budget);
    }

    /** Returns the net; its initial markings are no concern of the table. */
    public Net net() {
        return net;
    }

    /** Returns the number of places. */
    public int places() {
        return net.places().size();
    }

    /** Returns the number of transitions. */
    public int size() {
        return guards.length;
    }

    /** Returns the tokens that a transition needs. */
    public Tokens guard(int transition) {
        return guards[transition];
    }

    /** Returns what a transition consumes beyond what it produces. */
    public Tokens lowered(int transition) {
        return lowered[transition];
    }

    /** Returns what a transition adds; if it has transfers, only the places mean something. */
    public Tokens raised(int transition) {
        return raised[transition];
    }

    /** Tells whether {@link #lowered} and {@link #raised} are all that a transition does. */
    public boolean hasFixedEffect(int transition) {
        return fixed[transition];
    }

    /** Returns the transitions whose guard has a place. Like the next two lists, it is not to be changed. */
    public int[] needing(int place) {
        return needing[place];
    }

    /** Returns the transitions that have a place in {@link #lowered}. */
    public int[] lowering(int place) {
        return lowering[place];
    }

    /** Returns the transitions that have a place in {@link #raised}. */
    public int[] raising(int place) {
        return raising[place];
    }

    /** Returns the first place on which a marking lacks tokens for a transition, or -1. */
    public int lacking(int transition, long[] marking) {
        for (int entry = guardStarts[transition]; entry < guardStarts[transition + 1]; entry++) {
            if (marking[guardPlaces[entry]] < guardCounts[entry]) {
                return guardPlaces[entry];
            }
        }
        return -1;
    }

    /** Returns the first place on which a marking has more tokens than a transition's ceiling, or -1. */
    public int exceeding(int transition, long[] marking) {
        for (Ceiling ceiling : ceilings[transition]) {
            if (marking[ceiling.place()] > ceiling.most()) {
                return ceiling.place();
            }
        }
        return -1;
    }

    /** Tells whether a marking passes a transition's guard and ceilings. */
    public boolean admits(int transition, long[] marking) {
        return lacking(transition, marking) < 0 && exceeding(transition, marking) < 0;
    }

    /** Tells whether some transition has a ceiling on a place. */
    public boolean hasCeiling(int place) {
        return tested.get(place);
    }

    /** Tells whether a transition's fixed effect changes a place that has a ceiling. */
    public boolean changesCeiling(int transition) {
        Tokens changed = tested.isEmpty() ? Tokens.NONE : lowered[transition].max(raised[transition]);
        for (int entry = 0; entry < changed.size(); entry++) {
            if (tested.get(changed.place(entry))) {
                return true;
            }
        }
        return false;
    }
}
