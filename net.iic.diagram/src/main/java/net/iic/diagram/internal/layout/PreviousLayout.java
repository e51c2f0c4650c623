package net.iic.diagram.internal.layout;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import net.iic.diagram.Node;
import net.iic.diagram.Point;
import net.iic.diagram.internal.graph.Excerpt;
import net.iic.diagram.internal.layout.Scene.Figure;
import net.iic.engine.model.Net;

/** Where the nodes of an edited net were in the scene before the edit. They are matched by their names. */
final class PreviousLayout {
    private final boolean downwards;
    private final Map<Node, Point> centres = new HashMap<>();

    private PreviousLayout(Scene before, Excerpt excerpt) {
        downwards = before.downwards();
        for (Figure figure : before.figures()) {
            successor(figure.node(), before.excerpt().net(), excerpt.net()).filter(excerpt.nodes()::contains)
                    .ifPresent(node -> centres.put(node, figure.shape().centre()));
        }
    }

    /** Returns nothing if the nets have too little in common for one to be an edit of the other. */
    static Optional<PreviousLayout> of(Scene before, Excerpt excerpt) {
        PreviousLayout previous = new PreviousLayout(before, excerpt);
        int larger = Math.max(before.figures().size(), excerpt.nodes().size());
        return 3 * previous.centres.size() >= 2 * larger ? Optional.of(previous) : Optional.empty();
    }

    /** Finds the node of the same name, or else the one that has taken its position under a new name. */
    private static Optional<Node> successor(Node node, Net old, Net edited) {
        Optional<Node> named = Node.named(node.kind(), node.name(old), edited);
        return named.isPresent() ? named : Optional.of(node).filter(same -> same.isIn(edited)
                && Node.named(same.kind(), same.name(edited), old).isEmpty());
    }

    boolean downwards() {
        return downwards;
    }

    /** Returns where a node was, unless it is new. */
    Optional<Point> centre(Node node) {
        return Optional.ofNullable(centres.get(node));
    }
}
