package net.iic.engine.internal.claims;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import net.iic.engine.Options;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Limit;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.checker.Replay;
import net.iic.engine.internal.listing.StateGraph;
import net.iic.engine.internal.proof.Lemmas.Lemma;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.model.Tokens;

/** {@code safe}, {@code bounded}, and the bound of each place: questions about all places at once, then one by one. */
final class PlaceBounds implements Inquiry {
    /** What the walks get before their peaks are taken for the bounds, and put to the test. */
    private static final long WALK_FIRST = 500_000;

    private final Knowledge known;
    private final Options options;
    private final Scope scope;
    private final int places;

    PlaceBounds(Knowledge known, Options options, Scope scope) {
        this.known = known;
        this.options = options;
        this.scope = scope;
        places = known.net().places().size();
    }

    @Override
    public void plan(Lineup plan) {
        plan.list(known, false, 0.15, this::read);
        if (scope == Scope.SAFE) {
            plan.add(0.15, budget -> new CoverageWalk(known, CoverageWalk.Aim.SECOND_TOKEN, 1, budget));
            plan.add(0.7, budget -> new Prober(known, budget, new AboveThePeaks()));
            return;
        }
        plan.add(0.1, budget -> new PumpSearch(known, everyPlace(), budget));
        plan.add(0.1, budget -> new CoverageWalk(known, CoverageWalk.Aim.TOKENS, 1, budget));
        plan.add(0.15, budget -> Prober.once(known, budget, anyLimits(everyPlace())));
        plan.add(0.25, WALK_FIRST, budget -> new Prober(known, budget, new AboveThePeaks()));
        plan.add(0.25, WALK_FIRST, OneByOne::new);
    }

    private Tokens everyPlace() {
        long[] ones = new long[places];
        Arrays.fill(ones, 1);
        return Tokens.ofDense(ones);
    }

    private Optional<Conclusion> read(StateGraph graph, Budget budget) {
        int fullest = -1;
        for (int place = 0; place < places; place++) {
            fullest = fullest < 0 || graph.peak(place) > graph.peak(fullest) ? place : fullest;
        }
        long most = fullest < 0 ? 0 : graph.peak(fullest);
        if (scope == Scope.SAFE && most > 1) {
            return Conclusion.listed(false, overfull(graph.traceTo(graph.firstUnsafe(), budget), budget), graph);
        }
        if (!graph.isComplete()) {
            return Optional.empty();
        }
        if (scope == Scope.SAFE) {
            return Conclusion.listed(true, Justification.NONE.withProof(graph.proof(Tokens.NONE)), graph);
        }
        Map<Integer, Limit> bounds = new HashMap<>();
        for (int place = 0; place < places; place++) {
            bounds.put(place, new Limit(graph.peak(place), true));
        }
        return Conclusion.listed(true, graph.traceTo(fullest < 0 ? 0 : graph.peakState(fullest), budget)
                .withBound(new Limit(most, true)).withPlaceBounds(bounds).withProof(graph.proof(Tokens.NONE)), graph);
    }

    private Justification overfull(Justification run, Budget budget) {
        long[] end = Replay.of(known.net(), run.trace().orElseThrow(), budget::tick).marking();
        return run.withPlaces(IntStream.range(0, places).filter(place -> end[place] > 1).boxed().toList());
    }

    @Override
    public Optional<Conclusion> conclude(boolean isLastChance, Budget budget) {
        budget.spend(8L * places);
        long[] peaks = known.peaks();
        for (int place = 0; place < places; place++) {
            if (scope == Scope.SAFE && peaks[place] > 1) {
                return Conclusion.of(false, overfull(Justification.of(runToTwo(place, budget)), budget), "walk");
            }
            if (scope == Scope.HIGHEST && known.pump(place).isPresent()) {
                return Conclusion.of(false, known.pump(place).get(), PumpSearch.NAME);
            }
        }
        if (!open().isEmpty() && !(isLastChance && (scope == Scope.EACH
                || scope == Scope.HIGHEST && LongStream.of(known.limits()).allMatch(this::isLimit)))) {
            return Optional.empty();
        }
        synchronized (known) {
            Justification proof = Justification.NONE.withProof(known.proofOfLimits(IntStream.range(0, places)));
            return Conclusion.of(true, scope == Scope.SAFE ? proof : withBounds(proof, budget), "lemmas");
        }
    }

    private boolean isLimit(long most) {
        return most != Knowledge.UNLIMITED;
    }

    /** A place that can start with two tokens needs no more than that, and no token on the other open places. */
    private Trace runToTwo(int place, Budget budget) {
        Tokens least = known.net().leastInitial();
        return known.net().places().get(place).most() > 1 ? new Trace(least.max(Tokens.of(place, 2)), List.of())
                : Slice.leadingTo(place, 2, known.peakRun(place), known, budget);
    }

