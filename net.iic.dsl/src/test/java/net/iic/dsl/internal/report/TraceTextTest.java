package net.iic.dsl.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;

import org.junit.jupiter.api.Test;

import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

class TraceTextTest {
    private static final Net NET = new Net("", List.of(Place.exactly("a", 0), Place.exactly("b", 0)),
            List.of(new Channel("wire", List.of("x", "y"))),
            List.of(Transition.named("grow").produce(0, 1).build(),
                    Transition.named("split").transfer(Transfer.to(0, 0, 1)).send(0, 0).send(0, 1).build(),
                    Transition.named("clear").transfer(Transfer.reset(1)).receive(0, 1).build()));
    private static final Step GROW = new Step.Fire(0);

    private static List<String> lines(boolean full, List<Step> steps) {
        return TraceText.lines(new NetText(NET), Justification.of(new Trace(Tokens.NONE, steps)),
                full ? Detail.FULL : Detail.BRIEF);
    }

    @Test
    void loopsTransfersAndLossesAreShown() {
        List<Step> steps = List.of(new Step.Repeat(1_000_000_000_000L, List.of(new Step.Repeat(2, List.of(GROW)))),
                new Step.Fire(1, List.of(new Step.Move(0, 0, 1), new Step.Move(0, 1, 1_999_999_999_999L)), List.of()),
                new Step.Fire(2, List.of(), List.of(new Step.Loss(0, 0, 0))));
        assertEquals("""
                     at first                     no tokens
                  1  repeat 1000000000000 times:  a = 2000000000000
                       repeat 2 times:
                         grow
                  2  split                        a = 1, b = 1999999999999, wire = [x, y]
                                                  leaves 1 token in a
                                                  moves 1999999999999 tokens from a to b
                     (loss)                       wire loses x
                  3  clear                        b = 0, wire = []
                                                  discards 1999999999999 tokens of b
                     at last                      a = 1
                """.lines().toList(), lines(false, steps));
    }

    @Test
    void aLongTraceKeepsItsEnds() {
        List<Step> steps = Collections.nCopies(1000, GROW);
        List<String> lines = lines(false, steps);
        assertTrue(lines.size() < 50 && lines.toString().contains("960 more"), lines::toString);
        assertTrue(lines.get(lines.size() - 2).matches(" *1000 +grow +a = 1000"), lines::toString);
        assertEquals(1002, lines(true, steps).size());
    }

    @Test
    void aLoopTooLongToUnrollLeavesTheStateUnknown() {
        Step resets = new Step.Repeat(1_000_000_000_000L, List.of(new Step.Fire(1)));
        List<String> lines = lines(false, List.of(resets, GROW));
        assertTrue(lines.get(lines.size() - 1).matches(" *at last +\\(not computed\\)"), lines::toString);
    }
}
