package net.iic.engine.internal.claims;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import net.iic.engine.Options;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Justification.Cause;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.analysis.Facts;
import net.iic.engine.internal.checker.Replay;
import net.iic.engine.internal.listing.StateGraph;
import net.iic.engine.internal.listing.TransitionTable;
import net.iic.engine.internal.proof.Lemmas.Lemma;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

/** {@code quasilive}: walks fire most transitions, and the safety engine is asked about the rest. */
final class QuasiLiveness implements Inquiry {
    /** What the walks get before questions are asked about the transitions that they have missed. */
    private static final long WALK_FIRST = 300_000;
    private static final long WALK_FIRST_PER_TRANSITION = 2_000;
    /** For how many slices, a tenth of a second or so, a violation waits for further dead transitions. */
    private static final int SLICES_FOR_MORE = 60;

    private final Knowledge known;
    private final Options options;
    private final Extent extent;
    private final AtomicInteger patience;

    /** With {@link Extent#ANY} the first dead transition ends the inquiry, with {@link Extent#ALL} only the last. */
    QuasiLiveness(Knowledge known, Options options, Extent extent) {
        this.known = known;
        this.options = options;
        this.extent = extent;
        patience = new AtomicInteger(
                extent == Extent.ANY ? 0 : extent == Extent.MANY ? SLICES_FOR_MORE : Integer.MAX_VALUE);
    }

    @Override
    public void plan(Lineup plan) {
        plan.list(known, false, 0.1, this::readWithRuns);
        planSearches(plan, 1);
    }

    /** Adds all but the listing. */
    void planSearches(Lineup plan, double share) {
        long delay = WALK_FIRST + WALK_FIRST_PER_TRANSITION * known.net().transitions().size();
        // Walks do most of the work on large nets, and there is one for each of two cores.
        plan.add(share * 0.35, budget -> new CoverageWalk(known, CoverageWalk.Aim.TRANSITIONS, 1, budget));
        plan.add(share * 0.3, delay, budget -> new CoverageWalk(known, CoverageWalk.Aim.TRANSITIONS, 2, budget));
        plan.add(share * 0.2, delay, budget -> new Prober(known, budget, new OneByOne()));
        plan.add(share * 0.08, delay, budget -> new Prober(known, budget, new AllAtOnce()));
    }

    /** Other claims build on the runs, so for them the listing is no proof but a source of runs. */
    private Optional<Conclusion> readWithRuns(StateGraph graph, Budget budget) {
        Optional<Conclusion> listed = read(graph);
        if (extent != Extent.ANY || listed.isEmpty() || !listed.get().holds()) {
            return listed;
        }
        for (BitSet left = known.unsettled(); !left.isEmpty(); left = known.unsettled()) {
            int last = left.stream().boxed().max(Comparator.comparingInt(graph::firstFiring)).orElseThrow();
            known.learnRun(graph.traceFiring(last, budget), budget);
        }
        return Optional.empty();
    }

    static Optional<Conclusion> read(StateGraph graph) {
        if (!graph.isComplete()) {
            return Optional.empty();
        }
        List<Integer> dead = new ArrayList<>();
        Tokens topic = Tokens.NONE;
        for (int transition = 0; transition < graph.net().transitions().size(); transition++) {
            if (graph.firstFiring(transition) < 0) {
                dead.add(transition);
                topic = dead.size() > 1 ? topic : graph.placesOf(new Formula.Enabled(transition));
            }
        }
        Justification evidence = Justification.NONE.withProof(graph.proof(topic));
        return Conclusion.listed(dead.isEmpty(),
                dead.isEmpty() ? evidence : evidence.withTransitions(dead).withCause(Cause.DEAD_TRANSITION), graph);
    }

    @Override
    public Optional<Conclusion> conclude(boolean isLastChance, Budget budget) {
        boolean isSettled = known.unsettled().isEmpty();
        BitSet dead = known.dead();
        if (dead.isEmpty()) {
            return isSettled ? Conclusion.of(true, Justification.NONE.withWitnesses(known.firingRuns()), "walk")
                    : Optional.empty();
        }
        if (!isSettled && !isLastChance && patience.getAndDecrement() > 0) {
            return Optional.empty();
        }
        return Conclusion.of(false, Justification.NONE.withTransitions(dead.stream().boxed().toList())
                .withCause(Cause.DEAD_TRANSITION).withProof(known.proofOfDeath(dead.stream())), "lemmas");
    }

