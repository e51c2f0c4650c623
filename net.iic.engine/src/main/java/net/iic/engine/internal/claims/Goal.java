package net.iic.engine.internal.claims;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import net.iic.engine.Options;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Justification.Cause;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.checker.Replay;
import net.iic.engine.internal.proof.NoReturn;
import net.iic.engine.internal.run.Budget;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Workflow;

/**
 * What a claim wants to stay possible.
 *
 * @param formula the states to reach; without it, every transition must be able to fire
 * @param workflow present for {@code sound}, whose violations are told in its terms
 */
record Goal(Optional<Formula> formula, Optional<Workflow> workflow) {
    static Goal of(Claim claim, Net net) {
        if (claim instanceof Claim.AlwaysPossible liveness) {
            return new Goal(Optional.of(liveness.goal()), Optional.empty());
        }
        Optional<Workflow> workflow = claim instanceof Claim.Sound ? Optional.of(Workflow.of(net)) : Optional.empty();
        return new Goal(workflow.map(Workflow::finalState), workflow);
    }

    /** Starts to find out whether the goal can be reached from a state. If so, the evidence has the runs. */
    Subtask<Conclusion> examine(Knowledge from, Options options, Budget budget) {
        if (formula.isEmpty()) {
            return Subtask.inquiring(new QuasiLiveness(from, options, QuasiLiveness.Extent.ANY), budget);
        }
        return Subtask.reaching(formula.get(), from, options, budget,
                answer -> new Conclusion(answer.trace().isPresent(), answer, "", Map.of()));
    }

    /** Returns the deadlocks that miss the goal. */
    Formula stuck() {
        Formula deadlock = new Formula.Deadlock();
        return formula.isEmpty() ? deadlock : new Formula.All(List.of(deadlock, Formula.not(formula.get())));
    }

    /**
     * Returns the evidence for a violation. A deadlock or a token left behind needs no proof, and is told as such.
     *
     * @param reason the dead transitions or the proof for the net that starts at the end of the trace, if one is needed
     */
    Justification violation(Net net, Trace trace, Justification reason, Budget budget) {
        Replay end = Replay.of(net, trace, budget::tick);
        long[] marking = end.marking();
        boolean isStuck = new Simulator(net, Tokens.ofDense(marking)).holds(new Formula.Deadlock());
        Justification evidence = Justification.of(trace).withLostAtEnd(end.lossOfAll())
                .withCause(isStuck ? Cause.STUCK : Cause.NO_RETURN);
        if (formula.isEmpty()) {
            evidence = evidence.withTransitions(reason.transitions().isEmpty() ? List.of(0) : reason.transitions());
        }
        boolean needsProof = !isStuck;
        if (workflow.isPresent()) {
            int sink = workflow.get().sink();
            List<Integer> marked = IntStream.range(0, marking.length)
                    .filter(place -> marking[place] > (place == sink ? 1 : 0)).boxed().toList();
            boolean hasEnded = marking[sink] > 0;
            evidence = hasEnded ? evidence.withCause(Cause.TOKENS_LEFT) : evidence;
            evidence = evidence.withPlaces(marked);
            needsProof &= !hasEnded || !keepsTokens(net);
        }
        return !needsProof ? evidence
                : evidence.withProof(new NoReturn(EarlierEvidence.proofAlone(reason), marking.length));
    }

    /** Tells whether a workflow cannot clear away a token once its sink is marked. */
    static boolean keepsTokens(Net net) {
        return !net.features().contains(Net.Feature.TRANSFERS) && !net.features().contains(Net.Feature.RESETS);
    }
}
