package net.iic.engine.internal.checker;

import java.util.BitSet;
import java.util.List;
import java.util.TreeMap;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.internal.proof.Growth;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/**
 * Checks that a trace and its loop are the first of a family of runs that end with ever more tokens. Beside the trace
 * it follows the surplus: what each run of the family has more than the one before, at the same point. A surplus that
 * is never negative, and zero wherever a step tests for few tokens, keeps no step from happening.
 */
final class GrowthChecker {
    private final Net net;
    private final TraceChecker run;
    private final State surplus;

    GrowthChecker(Net net, Runnable pulse) {
        this.net = net;
        run = new TraceChecker(net, pulse);
        surplus = new State(net, pulse);
    }

    /** Returns the surplus at the end, which is positive on all places that the evidence names. */
    State check(Justification evidence) {
        Trace trace = evidence.trace().orElseThrow(() -> new Flaw("the evidence has no trace"));
        if (!(evidence.proof().orElse(new Growth(Tokens.NONE, new TreeMap<>())) instanceof Growth growth)) {
            throw new Flaw("the evidence has no proof that fits the claim");
        }
        ClaimChecker.requireKnown(growth.rounds().keySet(), trace.steps(), "step");
        Flaw.unless(evidence.lostAtEnd().isEmpty(), "a loop must hold its own losses");
        run.replay(new Trace(trace.initial(), List.of()));
        for (int entry = 0; entry < growth.initial().size(); entry++) {
            int place = growth.initial().place(entry);
            Flaw.unless(place < net.places().size() && net.places().get(place).isOpen(),
                    "the runs start with ever more tokens on a place that is not open");
        }
        surplus.add(growth.initial(), 1);
        for (int index = 0; index < trace.steps().size(); index++) {
            follow(trace.steps().get(index), growth.rounds().getOrDefault(index, 0L));
        }
        follow(new Step.Repeat(1, evidence.loop()), 1);
        for (int place : evidence.places()) {
            Flaw.unless(surplus.marking[place] > 0, "the loop does not raise " + net.places().get(place).name());
        }
        return surplus;
    }

    private void follow(Step step, long moreRounds) {
        if (step instanceof Step.Fire firing) {
            Flaw.unless(moreRounds == 0, "the runs repeat a step that is no loop");
            run.run(firing);
            carry(net.transitions().get(firing.transition()));
            return;
        }
        Step.Repeat loop = (Step.Repeat) step;
        Flaw.unless(loop.times() > 0 && moreRounds >= 0, "a loop has no round");
        long[] before = run.state().marking.clone();
        List<List<Integer>> messages = run.state().messages();
        run.run(new Step.Repeat(1, loop.steps()));
        Flaw.unless(moreRounds == 0 || messages.equals(run.state().messages()), "the loop changes a channel");
        BitSet tested = new BitSet();
        collectTested(loop, tested);
        for (int place = 0; place < before.length; place++) {
            long gain = Math.multiplyExact(moreRounds, run.state().marking[place] - before[place]);
            if (tested.get(place) && (gain != 0 || surplus.marking[place] != 0)) {
                throw new Flaw("the loop tests or empties " + net.places().get(place).name() + ", which changes");
            }
            surplus.marking[place] = Math.addExact(surplus.marking[place], gain);
            if (surplus.marking[place] < 0) {
                throw new Flaw("the loop runs out of tokens on " + net.places().get(place).name());
            }
        }
        run.run(new Step.Repeat(loop.times() - 1, loop.steps()));
    }

    /** The surplus on the source of a transfer takes the first choice. */
    private void carry(Transition transition) {
        for (Ceiling ceiling : transition.atMost()) {
            Flaw.unless(surplus.marking[ceiling.place()] == 0, transition.name() + " is inhibited in a later run");
        }
        List<Transfer> transfers = transition.transfers();
        long[] moved = new long[transfers.size()];
        for (int index = 0; index < moved.length; index++) {
            moved[index] = surplus.marking[transfers.get(index).source()];
            surplus.marking[transfers.get(index).source()] = 0;
        }
        for (int index = 0; index < moved.length; index++) {
            surplus.add(transfers.get(index).choices().get(0), moved[index]);
        }
    }

    /** If these places start each round alike, all rounds have the same effect. */
    private void collectTested(Step step, BitSet tested) {
        if (step instanceof Step.Repeat loop) {
            loop.steps().forEach(inner -> collectTested(inner, tested));
        } else {
            Transition transition = run.transition((Step.Fire) step);
            transition.atMost().forEach(ceiling -> tested.set(ceiling.place()));
            transition.transfers().forEach(transfer -> tested.set(transfer.source()));
        }
    }
}
