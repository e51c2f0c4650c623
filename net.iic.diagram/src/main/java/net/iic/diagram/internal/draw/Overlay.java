package net.iic.diagram.internal.draw;

import java.util.Optional;
import java.util.Set;

import net.iic.diagram.internal.draw.Palette.Accent;
import net.iic.diagram.internal.graph.Node;
import net.iic.engine.model.Simulator;

/**
 * What is shown on top of a scene, and changes without a new layout.
 *
 * @param state the tokens and messages, which nobody may change afterwards; if empty, the initial ones as declared
 * @param fired the transition of the last step, and the places and channels that it changed
 * @param enabled transitions that invite a click, and places and channels whose contents are a wanted goal
 * @param broken places and channels whose contents break a property
 */
public record Overlay(Optional<Simulator> state, Set<Node> fired, Set<Node> enabled, Set<Node> broken,
        Set<Node> selected) {
    /** The net as it was written. */
    public static final Overlay NONE = new Overlay(Optional.empty(), Set.of(), Set.of(), Set.of(), Set.of());

    /** Returns the colours that single a node out, if any do. */
    public Optional<Accent> accentOf(Node node, Palette palette) {
        if (broken.contains(node)) {
            return Optional.of(palette.broken());
        }
        boolean last = fired.contains(node);
        if (enabled.contains(node)) {
            // A transition that has just fired and can fire again shows both.
            int line = last && node.isTransition() ? palette.fired().line() : palette.enabled().line();
            return Optional.of(new Accent(line, palette.enabled().fill()));
        }
        return last ? Optional.of(palette.fired()) : Optional.empty();
    }

    public Overlay withSelected(Set<Node> nodes) {
        return new Overlay(state, fired, enabled, broken, nodes);
    }
}
