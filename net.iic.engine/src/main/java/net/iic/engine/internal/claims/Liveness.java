package net.iic.engine.internal.claims;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.iic.engine.Options;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Justification.Cause;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.checker.Replay;
import net.iic.engine.internal.listing.Components;
import net.iic.engine.internal.listing.StateGraph;
import net.iic.engine.internal.proof.Recovery;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.internal.run.Technique;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Formula.Relation;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Tokens;

/**
 * {@code always possible}, {@code live} and {@code sound}. Most violations are a deadlock, a dead transition or a token
 * left behind; the others are found far along a walk. A listing or a {@link Recovery} proves the claim.
 */
final class Liveness implements Inquiry {
    /** A proof is looked for once the cheap violations have had this much work. */
    private static final long VIOLATIONS_FIRST = 2_000_000;
    /** A loop is the least helpful sign of an unsound workflow, so it waits for the others. */
    private static final long PUMPS_LAST = 100_000_000;
    private static final int SLICES_BEFORE_PUMP = 100;

    private final Knowledge known;
    private final Net net;
    private final Options options;
    private final Goal goal;
    private final QuasiLiveness quasiLiveness;
    private final boolean needsAllTransitions;
    private final AtomicInteger slices = new AtomicInteger();
    private volatile Recovery recovery;

    Liveness(Knowledge known, Options options, Goal goal) {
        this.known = known;
        this.options = options;
        this.goal = goal;
        net = known.net();
        quasiLiveness = new QuasiLiveness(known, options, QuasiLiveness.Extent.ANY);
        needsAllTransitions = goal.formula().isEmpty() || goal.workflow().isPresent();
    }

    @Override
    public void plan(Lineup plan) {
        boolean isWorkflow = goal.workflow().isPresent();
        boolean isReduced = isWorkflow && net.features().isEmpty();
        plan.list(known, isReduced, isReduced ? 1 : 0.2, new Reader(isReduced));
        if (!isWorkflow) {
            plan.add(0.3, budget -> known.space().explore(true, budget, graph -> readReduced(graph, budget)));
        }
        if (known.deadlock().isEmpty() || goal.formula().isPresent() && known.deadlock().get().trace().isPresent()) {
            plan.add(0.3, budget -> Prober.once(known, budget, new Violating(goal.stuck())));
        }
        if (isWorkflow && Goal.keepsTokens(net)) {
            plan.add(0.3, budget -> Prober.once(known, budget, new Violating(tokensLeft())));
        }
        if (needsAllTransitions) {
            quasiLiveness.planSearches(plan, 0.2);
        }
        plan.add(0.2, budget -> new NoReturnSearch(known, options, goal, budget));
        for (PlaceOrder.Seeding seeding : PlaceOrder.Seeding.values()) {
            plan.add(seeding == PlaceOrder.Seeding.ALL_AT_ONCE ? 0.4 : 0.2, VIOLATIONS_FIRST,
                    budget -> new RecoverySearch(known, options, goal, seeding, proof -> recovery = proof, budget));
        }
        if (isReduced) {
            plan.add(0.1, PUMPS_LAST, budget -> new PumpSearch(known, besideSink(), budget));
        }
    }

    /** Stubborn sets may put a transition off forever, so they prove the claim only if all keep firing. */
    private Optional<Conclusion> readReduced(StateGraph graph, Budget budget) {
        boolean holds = graph.isComplete() && graph.components(budget).transitionThatDies(budget) < 0
                && graph.components(budget).firstWithoutWayTo(goal.formula().orElse(Formula.TRUE), budget) < 0;
        return holds ? Conclusion.listed(true, Justification.NONE.withProof(graph.proof(Tokens.NONE)), graph)
                : Optional.empty();
    }

    private Tokens besideSink() {
        long[] ones = new long[net.places().size()];
        Arrays.fill(ones, 1);
        ones[goal.workflow().orElseThrow().sink()] = 0;
        return Tokens.ofDense(ones);
    }

    private Formula tokensLeft() {
        int sink = goal.workflow().orElseThrow().sink();
        Formula another = new Formula.Comparison(besideSink(), Relation.AT_LEAST, Tokens.NONE, 1);
        return new Formula.Any(List.of(Formula.compare(sink, Relation.AT_LEAST, 2),
                new Formula.All(List.of(Formula.compare(sink, Relation.AT_LEAST, 1), another))));
    }

