package net.iic.engine.wsts;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;

import net.iic.engine.Answer;
import net.iic.engine.Engine;
import net.iic.engine.EngineException;
import net.iic.engine.Options;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Systems that are no nets. */
class CoverabilityTest {
    private static final int OMEGA = Integer.MAX_VALUE;

    @ParameterizedTest
    @EnumSource(Engine.class)
    void findsAPathWithTheDefinitionAlone(Engine engine) {
        Outcome<Integer> outcome = Coverability.check(new Counter(), List.of(5), Options.defaults().withEngine(engine));
        assertEquals(List.of(0, 1, 2, 3, 4),
                ((Outcome.Path<Integer>) outcome).steps().stream().map(step -> step.state()).toList());
    }

    /** The paper's example of an order that is not downward-finite: harmless unless omega is generalised. */
    @ParameterizedTest
    @EnumSource(Engine.class)
    void omegaIsOutOfReach(Engine engine) {
        assertEquals(new Outcome.CoveringSet<>(List.of(OMEGA)),
                Coverability.check(new Counter(), List.of(OMEGA), Options.defaults().withEngine(engine)));
    }

    @Test
    void aWrongGeneralisationIsAnErrorAndNoProof() {
        Counter rash = new Counter() {
            @Override
            public Integer generalise(Integer state, List<Blocked<Integer>> blocked) {
                return 1;
            }
        };
        assertThrows(EngineException.class, () -> Coverability.check(rash, List.of(OMEGA), Options.defaults()));
    }

    @Test
    void aSearchThatIsCancelledSaysSo() {
        AtomicInteger polls = new AtomicInteger();
        Outcome<Integer> outcome = Coverability.check(new Counter(), List.of(OMEGA - 1),
                Options.defaults().withCancellation(() -> polls.incrementAndGet() > 10));
        assertEquals(Answer.Reason.CANCELLED, ((Outcome.Unknown<Integer>) outcome).why().reason());
    }

    /** Counts up from 0; omega is above all numbers, and steps to itself. */
    private static class Counter implements WellStructuredSystem<Integer> {
        @Override
        public boolean isBelow(Integer lower, Integer upper) {
            return lower <= upper;
        }

        @Override
        public boolean isBelowInitial(Integer state) {
            return state == 0;
        }

        @Override
        public Iterable<Predecessor<Integer>> predecessors(Integer state) {
            return List.of(new Predecessor<>(0, state == OMEGA ? OMEGA : Math.max(0, state - 1)));
        }
    }
}
