package net.iic.engine.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Optional;

import net.iic.engine.model.Step.Fire;
import net.iic.engine.model.Step.Move;
import net.iic.engine.testing.Sketch;
import org.junit.jupiter.api.Test;

/** The order of the parts of a step, as the language defines it. */
class SimulatorTest {
    private final Sketch sketch = new Sketch();

    @Test
    void transfersActAtOnceOnWhatRemainsAndNotOnWhatIsProduced() {
        sketch.tokens("a", 3).tokens("b", 1);
        sketch.step("swap", "a", "a", t -> t.transfer(Transfer.to(0, 1)).transfer(Transfer.to(1, 0)));
        Simulator state = start();
        assertEquals(List.of(new Move(0, 0, 2), new Move(1, 0, 1)), state.fire(new Fire(0)));
        assertEquals(Tokens.ofDense(2, 2), state.marking());
    }

    @Test
    void guardsSeeTheOldStateAndConsumeNothing() {
        sketch.tokens("a", 2).step("exactly", "a", "b", t -> t.atLeast(0, 2).atMost(0, 2));
        Simulator state = start();
        state.fire(new Fire(0));
        assertEquals(Tokens.ofDense(1, 1), state.marking());
        assertFalse(state.canFire(new Fire(0)));
    }

    @Test
    void aStepCannotReceiveWhatItSends() {
        sketch.channel("c", "m").step("echo", "", "", t -> t.receive(0, 0).send(0, 0));
        assertEquals(Optional.empty(), start().propose(0));
    }

    @Test
    void aMessageBetweenTwoAwaitedOnesIsLost() {
        sketch.channel("c", "a", "x").step("put", "", "", t -> t.send(0, 0).send(0, 1).send(0, 0).send(0, 1))
                .step("get", "", "", t -> t.receive(0, 0).receive(0, 0));
        Simulator state = start();
        state.fire(new Fire(0));
        Fire get = state.propose(1).orElseThrow();
        assertEquals(List.of(new Step.Loss(0, 1, 1)), get.lost());
        state.fire(get);
        assertEquals(List.of(1), state.contents(0));
    }

    @Test
    void aStepThatFailsChangesNothing() {
        sketch.tokens("a", 2).step("split", "", "", t -> t.transfer(Transfer.to(0, 0, sketch.place("b"))));
        Simulator state = start();
        assertThrows(IllegalStateException.class, () -> state.fire(new Fire(0, List.of(new Move(0, 1, 1)), List.of())));
        assertEquals(Tokens.of(0, 2), state.marking());
    }

    private Simulator start() {
        return new Simulator(sketch.net(), sketch.net().leastInitial());
    }
}
