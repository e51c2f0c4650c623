package net.iic.diagram;

import java.util.Optional;
import java.util.OptionalInt;

import net.iic.engine.model.Net;

/**
 * A place, transition or channel.
 *
 * @param kind which list of the net it is in
 * @param index its position in that list
 */
public record Node(Kind kind, int index) {
    public static Node place(int index) {
        return new Node(Kind.PLACE, index);
    }

    public static Node transition(int index) {
        return new Node(Kind.TRANSITION, index);
    }

    public static Node channel(int index) {
        return new Node(Kind.CHANNEL, index);
    }

    /** Looks a node up by the name that identifies it among those of its kind. */
    public static Optional<Node> named(Kind kind, String name, Net net) {
        OptionalInt index = switch (kind) {
            case PLACE -> net.placeIndex(name);
            case TRANSITION -> net.transitionIndex(name);
            case CHANNEL -> net.channelIndex(name);
        };
        return index.isPresent() ? Optional.of(new Node(kind, index.getAsInt())) : Optional.empty();
    }

    /** Tells whether a net has a node of this kind and index. */
    public boolean isIn(Net net) {
        return index < (isTransition() ? net.transitions() : kind == Kind.PLACE ? net.places() : net.channels()).size();
    }

    /** Returns the name that identifies this node of {@code net} among those of its kind. */
    public String name(Net net) {
        return switch (kind) {
            case PLACE -> net.places().get(index).name();
            case TRANSITION -> net.transitions().get(index).name();
            case CHANNEL -> net.channels().get(index).name();
        };
    }

    public boolean isTransition() {
        return kind == Kind.TRANSITION;
    }

    /** Returns what people call this node of {@code net}. */
    public String label(Net net) {
        return switch (kind) {
            case PLACE -> net.places().get(index).label();
            case TRANSITION -> net.transitions().get(index).label();
            case CHANNEL -> net.channels().get(index).name();
        };
    }

    /** The three name spaces of a net. */
    public enum Kind { PLACE, TRANSITION, CHANNEL }
}
