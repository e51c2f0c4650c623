package net.iic.dsl.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;

import org.junit.jupiter.api.Test;

import net.iic.dsl.Pn;
import net.iic.engine.Options;
import net.iic.engine.Verifier;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Tokens;

class ExplanationTest {
    private static final String MUTEX = """
            place idle = any, lock = 1, critical
            transition enter: idle + lock -> critical
            transition leave: critical -> idle + lock
            """;

    private static Explanation explain(String net, String claim) {
        Specification file = Pn.compile(net + "\nproperty p: " + claim).specification().orElseThrow();
        return new Explanation(file.net(), new Verifier(file.net()).judge(file.claims().get(0)));
    }

    private static String conclusion(String net, String claim) {
        return explain(net, claim).conclusion().orElseThrow();
    }

    private static List<String> highlights(Explanation explanation) {
        return explanation.highlights().stream().map(explanation.text()::label).toList();
    }

    private static Optional<String> note(String net, String claim) {
        Explanation explanation = explain(net, claim);
        return ZeroProcesses.note(explanation.text().net(), explanation.judgement(), Options.defaults());
    }

    @Test
    void aDeadlockSaysWhatEachTransitionWaitsForAndTheStartedOnesComeFirst() {
        Explanation deadlock = explain("place a = 1, b, key transition go: a -> b transition end: b + key -> a",
                "never deadlock");
        assertEquals("""
                Counterexample in 1 step, checked:
                     at first  a = 1
                  1  go        a = 0, b = 1
                     at last   b = 1
                The run ends in a deadlock: no transition can fire.
                  end waits for a token on key
                  go waits for a token on a
                """.lines().toList(), EvidenceText.of(deadlock, Detail.BRIEF));
        assertEquals(List.of("b"), highlights(deadlock));
    }

    @Test
    void aTransitionMayWaitForTokensForTheirAbsenceAndForMessages() {
        Net net = Pn.compile("place a, b channel w carries x transition t: 3 * a -> when b == 0 receive w x")
                .specification().orElseThrow().net();
        assertEquals("waits for 3 tokens on a (it has 1), no token on b (it has 2), x in w",
                Wait.of(new NetText(net), new Simulator(net, Tokens.ofDense(1, 2)), 0).orElseThrow().text());
    }

    @Test
    void zeroProcessesAreBlamedOnlyIfTheyAreTheOnlyTrouble() {
        assertTrue(note(MUTEX, "never deadlock").orElseThrow().endsWith("starts with idle >= 1."));
        assertEquals(Optional.empty(), note(MUTEX + "transition crash: critical ->", "never deadlock"));
        assertEquals(Optional.empty(), note(MUTEX.replace("= any", "= 0"), "never deadlock"));
    }

    @Test
    void anUnboundedPlaceShowsTheLoopThatPumpsIt() {
        Explanation pump = explain("place a = 1, b, heap transition s: a -> b transition t: b -> b + 2 * heap",
                "bounded");
        assertEquals("Place heap is unbounded: the loop (t) can repeat for ever, and one round gives heap +2.",
                pump.conclusion().orElseThrow());
        assertEquals(pump.loopStart().orElseThrow() + 1, pump.run().orElseThrow().length());
        assertEquals(List.of("heap"), highlights(pump));
    }

    @Test
    void aPlaceThatIsUnboundedBecauseItIsOpenNeedsNoRun() {
        assertEquals("Violated. Place idle is unbounded: the net may start with any number of tokens there.",
                explain(MUTEX, "bounded").summary());
        assertEquals(1, EvidenceText.of(explain(MUTEX, "bounded"), Detail.BRIEF).size());
    }

    @Test
    void theProperEndOfAWorkflowIsToldFromOtherDeadlocks() {
        String flow = "place i = 1, a, o transition s: i -> a transition t: a -> o";
        assertTrue(conclusion(flow, "never deadlock").contains("proper end"));
        assertEquals("The run ends in a deadlock: no transition can fire.",
                conclusion(flow.replace("t: a", "t: 2 * a"), "never deadlock"));
    }

    @Test
    void boundsAreListedFromTheHighest() {
        Explanation bounded = explain(MUTEX.replace("any", "3"), "bounded");
        assertEquals("No place ever has more than 3 tokens, and some run gets there.",
                bounded.conclusion().orElseThrow());
        assertEquals(List.of("bound 3: idle", "bound 1: lock, critical"), bounded.placeBounds(Detail.BRIEF));
    }

    @Test
    void deadTransitionsAndPointsOfNoReturnAreNamed() {
        String net = "place a = 1, b transition leave: a -> b transition spin: b -> b";
        assertEquals("Transition both is dead: it fires in no run.",
                conclusion(net + " transition both: a + b ->", "quasilive"));
        assertEquals("The run ends at a point of no return. Transition leave can never fire from there on.",
                conclusion(net, "live"));
        assertEquals("The run ends at a point of no return: from there, no run reaches the goal.",
                conclusion(net, "always possible a == 1"));
    }

    @Test
    void anUnsoundWorkflowSaysWhereItsTokensAre() {
        Explanation stuck = explain("place i, a, b, o transition s: i -> a transition t: i -> b "
                + "transition u: i -> a + b transition join: a + b -> o", "sound");
        assertTrue(stuck.summary().matches(".*stuck: no transition can fire, with [ab] = 1.*assumed on its source.*"),
                stuck.summary());
        String left = conclusion("place i = 1, a, b, o transition fork: i -> a + b transition s: a -> o "
                + "transition t: b -> o", "sound");
        assertTrue(left.matches("The workflow reaches its end, o, with tokens left behind: [ab] = 1."), left);
    }
}
