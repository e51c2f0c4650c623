package net.iic.diagram.internal.graph;

/** The most nodes and arcs that one picture may have. */
public record SizeLimit(int nodes, int arcs) {
    /** Returns a limit for a second try, which always leaves room for one node. */
    public SizeLimit reduced() {
        return new SizeLimit(Math.max(1, nodes / 3), arcs / 3);
    }
}