    @Override
    public Optional<Conclusion> conclude(boolean isLastChance, Budget budget) {
        Optional<Trace> deadlock = known.deadlock().flatMap(Justification::trace);
        if (goal.formula().isEmpty() && deadlock.isPresent() && !net.transitions().isEmpty()) {
            return Conclusion.of(false, goal.violation(net, deadlock.get(), Justification.NONE, budget), "deadlock");
        }
        Optional<Conclusion> firing = needsAllTransitions ? quasiLiveness.conclude(false, budget) : Optional.empty();
        if (firing.isPresent() && !firing.get().holds()) {
            return deadFromTheStart(firing.get());
        }
        if (recovery != null && (goal.workflow().isEmpty() || firing.isPresent())) {
            Justification runs = goal.workflow().isEmpty() ? Justification.NONE : firing.get().evidence();
            return Optional.of(new Conclusion(true, runs.withProof(recovery), RecoverySearch.NAME,
                    Map.of("homes", (long) recovery.homes().size())));
        }
        if (goal.workflow().isPresent() && (isLastChance || slices.incrementAndGet() > SLICES_BEFORE_PUMP)
                && net.features().isEmpty()) {
            return IntStream.range(0, net.places().size()).mapToObj(known::pump).flatMap(Optional::stream).findFirst()
                    .flatMap(pump -> Conclusion.of(false, pump.withCause(Cause.UNBOUNDED), PumpSearch.NAME));
        }
        return Optional.empty();
    }

    /** For {@code live}, the start is the point of no return. */
    private Optional<Conclusion> deadFromTheStart(Conclusion dead) {
        Justification evidence = goal.workflow().isPresent() ? dead.evidence()
                : dead.evidence().withTrace(new Trace(net.leastInitial(), List.of()));
        return Optional.of(new Conclusion(false, evidence, dead.engine(), dead.statistics()));
    }

    /** Asks for states that are violations by themselves. */
    private final class Violating extends Prober.Probe {
        Violating(Formula target) {
            super(target, options);
        }

        @Override
        Optional<Conclusion> onAnswer(Justification answer, Budget budget) {
            if (goal.formula().isEmpty()) {
                known.learnDeadlock(answer);
                return Optional.empty();
            }
            // The losses that make a state a deadlock are not all; the rest may bring it into the goal.
            return answer.trace().map(trace -> goal.violation(net, trace, Justification.NONE, budget))
                    .filter(evidence -> missesGoal(evidence, budget))
                    .flatMap(evidence -> Conclusion.of(false, evidence, "forward"));
        }

        private boolean missesGoal(Justification evidence, Budget budget) {
            Tokens end = Tokens.ofDense(Replay.of(net, evidence.trace().orElseThrow(), budget::tick).marking());
            return !new Simulator(net, end).holds(goal.formula().orElseThrow());
        }
    }

    /** Looks for the plain violations while the listing grows, and for the others once it is complete. */
    private final class Reader implements Lineup.ListingReader {
        private final boolean isReduced;
        private final Formula leftBehind = goal.workflow().isPresent() && Goal.keepsTokens(net) ? tokensLeft() : null;
        private int next;

        Reader(boolean isReduced) {
            this.isReduced = isReduced;
        }

        @Override
        public Optional<Conclusion> read(StateGraph graph, Budget budget) {
            for (; next < graph.expanded() && !(goal.formula().isEmpty() && net.transitions().isEmpty()); next++) {
                if (graph.isTerminal(next) && (goal.formula().isEmpty()
                        || !graph.holds(goal.formula().get(), next, budget))
                        || leftBehind != null && graph.holds(leftBehind, next, budget)) {
                    Trace trace = graph.traceTo(next, budget).trace().orElseThrow();
                    return Conclusion.listed(false, goal.violation(net, trace, Justification.NONE, budget), graph);
                }
            }
            return graph.isComplete() ? decide(graph, budget) : Optional.empty();
        }

        private Optional<Conclusion> decide(StateGraph graph, Budget budget) {
            Optional<Conclusion> dead = QuasiLiveness.read(graph).filter(firing -> !firing.holds());
            if (goal.formula().isEmpty() && dead.isPresent()) {
                return deadFromTheStart(dead.get());
            }
            Components components = graph.components(budget);
            int dying = goal.formula().isPresent() ? -1 : components.transitionThatDies(budget);
            Formula target = dying < 0 ? goal.formula().orElse(Formula.TRUE) : new Formula.Enabled(dying);
            int lost = components.firstWithoutWayTo(target, budget);
            if (lost >= 0) {
                return Conclusion.listed(false, noReturn(graph, lost, target, budget), graph);
            }
            if (needsAllTransitions && dead.isPresent()) {
                return isReduced ? Optional.empty() : dead;
            }
            return Conclusion.listed(true, Justification.NONE.withProof(graph.proof(Tokens.NONE)), graph);
        }

        private Justification noReturn(StateGraph graph, int state, Formula target, Budget budget) {
            Trace trace = graph.traceTo(state, budget).trace().orElseThrow();
            Tokens marking = Tokens.ofDense(Arrays.copyOf(graph.state(state), net.places().size()));
            Technique<Justification> rest = known.space().startingWith(marking).explore(isReduced, budget,
                    after -> !after.isComplete() ? Optional.empty() : Optional.of(goal.formula().isEmpty()
                            ? QuasiLiveness.read(after).orElseThrow().evidence()
                            : Justification.NONE.withProof(after.proof(after.placesOf(target)))));
            Optional<Justification> reason = Optional.empty();
            while (reason.isEmpty()) {
                reason = rest.advance(Lineup.AFTER_LISTING);
            }
            return goal.violation(net, trace, reason.get(), budget);
        }
    }
}
