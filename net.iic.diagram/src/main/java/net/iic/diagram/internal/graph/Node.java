package net.iic.diagram.internal.graph;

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
