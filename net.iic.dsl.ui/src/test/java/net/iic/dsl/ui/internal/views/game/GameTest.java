package net.iic.dsl.ui.internal.views.game;

import static net.iic.dsl.ui.internal.views.Samples.GET_B;
import static net.iic.dsl.ui.internal.views.Samples.HIRE;
import static net.iic.dsl.ui.internal.views.Samples.LEFT;
import static net.iic.dsl.ui.internal.views.Samples.MADE;
import static net.iic.dsl.ui.internal.views.Samples.MAKE;
import static net.iic.dsl.ui.internal.views.Samples.MODEL;
import static net.iic.dsl.ui.internal.views.Samples.NET;
import static net.iic.dsl.ui.internal.views.Samples.POOL;
import static net.iic.dsl.ui.internal.views.Samples.RIGHT;
import static net.iic.dsl.ui.internal.views.Samples.SEND_A;
import static net.iic.dsl.ui.internal.views.Samples.SEND_B;
import static net.iic.dsl.ui.internal.views.Samples.SPLIT;
import static net.iic.dsl.ui.internal.views.Samples.USE;
import static net.iic.dsl.ui.internal.views.Samples.loop;
import static net.iic.dsl.ui.internal.views.Samples.replay;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import net.iic.diagram.Node;
import net.iic.dsl.Pn;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Step;
import org.junit.jupiter.api.Test;

class GameTest {
    private final Game start = Game.start(MODEL);

    private static Optional<Step.Fire> proposal(Game game, int transition) {
        return game.enabled().stream().filter(step -> step.transition() == transition).findFirst();
    }

    @Test
    void undoGoesBackOneMoveAndRestartAll() {
        Game game = start.fire(MAKE).fire(USE);
        assertEquals(List.of("make", "use"), game.history());
        assertEquals(2, game.undo().state().tokens(MADE));
        assertEquals(start.state().marking(), game.restart().state().marking());
        assertFalse(game.undo().undo().canUndo());
    }

    @Test
    void impossibleMovesChangeNothing() {
        assertSame(start, start.fire(USE));
        assertSame(start, start.undo());
        assertSame(start, start.lose(new Step.Loss(0, 0, 0)));
        assertSame(start, start.withInitial(POOL, 0));
        assertSame(start, start.withInitial(MADE, 1));
    }

    @Test
    void theChosenNumberOfProcessesSurvivesARestart() {
        assertEquals(2, start.state().tokens(POOL));
        assertEquals(7, start.withInitial(POOL, 7).fire(HIRE).restart().state().tokens(POOL));
    }

    @Test
    void anInhibitorGuardIsExact() {
        assertTrue(proposal(start, HIRE.transition()).isPresent());
        assertFalse(proposal(start.fire(HIRE), HIRE.transition()).isPresent());
    }

    @Test
    void aMessageIsLostByChoiceOrToLetAReceiveFire() {
        Game sent = start.fire(SEND_A).fire(SEND_B);
        assertEquals(List.of(0), sent.lose(new Step.Loss(0, 1, 1)).state().contents(0));
        Game received = sent.fire(proposal(sent, GET_B).orElseThrow());
        assertEquals(List.of("sendA", "sendB", "getB (wire loses a)"), received.history());
        assertEquals(List.of(0, 1), received.undo().state().contents(0));
    }

    @Test
    void thePlayerSplitsATransfer() {
        Game game = start.fire(MAKE).fire(MAKE);
        Step.Fire proposal = proposal(game, SPLIT).orElseThrow();
        List<Split> splits = Split.of(NET, proposal);
        splits.get(0).setShare(1, 99);
        assertEquals(List.of(0L, 4L), List.of(splits.get(0).share(0), splits.get(0).share(1)));
        splits.get(0).setShare(1, 3);
        Game split = game.fire(Split.apply(proposal, splits));
        assertEquals(List.of(1L, 3L), List.of(split.state().tokens(LEFT), split.state().tokens(RIGHT)));
    }

    @Test
    void theSnapshotSaysWhatIsBrokenAndWhatIsReached() {
        assertEquals("", GameSnapshot.of(start).news());
        GameSnapshot snapshot = GameSnapshot.of(start.fire(MAKE).fire(USE).fire(USE).fire(SEND_B));
        assertEquals("This state breaks crowded. This state reaches heard.", snapshot.news());
        assertEquals(Set.of(Node.place(LEFT)), snapshot.overlay().broken());
    }

    @Test
    void aStuckWorkflowBreaksSoundnessAndSaysWhatItWaitsFor() {
        Game game = Game.start(Pn.compile("""
                place start, left, right, end
                transition a: start -> left
                transition b: start -> right
                transition join: left + right -> end
                property proper: sound
                """).specification().orElseThrow());

        GameSnapshot stuck = GameSnapshot.of(game.fire(game.enabled().get(0)));

        assertEquals("", GameSnapshot.of(game).news());
        assertEquals("This state breaks proper. No transition can fire.", stuck.news());
        assertEquals("waits for a token on right", stuck.waits().get(0).text());
    }

    @Test
    void aGameCarriesOnFromTheMiddleOfALoopAndUndoesIntoIt() {
        Game game = Game.from(replay(loop(5_000_000_000L, MAKE)), 3_000_000_000L).fire(USE);
        assertEquals(List.of("the trace up to step 3,000,000,000", "use"), game.history());
        assertEquals(5_999_999_998L, game.undo().undo().state().tokens(MADE));
        assertEquals(3, game.restart().state().tokens(POOL));
    }

    @Test
    void editingPropertiesKeepsThePositionAndEditingTheNetDoesNot() {
        Game game = start.fire(MAKE).fire(USE).fire(USE).fire(MAKE)
                .withSpecification(new Specification(NET, List.of()));
        assertEquals(4, game.history().size());
        assertEquals(List.of(), game.undo().reached());
        Net other = new Net(List.of(Place.exactly("p", 0)), List.of());
        GameSnapshot stuck = GameSnapshot.of(game.withSpecification(new Specification(other, List.of())));
        assertEquals(List.of(), stuck.history());
        assertEquals("No transition can fire.", stuck.news());
    }

    @Test
    void tokensLeftAtTheEndBreakSoundnessUnlessAResetCanStillClearThem() {
        String workflow = """
                place start = 1, late, done
                property proper: sound
                transition rush: start -> late + done
                transition catch_up: late -> done
                """;
        assertEquals(List.of("proper"), brokenAfterOneStep(workflow));
        assertEquals(List.of(), brokenAfterOneStep(workflow + "reset done"));
    }

    @Test
    void aDeadlockDoesNotBreakAGoalThatALossStillReaches() {
        assertEquals(List.of(), brokenAfterOneStep("""
                place start = 1
                channel wire carries a
                transition post: start -> send wire a
                property drains: always possible start == 0 and not wire contains a
                """));
    }

    private static List<String> brokenAfterOneStep(String model) {
        Game game = Game.start(Pn.compile(model).specification().orElseThrow()).fire(new Step.Fire(0));
        return game.reached().stream().map(ClaimMonitor::name).toList();
    }
}
