package net.iic.engine.internal.forward;

/**
 * A marking in a search tree, known only by the way to it. Immutable, so other threads may read it.
 */
final class TreeNode {
    final TreeNode parent;
    final int move;
    final int depth;
    /** A hash of the marking that is linear in its tokens, so that each move adds a constant. */
    final long hash;

    TreeNode(TreeNode parent, int move, long hash) {
        this.parent = parent;
        this.move = move;
        this.depth = parent == null ? 0 : parent.depth + 1;
        this.hash = hash;
    }
}
