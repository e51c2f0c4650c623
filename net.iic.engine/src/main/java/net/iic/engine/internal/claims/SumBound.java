package net.iic.engine.internal.claims;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

import net.iic.engine.Options;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Limit;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.listing.Firings;
import net.iic.engine.internal.listing.StateGraph;
import net.iic.engine.internal.net.Sums;
import net.iic.engine.internal.proof.Lemmas.Lemma;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Tokens;

/** {@code bounded a + 2 * b}: narrows the gap between the most that a run reaches and the least that is proved. */
final class SumBound implements Inquiry {
    /** Beyond the bounds that nets have, so that a proof for it is a linear bound, which says how far it goes. */
    static final long HUGE = 1L << 40;

    private final Knowledge known;
    private final Options options;
    private final Tokens sum;
    private long reached = -1;
    private Trace run;
    private long limit = Knowledge.UNLIMITED;
    private Justification proof;

    SumBound(Knowledge known, Options options, Tokens sum) {
        this.known = known;
        this.options = options;
        this.sum = sum;
    }

    @Override
    public void plan(Lineup plan) {
        plan.list(known, false, 0.1, this::read);
        planQuestions(plan);
        plan.add(0.05, budget -> new PumpSearch(known, sum, budget));
    }

    /** Returns the same inquiry for a caller that runs the listing and the search for pumps itself. */
    Inquiry questionsOnly() {
        return new Inquiry() {
            @Override
            public void plan(Lineup plan) {
                planQuestions(plan);
            }

            @Override
            public Optional<Conclusion> conclude(boolean isLastChance, Budget budget) {
                return SumBound.this.conclude(isLastChance, budget);
            }
        };
    }

    private void planQuestions(Lineup plan) {
        plan.add(0.45, budget -> new Prober(known, budget, new FromBelow()));
        plan.add(0.4, budget -> new Prober(known, budget, new FromAbove()));
    }

    private Optional<Conclusion> read(StateGraph graph, Budget budget) {
        if (!graph.isComplete()) {
            return Optional.empty();
        }
        int best = sum.size() == 1 ? graph.peakState(sum.place(0)) : 0;
        long most = graph.weigh(sum, best, budget);
        for (int state = 1; sum.size() > 1 && state < graph.expanded(); state++) {
            long value = graph.weigh(sum, state, budget);
            best = value > most ? state : best;
            most = Math.max(most, value);
        }
        return Conclusion.listed(true,
                graph.traceTo(best, budget).withBound(new Limit(most, true)).withProof(graph.proof(sum)), graph);
    }

    @Override
    public synchronized Optional<Conclusion> conclude(boolean isLastChance, Budget budget) {
        for (int entry = 0; entry < sum.size(); entry++) {
            Optional<Justification> pump = known.pump(sum.place(entry));
            if (pump.isPresent()) {
                return Conclusion.of(false, pump.get(), PumpSearch.NAME);
            }
        }
        recall(budget);
        if (limit == Knowledge.UNLIMITED || reached < limit && !isLastChance) {
            return Optional.empty();
        }
        Justification evidence = proof.withBound(new Limit(limit, reached == limit));
        return Conclusion.of(true, reached == limit ? evidence.withTrace(run) : evidence, "lemmas");
    }

    /** Takes over what is known of the single places. */
    private void recall(Budget budget) {
        budget.spend(20L * sum.size());
        if (run == null) {
            raise(new Trace(known.net().leastInitial(), List.of()), budget);
        }
        int best = -1;
        long bestPeak = reached;
        long total = 0;
        for (int entry = 0; entry < sum.size(); entry++) {
            long peak = Math.multiplyExact(known.peak(sum.place(entry)), sum.count(entry));
            best = peak > bestPeak ? sum.place(entry) : best;
            bestPeak = Math.max(bestPeak, peak);
            long most = known.limit(sum.place(entry));
            boolean isUnlimited = total == Knowledge.UNLIMITED || most > (Long.MAX_VALUE - total) / sum.count(entry);
            total = isUnlimited ? Knowledge.UNLIMITED : total + most * sum.count(entry);
        }
        if (best >= 0) {
            long peak = known.peak(best);
            raise(Slice.leadingTo(best, peak, known.peakRun(best), known, budget), budget);
        }
        if (total < limit) {
            limit = total;
            proof = Justification.NONE.withProof(known.proofOfLimits(IntStream.range(0, sum.size()).map(sum::place)));
        }
    }

