package net.iic.engine.model;

import java.util.Arrays;
import java.util.List;

/**
 * Empties a place: each of its tokens picks one of the choices for itself, and is replaced by it.
 *
 * <p>A choice is usually one token on one place. The empty choice discards the token, which makes a reset; a choice
 * of several tokens copies it, which mist's {@code y' = y + x} needs when {@code x} keeps its value.
 *
 * @param source the place that is emptied
 * @param choices what a token can become; at least one
 */
public record Transfer(int source, List<Tokens> choices) {
    /** Copies the list, and rejects an empty one. */
    public Transfer {
        choices = List.copyOf(choices);
        if (choices.isEmpty()) {
            throw new IllegalArgumentException("a transfer needs at least one choice");
        }
    }

    /** Returns {@code transfer source -> target | target ...}. */
    public static Transfer to(int source, int... targets) {
        return new Transfer(source, Arrays.stream(targets).mapToObj(target -> Tokens.of(target, 1)).toList());
    }

    /** Returns {@code reset source}. */
    public static Transfer reset(int source) {
        return new Transfer(source, List.of(Tokens.NONE));
    }

    /** Tells whether every token is discarded. */
    public boolean isReset() {
        return choices.size() == 1 && choices.get(0).isEmpty();
    }
}
