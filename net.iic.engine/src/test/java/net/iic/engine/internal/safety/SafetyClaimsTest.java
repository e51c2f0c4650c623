package net.iic.engine.internal.safety;

import static net.iic.engine.model.Formula.Relation.AT_LEAST;
import static net.iic.engine.model.Formula.Relation.EQUAL;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.util.List;
import net.iic.engine.Engine;
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Verdict;
import net.iic.engine.Verifier;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Formula;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.testing.Exploration;
import net.iic.engine.testing.NetClass;
import net.iic.engine.testing.RandomModels;
import net.iic.engine.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Claims that are no coverability questions, as a user of the library asks them. */
class SafetyClaimsTest {
    private static final Claim FLOWS = Claim.never("flows", new Formula.Deadlock());

    @ParameterizedTest
    @EnumSource(NetClass.class)
    void everyVerdictOnAFiniteNetIsThatOfAListing(NetClass kind) {
        int finite = 0;
        for (int seed = 0; seed < RandomModels.SEEDS; seed++) {
            Net net = RandomModels.of(kind, seed).net();
            Exploration all = Exploration.of(net);
            RandomFormulas formulas = new RandomFormulas(net, seed);
            for (int round = 0; round < 3 && all.complete(); round++) {
                Formula target = formulas.next(round);
                boolean isReached = all.states().stream().anyMatch(state -> state.holds(target));
                assertEquals(isReached ? Verdict.HOLDS : Verdict.VIOLATED,
                        new Verifier(net).judge(Claim.possible("p", target)).verdict(), "seed " + seed + ": " + target);
                finite++;
            }
        }
        assertTrue(finite > RandomModels.SEEDS / 4, "enough nets are finite");
    }

    @Test
    void philosophersWhoAllStartLeftDeadlockAfterOneStepEach() {
        Judgement judgement = new Verifier(philosophers(300, false).net()).judge(FLOWS);
        assertEquals(Verdict.VIOLATED, judgement.verdict());
        assertEquals(300, judgement.evidence().trace().orElseThrow().length());
    }

    @Test
    void theProofForMendedPhilosophersRestsOnAFewEquations() {
        Judgement judgement = new Verifier(philosophers(8, true).net()).judge(FLOWS);
        List<Formula> facts = judgement.evidence().proof().orElseThrow().facts();
        assertEquals(Verdict.HOLDS, judgement.verdict());
        assertTrue(!facts.isEmpty() && facts.size() <= 16, facts.toString());
        assertTrue(facts.stream().allMatch(fact -> ((Formula.Comparison) fact).relation() == EQUAL), facts.toString());
    }

    @ParameterizedTest
    @EnumSource(value = Engine.class, names = {"AUTO", "IC3"})
    void aZeroTestIsExactForAnyNumberOfProcesses(Engine engine) {
        Sketch net = new Sketch().open("idle");
        int reading = net.place("reading");
        int writing = net.place("writing");
        net.step("read", "idle", "reading", step -> step.atMost(writing, 0)).step("rest", "reading", "idle")
                .step("write", "idle", "writing", step -> step.atMost(writing, 0).atMost(reading, 0))
                .step("done", "writing", "idle").tokens("guard", 1);
        int guard = net.place("guard");
        net.step("break_in", "idle", "writing", step -> step.atMost(guard, 0));
        Formula clash = new Formula.All(List.of(Formula.compare(reading, AT_LEAST, 1),
                Formula.compare(writing, AT_LEAST, 1)));
        assertEquals(Verdict.HOLDS, new Verifier(net.net())
                .judge(Claim.never("p", clash), Options.defaults().withEngine(engine)).verdict());
    }

    @Test
    void aPlaceThatChangesInPairsIsNeverOdd() {
        Sketch net = new Sketch().open("idle").step("in", "idle", "a a").step("out", "a a", "idle");
        Claim odd = Claim.never("p", Formula.compare(net.place("a"), EQUAL, 1_000_001));
        Judgement judgement = new Verifier(net.net()).judge(odd);
        assertEquals(Verdict.HOLDS, judgement.verdict());
        assertTrue(judgement.evidence().proof().orElseThrow().summary().contains("multiples"));
    }

    @Test
    void aFarMarkingIsReachedExactlyByALoop() {
        Sketch net = new Sketch().tokens("a", 1).step("ab", "a", "b").step("ba", "b", "a heap");
        Claim exactly = Claim.possible("p", Formula.compare(net.place("heap"), EQUAL, 1_000_000_000));
        Trace trace = new Verifier(net.net()).judge(exactly).evidence().trace().orElseThrow();
        assertEquals(2_000_000_000, trace.length());
        assertTrue(trace.steps().size() < 5, trace.toString());
    }

    @Test
    void aLostRequestIsADeadlock() {
        Sketch net = new Sketch().channel("wire", "request").tokens("client", 1)
                .step("ask", "client", "waiting", step -> step.send(0, 0))
                .step("serve", "waiting", "client", step -> step.receive(0, 0));
        Judgement judgement = new Verifier(net.net()).judge(FLOWS);
        assertEquals(List.of(new Step.Fire(0)), judgement.evidence().trace().orElseThrow().steps());
        assertEquals(List.of(new Step.Loss(0, 0, 0)), judgement.evidence().lostAtEnd());
    }

    @Test
    void aCounterexampleHasTheFewestProcesses() {
        Sketch net = new Sketch().open("idle").tokens("bell", 1).step("wait", "idle", "waiting");
        Transfer wake = Transfer.to(net.place("waiting"), net.place("awake"));
        net.step("ring", "bell", "", step -> step.transfer(wake));
        Formula twoAhead = new Formula.Comparison(net.marking("awake"), EQUAL, net.marking("waiting"), 2);
        Trace trace = new Verifier(net.net()).judge(Claim.never("p", twoAhead)).evidence().trace().orElseThrow();
        assertEquals(Tokens.of(net.place("idle"), 2).plus(net.marking("bell")), trace.initial());
        assertEquals(3, trace.length());
    }

    @Test
    void aSearchThatCannotEndIsUnknown() {
        Sketch net = new Sketch().tokens("even", 1).tokens("a", 1);
        int a = net.place("a");
        int b = net.place("b");
        net.step("double", "even a", "even b b").step("turn", "even", "odd", step -> step.atMost(a, 0))
                .step("back", "odd b", "odd a").step("again", "odd", "even", step -> step.atMost(b, 0));
        Formula notAPowerOfTwo = new Formula.All(List.of(Formula.compare(net.place("odd"), EQUAL, 1),
                Formula.compare(a, EQUAL, 0), Formula.compare(b, EQUAL, 3L << 40)));
        Judgement judgement = new Verifier(net.net()).judge(Claim.never("p", notAPowerOfTwo),
                Options.defaults().withTimeout(Duration.ofMillis(200)));
        assertEquals(Verdict.UNKNOWN, judgement.verdict());
        assertFalse(judgement.unknown().orElseThrow().explanation().isEmpty());
    }

    static Sketch philosophers(int count, boolean isMended) {
        Sketch net = new Sketch();
        for (int seat = 0; seat < count; seat++) {
            boolean swaps = isMended && seat == 0;
            String first = " fork" + (swaps ? 1 : seat);
            String second = " fork" + (swaps ? 0 : (seat + 1) % count);
            net.tokens("thinking" + seat, 1).tokens("fork" + seat, 1)
                    .step("first" + seat, "thinking" + seat + first, "hungry" + seat)
                    .step("second" + seat, "hungry" + seat + second, "eating" + seat)
                    .step("rest" + seat, "eating" + seat, "thinking" + seat + first + second);
        }
        return net;
    }
}
