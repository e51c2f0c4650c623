package net.iic.engine;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Condition;
import net.iic.engine.model.Property;
import net.iic.engine.model.Step;
import net.iic.engine.model.Transfer;
import net.iic.engine.testing.Sketch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Evidence is for people: few processes, few steps, loops, and no line that the proof does not need. */
class ReadableEvidenceTest {
    @ParameterizedTest
    @EnumSource(Engine.class)
    void aTraceHasNoNeedlessStepOrProcess(Engine engine) {
        Sketch sketch = Sketch.mutex().step("wander", "idle", "away").step("return", "away", "idle")
                .step("barge", "away", "critical");
        Trace trace = trace(sketch, sketch.never("critical", 2), Options.defaults().withEngine(engine));
        assertEquals(sketch.marking("idle idle lock"), trace.initial());
        assertEquals(3, trace.length());
    }

    @Test
    void fewerProcessesComeBeforeFewerSteps() {
        Sketch sketch = new Sketch().open("idle").step("work", "idle", "tired done").step("rest", "tired", "idle");
        Trace trace = trace(sketch, sketch.never("done", 3), Options.defaults());
        assertEquals(sketch.marking("idle"), trace.initial());
        assertEquals(5, trace.length());
    }

    @Test
    void aDeepCounterexampleIsALoopOnAnyNumberOfThreads() {
        long many = 1_000_000_000L;
        Sketch sketch = new Sketch().tokens("stock", many).tokens("arm", 1)
                .step("pick", "stock arm", "held").step("drop", "held", "arm shipped");
        for (int threads = 1; threads <= 4; threads++) {
            Trace trace = trace(sketch, sketch.never("shipped", many), Options.defaults().withThreads(threads));
            assertEquals(2 * many, trace.length());
            assertTrue(trace.steps().size() < 10, trace.toString());
        }
    }

    @Test
    void aDeepCounterexampleMayEndInATransfer() {
        Sketch sketch = new Sketch().open("idle").tokens("gate", 1).step("queue", "idle gate", "waiting gate");
        sketch.step("open", "gate", "", t -> t.transfer(Transfer.to(sketch.place("waiting"), sketch.place("in"))));
        Trace trace = trace(sketch, sketch.never("in", 5000), Options.defaults());
        assertTrue(trace.length() > 5000 && trace.steps().size() < 10, trace.toString());
    }

    @Test
    void aTraceNamesTheLostMessageAndTheChoiceOfEachToken() {
        Sketch sketch = new Sketch().tokens("start", 1).tokens("crowd", 2).channel("link", "noise", "go");
        sketch.step("shout", "start", "sent", t -> t.send(0, 0).send(0, 1));
        sketch.step("split", "sent", "", t -> t.receive(0, 1)
                .transfer(Transfer.to(sketch.place("crowd"), sketch.place("left"), sketch.place("right"))));
        Property apart = Property.never("apart", Condition.covers(sketch.marking("left right")));
        int crowd = sketch.place("crowd");
        assertEquals(new Step.Fire(1, List.of(new Step.Move(crowd, 0, 1), new Step.Move(crowd, 1, 1)),
                List.of(new Step.Loss(0, 0, 0))), trace(sketch, apart, Options.defaults()).steps().get(1));
    }

    @Test
    void anInvariantLeavesOutWhatTheProofDoesNotNeed() {
        Sketch sketch = Sketch.mutex().tokens("day", 1).step("dusk", "day", "night").step("haunt", "ghost", "night");
        Invariant.Bound oneHolder = new Invariant.Bound(sketch.marking("lock critical"), 1);
        assertEquals(new Invariant(List.of(), List.of(), List.of(oneHolder)),
                invariant(sketch, sketch.never("critical", 2)));
    }

    @Test
    void aLargeSumIsTrackedAndNotListed() {
        Sketch sketch = new Sketch().tokens("pool", 50);
        StringBuilder sum = new StringBuilder();
        for (int worker = 0; worker < 100; worker++) {
            sketch.step("take" + worker, "pool", "busy" + worker).step("give" + worker, "busy" + worker, "pool");
            sum.append("busy").append(worker).append(' ');
        }
        Invariant invariant = invariant(sketch, sketch.never(sum.toString(), 51));
        assertEquals(List.of(sketch.marking(sum.toString())), invariant.sums());
        assertEquals(1, invariant.bounds().size() + invariant.excluded().size());
    }

    private static Trace trace(Sketch sketch, Property property, Options options) {
        return ((Answer.Reachable) new Verifier(sketch.net()).check(property, options).answer()).trace();
    }

    private static Invariant invariant(Sketch sketch, Property property) {
        return ((Answer.Unreachable) new Verifier(sketch.net()).check(property).answer()).invariant();
    }
}
