package net.iic.dsl.ui.internal.views.game;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import net.iic.dsl.ui.internal.views.BackgroundTask;
import org.eclipse.swt.widgets.Control;

/** Makes moves in the background, in the order asked, and loses none however fast they come. For the UI thread. */
final class MoveQueue {
    private final BackgroundTask background;
    private final Consumer<GameSnapshot> onSnapshot;
    private final Consumer<String> onFailure;
    /** The moves that the last snapshot lacks. A new request starts them all over, since games are values. */
    private final List<UnaryOperator<Game>> pending = new ArrayList<>();
    private Game game;

    MoveQueue(Control owner, Consumer<GameSnapshot> onSnapshot, Consumer<String> onFailure) {
        this.onSnapshot = onSnapshot;
        this.onFailure = onFailure;
        background = new BackgroundTask(owner, "Playing the token game", this::fail);
    }

    /** Tells whether there is a game, or soon will be. */
    boolean isPlaying() {
        return game != null || !pending.isEmpty();
    }

    /** Asks for a move. Unless {@link #isPlaying()}, the move is given null and must start a game. */
    void play(UnaryOperator<Game> move) {
        pending.add(move);
        List<UnaryOperator<Game>> moves = List.copyOf(pending);
        Game start = game;
        background.run(cancellation -> attempt(start, moves), outcome -> {
            pending.clear();
            game = outcome.snapshot().game();
            onSnapshot.accept(outcome.snapshot());
            if (outcome.overflowed()) {
                onFailure.accept("That step would give a place more tokens than can be counted.");
            }
        });
    }

    /** Ends the game, and returns it as it was last shown. */
    Optional<Game> stop() {
        Optional<Game> last = Optional.ofNullable(game);
        background.cancel();
        pending.clear();
        game = null;
        return last;
    }

    private void fail(String message) {
        pending.clear();
        onFailure.accept(message);
    }

    private static Outcome attempt(Game start, List<UnaryOperator<Game>> moves) {
        Game next = start;
        try {
            for (UnaryOperator<Game> move : moves) {
                next = move.apply(next);
            }
            return new Outcome(GameSnapshot.of(next), false);
        } catch (ArithmeticException tooManyTokens) {
            return new Outcome(GameSnapshot.of(next), true);
        }
    }

    private record Outcome(GameSnapshot snapshot, boolean overflowed) {
    }
}