    /** Returns the run that ends as a trace does, with the firing of one of the transitions that it has enabled. */
    private Trace firingOneOf(BitSet transitions, Trace trace, Budget budget) {
        Replay end = Replay.of(known.net(), trace, budget::tick);
        Simulator state = new Simulator(known.net(), Tokens.ofDense(end.marking()), end.messages());
        List<Step> steps = new ArrayList<>(trace.steps());
        steps.add(transitions.stream().mapToObj(state::propose).flatMap(Optional::stream).findFirst().orElseThrow());
        return new Trace(trace.initial(), steps);
    }

    /** How many of the dead transitions a violation should name. */
    enum Extent { ANY, MANY, ALL }

    /** Asks whether any of some transitions can be enabled. */
    private class Enabling extends Prober.Probe {
        private final BitSet transitions;
        private final long allowance;

        Enabling(BitSet transitions, long allowance) {
            super(Lemma.excluding(transitions.stream().boxed().toList()).target(), options);
            this.transitions = transitions;
            this.allowance = allowance;
        }

        @Override
        boolean isWanted(long work) {
            return work < allowance && known.unsettled().intersects(transitions);
        }

        @Override
        Optional<Conclusion> onAnswer(Justification answer, Budget budget) {
            if (answer.trace().isPresent()) {
                known.learnRun(firingOneOf(transitions, answer.trace().get(), budget), budget);
            } else {
                known.learnLemma(Lemma.excluding(transitions.stream().boxed().toList()).provedBy(answer));
            }
            return Optional.empty();
        }
    }

    /** Asks for all that are left, so that a search may take whichever is nearest, and one proof does for all. */
    private final class AllAtOnce implements Function<Budget, Optional<Prober.Probe>> {
        private boolean hasFailed;

        @Override
        public Optional<Prober.Probe> apply(Budget budget) {
            BitSet left = known.unsettled();
            return hasFailed || left.isEmpty() ? Optional.empty() : Optional.of(new Enabling(left, Long.MAX_VALUE) {
                @Override
                void onFailure() {
                    hasFailed = true;
                }
            });
        }
    }

    /** Asks for each in turn, but first for those that the analyses of the net already rule out. */
    private final class OneByOne implements Function<Budget, Optional<Prober.Probe>> {
        private final BitSet failed = new BitSet();
        private final SplittableRandom random = new SplittableRandom(1);
        private Facts consulted;
        private int asked;

        @Override
        public Optional<Prober.Probe> apply(Budget budget) {
            BitSet left = known.unsettled();
            left.andNot(failed);
            if (left.isEmpty()) {
                return Optional.empty();
            }
            BitSet chosen = ruledOut(left, budget);
            long allowance = Long.MAX_VALUE;
            if (chosen.isEmpty()) {
                chosen.set(left.stream().skip(random.nextInt(left.cardinality())).findFirst().orElseThrow());
                // Every fourth question gets four times the work, every sixteenth sixteen times, and so on.
                allowance = Prober.allowance(Integer.numberOfTrailingZeros(++asked) / 2)
                        + 200L * known.net().transitions().size();
            }
            return Optional.of(new Enabling(chosen, allowance) {
                @Override
                void onFailure() {
                    failed.or(chosen);
                }
            });
        }

        /** The proof for one is much smaller than that for thousands, so the first comes alone. */
        private BitSet ruledOut(BitSet left, Budget budget) {
            Facts facts = known.analyses().facts(budget);
            BitSet blocked = new BitSet();
            if (facts != consulted) {
                TransitionTable table = known.space().table(budget);
                budget.spend(16L * left.cardinality());
                boolean isFirst = known.dead().isEmpty();
                left.stream().filter(transition -> facts.blocker(table.guard(transition)) != null)
                        .limit(isFirst ? 1 : Long.MAX_VALUE).forEach(blocked::set);
                consulted = isFirst && !blocked.isEmpty() ? null : facts;
            }
            return blocked;
        }
    }
}
