package net.iic.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

import net.iic.engine.model.Condition;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;
import net.iic.engine.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Verdicts and findings on nets whose answers are known. */
class VerifierTest {
    private final Sketch mutex = Sketch.mutex();

    @ParameterizedTest
    @EnumSource(Engine.class)
    void readsTheAnswerByTheKindOfProperty(Engine engine) {
        Verifier verifier = new Verifier(mutex.net());
        Options options = Options.defaults().withEngine(engine);
        for (Property.Kind kind : Property.Kind.values()) {
            Verdict ifReached = kind == Property.Kind.POSSIBLE ? Verdict.HOLDS : Verdict.VIOLATED;
            Verdict otherwise = kind == Property.Kind.POSSIBLE ? Verdict.VIOLATED : Verdict.HOLDS;
            Property one = new Property("one", kind, mutex.never("critical", 1).target());
            Property two = new Property("two", kind, mutex.never("critical", 2).target());
            assertEquals(ifReached, verifier.check(one, options).verdict());
            assertEquals(otherwise, verifier.check(two, options).verdict());
        }
    }

    @ParameterizedTest
    @EnumSource(Engine.class)
    void answersTargetsThatAreAlwaysOrNeverTrue(Engine engine) {
        Verifier verifier = new Verifier(new Net(List.of(), List.of()));
        Options options = Options.defaults().withEngine(engine);
        assertEquals(Verdict.VIOLATED,
                verifier.check(Property.never("true", new Condition.All(List.of())), options).verdict());
        assertEquals(Verdict.HOLDS,
                verifier.check(Property.never("false", new Condition.Any(List.of())), options).verdict());
    }

    @Test
    void keepsAProofThatAZeroTestGives() {
        Sketch sketch = new Sketch().open("idle");
        sketch.step("enter", "idle", "inside", t -> t.atMost(sketch.place("inside"), 0));
        assertEquals(Verdict.HOLDS, new Verifier(sketch.net()).check(sketch.never("inside", 2)).verdict());
    }

    @Test
    void saysWhichGuardATraceOfTheApproximationFails() {
        Sketch sketch = new Sketch().tokens("guard", 1);
        sketch.step("slip", "", "bad", t -> t.atMost(sketch.place("guard"), 0));
        Answer.Unknown unknown = (Answer.Unknown) new Verifier(sketch.net()).check(sketch.never("bad", 1)).answer();
        assertEquals(Answer.Reason.APPROXIMATION, unknown.reason());
        assertTrue(unknown.explanation().endsWith("slip needs guard <= 0 but finds 1"), unknown.explanation());
    }

    @Test
    void findsAnExactRunWhereTheApproximationTakesAShortCut() {
        Sketch sketch = new Sketch().tokens("guard", 3).step("sleep", "guard", "");
        sketch.step("slip", "", "bad", t -> t.atMost(sketch.place("guard"), 0));
        Answer answer = new Verifier(sketch.net()).check(sketch.never("bad", 1)).answer();
        assertEquals(4, ((Answer.Reachable) answer).trace().length());
    }

    @Test
    void findsDeadTransitionsAndUnmarkedPlaces() {
        mutex.step("clash", "critical critical", "alarm");
        Findings findings = new Verifier(mutex.net()).findings(Options.defaults());
        assertEquals(new Findings(Set.of(2), Set.of(mutex.place("alarm"))), findings);
        assertTrue(findings.isVacuous(Condition.covers(mutex.marking("alarm lock"))));
        assertFalse(findings.isVacuous(mutex.never("alarm critical", 2).target()));
    }

    @Test
    void runsManyChecksAtOnceOnOneVerifier() throws InterruptedException, ExecutionException {
        Sketch counter = Sketch.counter(7);
        Verifier verifier = new Verifier(counter.net());
        ExecutorService pool = Executors.newFixedThreadPool(4);
        try {
            List<Future<Result>> results = new ArrayList<>();
            for (int check = 0; check < 16; check++) {
                Property property = counter.never("overflow", 1 + check % 2);
                results.add(pool.submit(() -> verifier.check(property)));
            }
            for (int check = 0; check < results.size(); check++) {
                assertEquals(check % 2 == 0 ? Verdict.VIOLATED : Verdict.HOLDS, results.get(check).get().verdict());
            }
        } finally {
            pool.shutdownNow();
        }
    }

    @Test
    void refusesAPropertyOfAnotherNet() {
        Property foreign = Property.never("foreign", Condition.atLeast(99, 1));
        assertThrows(IllegalArgumentException.class, () -> new Verifier(mutex.net()).check(foreign));
    }
}
