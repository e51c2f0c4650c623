package net.iic.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

import net.iic.engine.evidence.Checker;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Invariant.Exclusion;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Model;
import net.iic.engine.model.Property;
import net.iic.engine.model.Tokens;
import net.iic.engine.testing.Protocols;
import net.iic.engine.testing.Sketch;

/** Protocols with many processes get short proofs, and long runs get loops, within a fixed amount of work. */
class FamiliesTest {
    private static final int SIZE = 40;

    @ParameterizedTest
    @EnumSource(Protocols.class)
    void aProofGrowsSlowlyWithTheProcesses(Protocols protocol) {
        Invariant invariant = ((Answer.Unreachable) answer(protocol.model(SIZE))).invariant();
        int lines = invariant.excluded().size() + invariant.bounds().size();
        assertTrue(lines <= (protocol == Protocols.MAJORITY ? SIZE * SIZE : 10 * SIZE), lines + " lines");
    }

    @Test
    void aLargeRingGetsOneBound() {
        Invariant invariant = ((Answer.Unreachable) answer(Protocols.PHILOSOPHERS.model(4_000))).invariant();
        assertEquals(1, invariant.bounds().size() + invariant.excluded().size());
    }

    @Test
    void aConjunctionOfManyDisjunctionsIsNeverMultipliedOut() {
        Sketch net = new Sketch().tokens("seats", SIZE - 1);
        List<Condition> seated = new ArrayList<>();
        List<Condition> doubled = new ArrayList<>();
        for (int each = 0; each < SIZE; each++) {
            net.tokens("guest" + each, 1).step("l" + each, "guest" + each + " seats", "left" + each)
                    .step("r" + each, "guest" + each + " seats", "right" + each);
            int left = net.place("left" + each);
            int right = net.place("right" + each);
            seated.add(new Condition.Any(List.of(Condition.atLeast(left, 1), Condition.atLeast(right, 1))));
            doubled.add(new Condition.Any(List.of(Condition.atLeast(left, 2), Condition.atLeast(right, 2))));
        }
        Verifier verifier = new Verifier(net.net());
        Judgement crowded = verifier.judge(Claim.of(Property.never("crowded", new Condition.All(seated))));
        assertTrue(crowded.evidence().invariant().isPresent(), crowded::toString);
        assertEquals(Verdict.HOLDS,
                verifier.judge(Claim.of(Property.never("doubled", new Condition.All(doubled)))).verdict());
    }

    @Test
    void aSumStandsOnlyForItsOwnDisjunction() {
        Sketch net = new Sketch().tokens("a", 1).step("ab", "a", "b");
        Tokens unmarked = net.marking("x y");
        Invariant invariant = new Invariant(List.of(unmarked), List.of(new Exclusion(Tokens.of(4, 1))), List.of());
        Condition x = Condition.atLeast(net.place("x"), 1);
        Condition y = Condition.atLeast(net.place("y"), 1);
        Condition b = Condition.atLeast(net.place("b"), 1);
        assertEquals(Optional.empty(), Checker.findFlaw(net.net(), new Condition.Any(List.of(x, y)), invariant));
        for (List<Condition> parts : List.of(List.of(x, y, b), List.of(x, Condition.atLeast(net.place("y"), 0)),
                List.of(x, y, new Condition.All(List.of())))) {
            Condition target = new Condition.All(List.of(b, new Condition.Any(parts)));
            assertTrue(Checker.findFlaw(net.net(), target, invariant).isPresent(), parts.toString());
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {2, 3, 7, 60})
    void aTokenThatGoesRoundARingIsOneLoop(int stations) {
        Sketch net = new Sketch().tokens("start", 1).step("begin", "start", "at0");
        for (int at = 0; at < stations; at++) {
            net.step("move" + at, "at" + at, at + 1 < stations ? "at" + (at + 1) : "at0 heap");
        }
        Trace trace = trace(net, 1_000_000_000);
        assertEquals(1 + stations * 1_000_000_000L, trace.length());
        assertEquals(2, trace.steps().size(), trace.toString());
    }

    @Test
    void aRingWithinARingIsALoopOfLoops() {
        Sketch net = new Sketch().tokens("outer", 1).step("fill", "outer", "a " + "fuel ".repeat(1000))
                .step("ab", "a fuel", "b").step("bc", "b", "c").step("ca", "c", "a spent")
                .step("lap", "a " + "spent ".repeat(1000), "outer heap");
        assertTrue(trace(net, 1_000_000_000).steps().size() < 20);
    }

    private static Trace trace(Sketch net, long heap) {
        Property claim = net.never("heap", heap);
        return ((Answer.Reachable) answer(new Model(net.net(), List.of(claim)))).trace();
    }

    /** On one thread the cancellation is polled after fixed amounts of work, whatever the machine. */
    private static Answer answer(Model model) {
        AtomicInteger polls = new AtomicInteger();
        Options options = Options.defaults().withThreads(1).withCancellation(() -> polls.incrementAndGet() > 10_000);
        return new Verifier(model.net()).check(model.properties().get(0), options).answer();
    }
}
