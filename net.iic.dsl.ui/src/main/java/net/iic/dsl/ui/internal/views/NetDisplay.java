package net.iic.dsl.ui.internal.views;

import net.iic.diagram.Node;

/** An editor that shows its net as a diagram, and has no text in which a node could be revealed. */
public interface NetDisplay {
    /** Singles a node out, and scrolls to it. */
    void select(Node node);
}
