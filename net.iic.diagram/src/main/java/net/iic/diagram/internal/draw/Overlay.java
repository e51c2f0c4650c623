package net.iic.diagram.internal.draw;

import java.util.Optional;
import java.util.Set;

import net.iic.diagram.internal.graph.Node;
import net.iic.engine.model.Simulator;

/**
 * What is shown on top of a scene, and changes without a new layout.
 *
 * @param state the tokens and messages, which nobody may change afterwards; if empty, the initial ones as declared
 * @param fired the transition of the last step, and the places and channels that it changed
 * @param enabled transitions that invite a click
 * @param broken places and channels whose contents break a property
 */
public record Overlay(Optional<Simulator> state, Set<Node> fired, Set<Node> enabled, Set<Node> broken,
        Set<Node> selected) {
    /** The net as it was written. */
    public static final Overlay NONE = new Overlay(Optional.empty(), Set.of(), Set.of(), Set.of(), Set.of());

    public Overlay withSelected(Set<Node> nodes) {
        return new Overlay(state, fired, enabled, broken, nodes);
    }
}
