package net.iic.dsl.internal.session;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.junit.jupiter.api.Test;

import net.iic.dsl.InvariantLine;
import net.iic.dsl.Pn;
import net.iic.engine.evidence.Invariant;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Net;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Word;

class HintTest {
    private static final Net NET = net("place a = 1, b, c channel w carries x, y transition s: a -> b "
            + "transition t: b -> c");
    private static final Justification INVARIANT = Justification.of(new Invariant(List.of(Tokens.ofDense(1, 1, 0)),
            List.of(new Invariant.Exclusion(Tokens.of(3, 2)), new Invariant.Exclusion(Tokens.of(2, 2)),
                    new Invariant.Exclusion(Tokens.of(0, 1), List.of(Word.of(0, 1)))),
            List.of(new Invariant.Bound(Tokens.ofDense(1, 1, 1), 1))));
    private static final Justification RUN =
            Justification.of(new Trace(Tokens.of(0, 1), List.of(new Step.Fire(0), new Step.Fire(1))));

    private static Net net(String text) {
        return Pn.compile(text).specification().orElseThrow().net();
    }

    private static List<String> linesIn(String text) {
        Net edited = net(text);
        return Pn.describe(new Hint(NET, INVARIANT).carryTo(edited).invariant().orElseThrow(), edited).stream()
                .map(InvariantLine::text).toList();
    }

    @Test
    void anInvariantFollowsItsNamesAndLosesOnlyTheLinesWithANameThatIsGone() {
        assertEquals(List.of("never b + a >= 2", "never a >= 1 and w contains y"),
                linesIn("place new, b, a = 1, other channel w carries y"));
    }

    @Test
    void aRenameCostsNoLine() {
        assertEquals("a + b + d <= 1",
                linesIn("place a = 1, b, d channel w carries x, y transition s: a -> b transition t: b -> d").get(0));
    }

    @Test
    void aRunFollowsItsNamesAndStartsFromTheNewInitialMarking() {
        Net edited = net("place fresh = 2, c, b, a = 3 transition t: b -> c transition s: a -> b");
        assertEquals(new Trace(Tokens.ofDense(2, 0, 0, 3), List.of(new Step.Fire(1), new Step.Fire(0))),
                new Hint(NET, RUN).carryTo(edited).trace().orElseThrow());
        assertTrue(new Hint(NET, RUN).carryTo(net("place a = 1, b transition s: a -> b")).trace().isEmpty());
    }
}
