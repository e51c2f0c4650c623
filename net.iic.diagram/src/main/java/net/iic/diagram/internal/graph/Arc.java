package net.iic.diagram.internal.graph;

import net.iic.diagram.Node;

/**
 * A line between a transition and a place or channel. Tests and resets lead to the transition.
 *
 * @param label a weight or other inscription; may be empty
 */
public record Arc(Kind kind, Node from, Node to, String label) {
    public Node transition() {
        return from.isTransition() ? from : to;
    }

    /** Returns the place or channel. */
    public Node store() {
        return from.isTransition() ? to : from;
    }

    /** Each kind has its own look. */
    public enum Kind {
        /** Consumes or produces tokens. */
        FLOW,
        /** Consumes tokens and produces as many again. */
        LOOP,
        /** Tests for enough tokens. */
        READ,
        /** Tests for few enough tokens. */
        INHIBITOR,
        /** Takes all tokens of a place, or delivers them. */
        TRANSFER,
        /** Discards all tokens of a place. */
        RESET,
        /** Sends or receives. */
        MESSAGE
    }
}