    private synchronized void raise(Trace trace, Budget budget) {
        long value = Firings.weigh(sum, known.learnRun(trace, budget).marking());
        if (value > reached) {
            reached = value;
            run = trace;
        }
    }

    private synchronized void lower(long most, Justification evidence) {
        long implied = evidence.invariant().isEmpty() ? most
                : ImpliedLimits.ofSum(sum, most, evidence.invariant().get(), known.net().places().size());
        if (implied < limit) {
            limit = implied;
            proof = evidence;
        }
        if (sum.size() == 1 && sum.count(0) == 1) {
            known.learnLemma(Lemma.limiting(Map.of(sum.place(0), implied)).provedBy(evidence));
        }
    }

    private synchronized long reached() {
        return reached;
    }

    private synchronized long limit() {
        return limit;
    }

    /** Asks whether the sum can exceed a number. */
    private class Exceeding extends Prober.Probe {
        private final long most;

        Exceeding(long most) {
            super(new Formula.Comparison(sum, Relation.ABOVE, Tokens.NONE, most), options);
            this.most = most;
        }

        @Override
        boolean isWanted(long work) {
            return reached() <= most && most < limit();
        }

        @Override
        Optional<Conclusion> onAnswer(Justification answer, Budget budget) {
            answer.trace().ifPresentOrElse(trace -> raise(trace, budget), () -> lower(most, answer));
            return Optional.empty();
        }
    }

    /** Asks for one more than has been reached, and takes longer strides while the answer is yes. */
    private final class FromBelow implements Function<Budget, Optional<Prober.Probe>> {
        /** Before a transfer, a large number of tokens has too many predecessors to list. */
        private final boolean mayStride = known.net().transitions().stream().allMatch(
                transition -> transition.transfers().isEmpty());
        private long stride;
        private long last = Long.MAX_VALUE;
        private boolean hasFailed;

        @Override
        public Optional<Prober.Probe> apply(Budget budget) {
            long from = Math.max(0, reached());
            // Small bounds are the commonest, and have the cheapest proofs.
            stride = from > last && from > 2 && mayStride ? 2 * stride + 1 : 0;
            last = from + Math.min(stride, (limit() - from - 1) / 2);
            if (hasFailed || from >= limit() || last > HUGE) {
                return Optional.empty();
            }
            return Optional.of(new Exceeding(last) {
                @Override
                void onFailure() {
                    hasFailed = true;
                }
            });
        }
    }

    /** Asks for any limit, and then whether it is reached, as a linear bound usually is unless it needs rounding. */
    private final class FromAbove implements Function<Budget, Optional<Prober.Probe>> {
        private long last = -1;

        @Override
        public Optional<Prober.Probe> apply(Budget budget) {
            long most = limit();
            if (most == last || most <= reached()) {
                return Optional.empty();
            }
            last = most;
            if (most != Knowledge.UNLIMITED) {
                return Optional.of(new Exceeding(most - 1).by(Subtask::byCases));
            }
            if (sum.size() > 1 && !Sums.canTrack(known.net(), sum, budget)) {
                // A question about such a sum would be split into all the ways to reach the number.
                return Optional.of(new PlaceBounds(known, options, PlaceBounds.Scope.EACH).anyLimits(sum));
            }
            return Optional.of(new Exceeding(HUGE).by(Subtask::bounding));
        }
    }
}
