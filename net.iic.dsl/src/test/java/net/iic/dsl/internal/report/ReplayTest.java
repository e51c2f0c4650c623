package net.iic.dsl.internal.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;

import org.junit.jupiter.api.Test;

import net.iic.dsl.Element;
import net.iic.dsl.Pn;
import net.iic.engine.evidence.Trace;
import net.iic.engine.model.Net;
import net.iic.engine.model.Simulator;
import net.iic.engine.model.Step;
import net.iic.engine.model.Tokens;

class ReplayTest {
    private static final Net NET = Pn.compile("""
            place made, left
            channel wire carries a
            transition make: -> 2 * made
            transition use: made -> left
            transition post: -> send wire a
            transition wipe: -> reset left
            """).model().orElseThrow().net();
    private static final int MADE = 0;
    private static final int LEFT = 1;
    private static final Step.Fire MAKE = new Step.Fire(0);
    private static final Step.Fire USE = new Step.Fire(1);
    private static final Step.Fire SEND_A = new Step.Fire(2);
    private static final Step.Fire WIPE = new Step.Fire(3);

    private static Step loop(long times, Step... steps) {
        return new Step.Repeat(times, List.of(steps));
    }

    private static Replay replay(Step... steps) {
        return new Replay(NET, new Trace(Tokens.NONE, List.of(steps)), () -> false);
    }

    @Test
    void aStepSaysWhatItTookAndThenWhatItGave() {
        NetText text = new NetText(NET);
        Simulator state = new Simulator(NET, Tokens.ofDense(1, 4));
        assertEquals("made -1, left +1", Firing.take(NET, state, USE).effect(text, 9));
        assertEquals("wire +a", Firing.take(NET, state, SEND_A).effect(text, 9));
        Firing wipe = Firing.take(NET, state, WIPE);
        assertEquals("left -5", wipe.effect(text, 9));
        assertEquals("discards 5 tokens of left", wipe.notes(text));
        assertEquals("no change", Firing.take(NET, state, WIPE).effect(text, 9));
    }

    @Test
    void everyStateIsTheOneThatFiringStepByStepReaches() {
        Random random = new Random(5);
        for (int round = 0; round < 60; round++) {
            Step[] steps = randomSteps(random, 3);
            Replay replay = replay(steps);
            List<Step.Fire> firings = new ArrayList<>();
            unroll(List.of(steps), firings);
            assertEquals(firings.size(), replay.length());
            Simulator expected = new Simulator(NET, replay.trace().initial());
            for (int position = 0; position < firings.size(); position++) {
                assertEquals(firings.get(position), replay.firingAt(position));
                expected.fire(firings.get(position));
                Simulator actual = replay.stateAt(position + 1);
                assertEquals(expected.marking(), actual.marking());
                assertEquals(expected.contents(0), actual.contents(0));
            }
        }
    }

    private static Step[] randomSteps(Random random, int depth) {
        List<Step> steps = new ArrayList<>();
        for (int count = random.nextInt(5); count > 0; count--) {
            switch (random.nextInt(depth == 0 ? 6 : 12)) {
                case 0 -> steps.add(WIPE);
                case 1 -> steps.add(SEND_A);
                case 2, 3, 4, 5 -> steps.addAll(List.of(MAKE, USE));
                default -> steps.add(loop(random.nextInt(6), randomSteps(random, depth - 1)));
            }
        }
        return steps.toArray(Step[]::new);
    }

    private static void unroll(List<Step> steps, List<Step.Fire> firings) {
        for (Step step : steps) {
            if (step instanceof Step.Repeat loop) {
                for (long round = 0; round < loop.times(); round++) {
                    unroll(loop.steps(), firings);
                }
            } else {
                firings.add((Step.Fire) step);
            }
        }
    }

    @Test
    void nestedPlainLoopsOfTrillionsOfFiringsAreJumpedOverAndKeepTheChannels() {
        Replay replay = replay(SEND_A, loop(1_000_000_000, loop(1000, MAKE), USE));
        assertEquals(1_001_000_000_001L, replay.length());
        Simulator middle = replay.stateAt(1 + 500_000_000L * 1001 + 7);
        assertEquals(500_000_000L * 1999 + 14, middle.tokens(MADE));
        assertEquals(500_000_000L, middle.tokens(LEFT));
        assertEquals(List.of(0), middle.contents(0));
    }

    @Test
    void statesStayRightAfterCheckpointsAreThinnedOut() {
        Replay replay = replay(MAKE, USE, loop(150_000, MAKE, WIPE));
        assertEquals(1 + 2 * 70_001, replay.stateAt(2 + 2 * 70_000 + 1).tokens(MADE));
        assertEquals(1 + 2 * 150_000, replay.stateAt(replay.length()).tokens(MADE));
    }

    @Test
    void aPlaceCountsAsChangedEvenIfItsLoopRestoresIt() {
        Replay replay = replay(loop(9, MAKE, loop(2, USE)), loop(0, SEND_A));
        assertEquals(List.of(new Element(Element.Kind.PLACE, MADE), new Element(Element.Kind.PLACE, LEFT)),
                replay.changed());
        assertFalse(replay.hasNotes());
        assertTrue(replay(MAKE, USE, WIPE).hasNotes());
    }

    @Test
    void aCancelledReplayEnds() {
        Trace trace = new Trace(Tokens.NONE, List.of(loop(Long.MAX_VALUE / 2, WIPE)));
        assertThrows(CancellationException.class, () -> new Replay(NET, trace, () -> true));
    }
}
