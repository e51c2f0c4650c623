package net.iic.dsl.ui.internal.views.game;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

import org.eclipse.swt.widgets.Control;

import net.iic.dsl.ui.internal.views.Background;

/** Makes moves in the background, in the order asked, and loses none however fast they come. For the UI thread. */
final class Player {
    private final Background background;
    private final Consumer<Board> onBoard;
    private final Consumer<String> onFailure;
    /** The moves that the last board does not have yet. A new request starts them all over, since games are values. */
    private final List<UnaryOperator<Game>> pending = new ArrayList<>();
    private Game game;

    Player(Control owner, Consumer<Board> onBoard, Consumer<String> onFailure) {
        this.onBoard = onBoard;
        this.onFailure = onFailure;
        background = new Background(owner, "Playing the token game", this::fail);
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
            game = outcome.board().game();
            onBoard.accept(outcome.board());
            if (outcome.overflowed()) {
                onFailure.accept("That step would give a place more tokens than can be counted.");
            }
        });
    }

    void stop() {
        background.cancel();
        pending.clear();
        game = null;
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
            return new Outcome(Board.of(next), false);
        } catch (ArithmeticException tooManyTokens) {
            return new Outcome(Board.of(next), true);
        }
    }

    private record Outcome(Board board, boolean overflowed) {
    }
}
