package net.iic.diagram.internal.graph;

/** The most nodes and arcs that one picture may have. */
public record Budget(int nodes, int arcs) {
    /** Returns a budget for a second try, which always leaves room for one node. */
    public Budget reduced() {
        return new Budget(Math.max(1, nodes / 3), arcs / 3);
    }
}
