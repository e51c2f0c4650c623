package net.iic.diagram;

import java.util.Optional;
import java.util.Set;

import net.iic.diagram.Palette.Accent;
import net.iic.engine.model.Simulator;

/**
 * What is shown on top of a diagram, and changes without a new layout.
 *
 * @param state the tokens and messages, which nobody may change afterwards; if empty, the initial ones as declared
 * @param fired the transition of the last step, and the places and channels that it changed
 * @param enabled transitions that invite a click, and places and channels whose contents are a wanted goal
 * @param broken what is at fault: places and channels whose contents break a property, and transitions that do
 * @param selected nodes with a halo
 * @param dead transitions that fire in no run; they and their arcs are greyed out
 */
public record Overlay(Optional<Simulator> state, Set<Node> fired, Set<Node> enabled, Set<Node> broken,
        Set<Node> selected, Set<Node> dead) {
    /** The net as it was written. */
    public static final Overlay NONE = new Overlay(Optional.empty(), Set.of(), Set.of(), Set.of(), Set.of());

    /** Greys nothing out. */
    public Overlay(Optional<Simulator> state, Set<Node> fired, Set<Node> enabled, Set<Node> broken,
            Set<Node> selected) {
        this(state, fired, enabled, broken, selected, Set.of());
    }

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
        return new Overlay(state, fired, enabled, broken, nodes, dead);
    }

    public Overlay withDead(Set<Node> transitions) {
        return new Overlay(state, fired, enabled, broken, selected, transitions);
    }
}