    private Justification withBounds(Justification proof, Budget budget) {
        long[] peaks = known.peaks();
        long[] limits = known.limits();
        Map<Integer, Limit> bounds = new HashMap<>();
        Set<Trace> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Trace> runs = new ArrayList<>();
        long most = LongStream.of(limits).filter(this::isLimit).max().orElse(0);
        int fullest = -1;
        for (int place = 0; place < places; place++) {
            if (isLimit(limits[place])) {
                bounds.put(place, new Limit(limits[place], peaks[place] == limits[place]));
            }
            if (peaks[place] == limits[place] && seen.add(known.peakRun(place))) {
                runs.add(known.peakRun(place));
            }
            fullest = fullest < 0 && peaks[place] == most ? place : fullest;
        }
        Justification evidence = proof.withPlaceBounds(bounds).withWitnesses(runs)
                .withBound(new Limit(most, fullest >= 0 || places == 0));
        return fullest < 0 ? evidence
                : evidence.withTrace(Slice.leadingTo(fullest, most, known.peakRun(fullest), known, budget));
    }

    /** Returns the places that keep the claim open, each with the limit that would settle it. */
    private SortedMap<Integer, Long> open() {
        long[] peaks = known.peaks();
        long[] limits = known.limits();
        long common = scope == Scope.SAFE ? 1 : LongStream.of(peaks).max().orElse(0);
        SortedMap<Integer, Long> open = new TreeMap<>();
        for (int place = 0; place < places; place++) {
            long enough = scope == Scope.EACH ? peaks[place] : common;
            if (limits[place] > enough && (scope == Scope.SAFE || known.pump(place).isEmpty())) {
                open.put(place, enough);
            }
        }
        return open;
    }

    /** Returns the question that gives each of some places a limit, if linear bounds can. */
    Prober.Probe anyLimits(Tokens among) {
        Map<Integer, Long> huge = new HashMap<>();
        open().keySet().stream().filter(place -> among.get(place) > 0 && !known.net().places().get(place).isOpen())
                .forEach(place -> huge.put(place, SumBound.HUGE));
        return new Exceeding(Lemma.limiting(huge)).by(Subtask::bounding);
    }

    /** What is asked. */
    enum Scope {
        /** Whether no place has two tokens. */
        SAFE,
        /** The most tokens on any place. */
        HIGHEST,
        /** The bound of each place that has one. It ends in a conclusion that holds, with the bounds that are known. */
        EACH
    }

    /** Asks whether any of some places can exceed its limit. */
    private class Exceeding extends Prober.Probe {
        private final Lemma guess;

        Exceeding(Lemma guess) {
            super(guess.target(), options);
            this.guess = guess;
        }

        @Override
        boolean isWanted(long work) {
            long[] peaks = known.peaks();
            return !guess.limits().isEmpty() && guess.limits().entrySet().stream().allMatch(
                    limit -> peaks[limit.getKey()] <= limit.getValue()
                            && (scope == Scope.SAFE || known.pump(limit.getKey()).isEmpty()));
        }

        @Override
        Optional<Conclusion> onAnswer(Justification answer, Budget budget) {
            answer.trace().ifPresentOrElse(trace -> known.learnRun(trace, budget),
                    () -> known.learnLemma(ImpliedLimits.tighten(guess, answer)));
            return Optional.empty();
        }
    }

    /** Guesses that what has been seen is all, until that is proved. */
    private final class AboveThePeaks implements Function<Budget, Optional<Prober.Probe>> {
        private boolean hasFailed;

        @Override
        public Optional<Prober.Probe> apply(Budget budget) {
            budget.spend(100L * places);
            SortedMap<Integer, Long> open = open();
            if (hasFailed || open.isEmpty()) {
                return Optional.empty();
            }
            return Optional.of(new Exceeding(Lemma.limiting(open)) {
                @Override
                void onFailure() {
                    hasFailed = true;
                }
            });
        }
    }

    /** Closes in on each open place in turn, with more work in each pass. */
    private final class OneByOne implements Technique<Conclusion> {
        private final Budget budget;
        private final BitSet failed = new BitSet();
        private Subtask<Conclusion> subtask;
        private int place = -1;
        private int pass;
        private boolean exhausted;

        OneByOne(Budget budget) {
            this.budget = budget;
        }

        @Override
        public Optional<Conclusion> advance(long units) {
            if (subtask == null) {
                budget.spend(40L * places);
                List<Integer> left = open().keySet().stream().filter(each -> !failed.get(each)).toList();
                exhausted = left.isEmpty();
                if (exhausted) {
                    return Optional.empty();
                }
                int next = left.stream().filter(each -> each > place).findFirst().orElse(left.get(0));
                pass += next <= place ? 1 : 0;
                place = next;
                subtask = Subtask.inquiring(new SumBound(known, options, Tokens.of(place, 1)).questionsOnly(),
                        budget);
            }
            subtask.advance(units);
            failed.set(place, subtask.hasEnded());
            if (subtask.hasEnded() || subtask.work() > Prober.allowance(pass)) {
                subtask.close();
                subtask = null;
            }
            return Optional.empty();
        }

        @Override
        public boolean isExhausted() {
            return exhausted;
        }
    }
}
