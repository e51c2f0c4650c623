package net.iic.engine.internal.checker;

import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Justification.Cause;
import net.iic.engine.evidence.Proof;
import net.iic.engine.internal.proof.Listing;
import net.iic.engine.internal.proof.NoReturn;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;
import net.iic.engine.model.Workflow;

/** Checks the evidence for {@code quasilive}, {@code always possible}, {@code live} and {@code sound}. */
final class LivenessChecker {
    private final Net net;
    private final Justification evidence;
    private final Proof proof;
    private final Runnable pulse;

    LivenessChecker(Net net, Justification evidence, Runnable pulse) {
        this.net = net;
        this.evidence = evidence;
        this.pulse = pulse;
        proof = evidence.proof().orElse(null);
    }

    void checkQuasiLive(boolean holds) {
        if (!holds) {
            checkDead();
        } else if (proof instanceof Listing listing) {
            requireAllFire(new Census(net, listing, false, pulse).take(state -> false).fired());
        } else {
            checkWitnesses();
        }
    }

    void checkAlwaysPossible(Formula goal, boolean holds) {
        if (!holds) {
            checkOutOfReach(goal, pointOfNoReturn());
        } else if (proof instanceof Listing listing) {
            Census census = new Census(net, listing, true, pulse).take(state -> state.satisfies(goal));
            census.requireGoalsStayInReach();
            if (listing.isReduced()) {
                // No transition is put off forever, so every reachable state leads to a listed one.
                census.forEachEnd(this::requireAllFire);
            }
        } else {
            new RecoveryChecker(net, Optional.of(goal), pulse).check(proof);
        }
    }

    void checkLive(boolean holds) {
        if (holds && proof instanceof Listing listing) {
            new Census(net, listing, true, pulse).take(state -> false).forEachEnd(this::requireAllFire);
        } else if (holds) {
            new RecoveryChecker(net, Optional.empty(), pulse).check(proof);
        } else if (cause() == Cause.DEAD_TRANSITION) {
            checkDead();
        } else {
            Flaw.unless(!evidence.transitions().isEmpty(), "the evidence names no transition");
            State end = pointOfNoReturn();
            if (cause() == Cause.NO_RETURN && proof instanceof NoReturn noReturn) {
                requireDead(startingIn(end), noReturn.evidence());
            } else {
                Flaw.unless(cause() == Cause.STUCK, "the evidence has no proof that fits the claim");
            }
        }
    }

    void checkSound(Workflow workflow, boolean holds) {
        Formula goal = workflow.finalState();
        if (holds && proof instanceof Listing listing) {
            Census census = new Census(net, listing, true, pulse).take(state -> state.satisfies(goal));
            census.requireGoalsStayInReach();
            requireAllFire(census.fired());
        } else if (holds) {
            new RecoveryChecker(net, Optional.of(goal), pulse).check(proof);
            checkWitnesses();
        } else if (cause() == Cause.DEAD_TRANSITION) {
            checkDead();
        } else if (cause() == Cause.UNBOUNDED) {
            // A run from the start of the loop to the final state would, after one round, leave its surplus behind.
            Flaw.unless(net.features().isEmpty() && !evidence.places().isEmpty(),
                    "a loop shows unsoundness only in a plain net, and must name a place that it raises");
            new GrowthChecker(net, pulse).check(evidence);
        } else {
            checkImproperEnd(workflow, pointOfNoReturn());
        }
    }

    private void checkImproperEnd(Workflow workflow, State end) {
        for (int place : evidence.places()) {
            Flaw.unless(end.marking[place] > 0, "the trace leaves no token on " + net.places().get(place).name());
        }
        Formula goal = workflow.finalState();
        if (cause() == Cause.TOKENS_LEFT) {
            Flaw.unless(end.marking[workflow.sink()] > 0 && !end.satisfies(goal),
                    "the trace does not end with a token on the sink and another");
            // Nothing leaves the sink, and each step leaves a token on it or beside it.
            if (end.isDeadlock() || net.transitions().stream().allMatch(LivenessChecker::leavesAToken)) {
                return;
            }
        }
        boolean isReduced = proof instanceof NoReturn noReturn
                && noReturn.evidence().proof().orElse(null) instanceof Listing listing && listing.isReduced();
        // Only plain nets have reduced listings, and their final state is a deadlock.
        checkOutOfReach(isReduced ? new Formula.All(List.of(goal, new Formula.Deadlock())) : goal, end);
    }

    private static boolean leavesAToken(Transition transition) {
        return transition.transfers().isEmpty() && transition.withdraw().isEmpty();
    }

    private State pointOfNoReturn() {
        State end = new TraceChecker(net, pulse).replay(evidence);
        Flaw.unless(end.queues.stream().allMatch(Deque::isEmpty), "the trace does not end with empty channels");
        Flaw.unless(cause() != Cause.STUCK || end.isDeadlock(), "the trace does not end in a deadlock");
        return end;
    }

    private void checkOutOfReach(Formula goal, State end) {
        if (cause() == Cause.STUCK) {
            Flaw.unless(!end.satisfies(goal), "the trace ends in the goal");
        } else if (proof instanceof NoReturn noReturn && (cause() == Cause.NO_RETURN || cause() == Cause.TOKENS_LEFT)) {
            new ProofChecker(startingIn(end), pulse).checkUnreachable(goal, noReturn.evidence());
        } else {
            throw new Flaw("the evidence has no proof that fits the claim");
        }
    }

    private void checkDead() {
        Flaw.unless(cause() == Cause.DEAD_TRANSITION && !evidence.transitions().isEmpty(),
                "the evidence names no dead transition");
        requireDead(net, evidence);
    }

    private void requireDead(Net started, Justification reason) {
        BitSet mayFire = new BitSet();
        if (reason.proof().orElse(null) instanceof Listing listing && !listing.isReduced()) {
            mayFire.or(new Census(started, listing, false, pulse).take(state -> false).fired());
        } else {
            mayFire.set(0, net.transitions().size());
            new ProofChecker(started, pulse).checkLemmas(reason).forEach(lemma -> lemma.dead().forEach(mayFire::clear));
        }
        for (int transition : evidence.transitions()) {
            if (mayFire.get(transition)) {
                throw new Flaw("the proof does not show that " + name(transition) + " is dead");
            }
        }
    }

    private void checkWitnesses() {
        TraceChecker runs = new TraceChecker(net, pulse);
        evidence.witnesses().forEach(runs::replay);
        requireAllFire(runs.fired());
    }

    private void requireAllFire(BitSet fired) {
        if (fired.nextClearBit(0) < net.transitions().size()) {
            throw new Flaw("the evidence does not show that " + name(fired.nextClearBit(0)) + " can fire");
        }
    }

    private Net startingIn(State state) {
        return net.startingWith(Tokens.ofDense(state.marking));
    }

    private Cause cause() {
        return evidence.cause().orElseThrow(() -> new Flaw("the evidence states no cause"));
    }

    private String name(int transition) {
        return net.transitions().get(transition).name();
    }
}
