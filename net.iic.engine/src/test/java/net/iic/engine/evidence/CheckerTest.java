package net.iic.engine.evidence;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;

import net.iic.engine.evidence.Invariant.Bound;
import net.iic.engine.evidence.Invariant.Exclusion;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Step;
import net.iic.engine.model.Step.Fire;
import net.iic.engine.model.Step.Repeat;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.testing.Sketch;
import org.junit.jupiter.api.Test;

/** The checker names the condition that hand-made wrong evidence fails. */
class CheckerTest {
    private final Sketch mutex = Sketch.mutex();
    private final Condition two = mutex.never("critical", 2).target();
    private final Bound oneHolder = new Bound(mutex.marking("lock critical"), 1);

    @Test
    void acceptsABoundAndAnEquivalentList() {
        assertEquals("", flaw(mutex, two, bounds(oneHolder)));
        assertEquals("", flaw(mutex, two, excluded(mutex, "critical critical", "lock critical", "lock lock")));
    }

    @Test
    void namesEachFailedCondition() {
        assertFails("condition 1", flaw(mutex, two, bounds(new Bound(oneHolder.weights(), 0))));
        assertFails("condition 1", flaw(mutex, two, bounds(new Bound(mutex.marking("idle critical"), 1000))));
        assertFails("condition 1", flaw(mutex, two, excluded(mutex, "idle idle")));
        assertFails("condition 2: enter", flaw(mutex, two, bounds(new Bound(mutex.marking("critical"), 1))));
        assertFails("condition 3", flaw(mutex, two, excluded(mutex, "critical critical", "lock critical")));
        assertFails("condition 4", flaw(mutex, two, bounds(new Bound(oneHolder.weights(), 2))));
    }

    @Test
    void weighsWithoutOverflow() {
        Sketch sketch = new Sketch().tokens("a", 4);
        Tokens huge = Tokens.of(0, 1L << 62);
        assertFails("condition 1", flaw(sketch, sketch.never("a", 5).target(), bounds(new Bound(huge, 0))));
    }

    @Test
    void rejectsASumThatATransferChanges() {
        Sketch sketch = new Sketch().tokens("a", 5);
        sketch.step("pour", "", "", t -> t.transfer(Transfer.to(sketch.place("a"), sketch.place("b"))));
        Tokens sum = sketch.marking("b c");
        Invariant invariant = new Invariant(List.of(sum), List.of(new Exclusion(Tokens.of(3, 1))), List.of());
        assertFails("a sum cannot", flaw(sketch, new Condition.AtLeast(sum, 1), invariant));
    }

    @Test
    void rejectsWhatTheNetLacks() {
        assertFails("the invariant speaks", flaw(mutex, two, bounds(new Bound(Tokens.of(99, 1), 1))));
        assertFails("step 1", flaw(mutex, two, new Trace(mutex.marking("lock"), List.of(new Fire(99)))));
        assertFails("the trace starts", flaw(mutex, two, new Trace(Tokens.of(99, 1), List.of())));
    }

    @Test
    void rejectsATraceThatStartsGoesOrEndsWrong() {
        Condition one = mutex.never("critical", 1).target();
        List<Step> enter = List.of(new Fire(0));
        assertEquals("", flaw(mutex, one, new Trace(mutex.marking("idle lock"), enter)));
        assertFails("the trace does not start", flaw(mutex, one, new Trace(mutex.marking("idle lock lock"), enter)));
        assertFails("step 1", flaw(mutex, one, new Trace(mutex.marking("lock"), enter)));
        assertFails("the trace does not end", flaw(mutex, two, new Trace(mutex.marking("idle lock"), enter)));
    }

    @Test
    void checksTheLastRoundOfAHugeLoop() {
        long many = 1_000_000_000_000L;
        Sketch sketch = new Sketch().tokens("a", many).step("move", "a a", "a b");
        Condition target = sketch.never("b", 1).target();
        Tokens initial = Tokens.of(0, many);
        List<Step> move = List.of(new Fire(0));
        assertEquals("", flaw(sketch, target, new Trace(initial, List.of(new Repeat(many - 1, move)))));
        assertFails("step 1", flaw(sketch, target, new Trace(initial, List.of(new Repeat(many, move)))));
    }

    private static void assertFails(String start, String flaw) {
        assertTrue(flaw.startsWith(start), flaw);
    }

    private static String flaw(Sketch sketch, Condition target, Evidence evidence) {
        return Checker.findFlaw(sketch.net(), target, evidence).orElse("");
    }

    private static Invariant bounds(Bound bound) {
        return new Invariant(List.of(), List.of(), List.of(bound));
    }

    private static Invariant excluded(Sketch sketch, String... entries) {
        return new Invariant(List.of(), Arrays.stream(entries).map(e -> new Exclusion(sketch.marking(e))).toList(),
                List.of());
    }
}
