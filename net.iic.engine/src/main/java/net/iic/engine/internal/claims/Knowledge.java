package net.iic.engine.internal.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.analysis.NetAnalyses;
import net.iic.engine.internal.checker.Replay;
import net.iic.engine.internal.listing.StateSpace;
import net.iic.engine.internal.proof.Lemmas;
import net.iic.engine.internal.proof.Lemmas.Lemma;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Tokens;

/**
 * What the claims about one net have found out, for each other's use: runs that show what can happen, and lemmas that
 * show what cannot. None of it has been checked. Safe for use by several threads.
 */
public final class Knowledge {
    /** The limit of a place that no lemma speaks of. */
    static final long UNLIMITED = Long.MAX_VALUE;

    private final Net net;
    private final NetAnalyses analyses;
    private final StateSpace space;
    private final boolean hasCeilings;
    private final long[] peaks;
    private final Trace[] peakRuns;
    private final long[] limits;
    private final Lemma[] limitLemmas;
    private final Justification[] pumps;
    private final Lemma[] deathLemmas;
    private final List<Trace> firingRuns = new ArrayList<>();
    private final BitSet unsettled = new BitSet();
    private final BitSet dead = new BitSet();
    private volatile Justification deadlock;

    /** Starts with what the initial markings show. */
    public Knowledge(NetAnalyses analyses, StateSpace space) {
        this.analyses = analyses;
        this.space = space;
        net = space.net();
        hasCeilings = net.features().contains(Net.Feature.NON_MONOTONE_GUARDS);
        int places = net.places().size();
        peaks = new long[places];
        for (int index = 0; index < places; index++) {
            Place place = net.places().get(index);
            peaks[index] = place.isOpen() ? Math.max(2, place.least()) : place.most();
        }
        peakRuns = new Trace[places];
        Arrays.fill(peakRuns, new Trace(Tokens.ofDense(peaks), List.of()));
        limits = new long[places];
        Arrays.fill(limits, UNLIMITED);
        limitLemmas = new Lemma[places];
        pumps = new Justification[places];
        deathLemmas = new Lemma[net.transitions().size()];
        unsettled.set(0, deathLemmas.length);
    }

    /** Returns the knowledge of the same net from another marking on. */
    Knowledge startingWith(Tokens marking) {
        if (net.places().stream().allMatch(place -> place.least() == place.most())
                && marking.equals(net.leastInitial())) {
            return this;
        }
        StateSpace other = space.startingWith(marking);
        return new Knowledge(new NetAnalyses(other.net()), other);
    }

    Net net() {
        return net;
    }

    NetAnalyses analyses() {
        return analyses;
    }

    StateSpace space() {
        return space;
    }

    boolean hasCeilings() {
        return hasCeilings;
    }

    /** Notes the transitions that a run fires and the tokens that it gathers, and returns it at its end. */
    Replay learnRun(Trace run, Budget budget) {
        budget.spend(4L * peaks.length);
        Replay replay = Replay.of(net, run, budget::tick);
        synchronized (this) {
            for (int place = 0; place < peaks.length; place++) {
                if (replay.peaks()[place] > peaks[place]) {
                    peaks[place] = replay.peaks()[place];
                    peakRuns[place] = run;
                }
            }
            if (unsettled.intersects(replay.fired())) {
                firingRuns.add(run);
                unsettled.andNot(replay.fired());
            }
        }
        return replay;
    }

    synchronized void learnLemma(Lemma lemma) {
        lemma.limits().forEach((place, most) -> {
            if (most < limits[place]) {
                limits[place] = most;
                limitLemmas[place] = lemma;
            }
        });
        for (int transition : lemma.dead()) {
            deathLemmas[transition] = lemma;
            unsettled.clear(transition);
            dead.set(transition);
        }
    }

    /** Notes that a place is unbounded, by evidence that has passed the checker. */
    synchronized void learnPump(int place, Justification evidence) {
        pumps[place] = pumps[place] == null ? evidence : pumps[place];
    }

    /** Notes the answer to whether a deadlock can be reached: a trace, an invariant or a proof. */
    void learnDeadlock(Justification evidence) {
        deadlock = evidence;
    }

    Optional<Justification> deadlock() {
        return Optional.ofNullable(deadlock);
    }

    /** Returns the most tokens that some run puts on each place. */
    synchronized long[] peaks() {
        return peaks.clone();
    }

    synchronized long peak(int place) {
        return peaks[place];
    }

    /** Returns a run that passes through the {@link #peak} of a place. */
    synchronized Trace peakRun(int place) {
        return peakRuns[place];
    }

    /** Returns the least proved limit of each place, or {@link #UNLIMITED}. */
    synchronized long[] limits() {
        return limits.clone();
    }

    synchronized long limit(int place) {
        return limits[place];
    }

    synchronized Optional<Justification> pump(int place) {
        return Optional.ofNullable(pumps[place]);
    }

    /** Returns the transitions that have neither fired nor been proved dead. */
    synchronized BitSet unsettled() {
        return (BitSet) unsettled.clone();
    }

    synchronized BitSet dead() {
        return (BitSet) dead.clone();
    }

    /** Returns runs that between them fire all transitions that have fired, oldest first. */
    synchronized List<Trace> firingRuns() {
        return List.copyOf(firingRuns);
    }

    /** Returns the lemmas behind the limits of some places. */
    synchronized Lemmas proofOfLimits(IntStream places) {
        return proof(places.mapToObj(place -> limitLemmas[place]));
    }

    /** Returns the lemmas behind some dead transitions. */
    synchronized Lemmas proofOfDeath(IntStream transitions) {
        return proof(transitions.mapToObj(transition -> deathLemmas[transition]));
    }

    private Lemmas proof(Stream<Lemma> lemmas) {
        Set<Lemma> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        return new Lemmas(lemmas.filter(lemma -> lemma != null && seen.add(lemma)).toList(), peaks.length);
    }
}
