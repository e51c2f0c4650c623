package net.iic.dsl.internal.ast;

import java.util.ArrayList;
import java.util.List;
import net.iic.dsl.TextRange;

/** A node of the compiler's syntax tree. The build generates a subclass for each type in the grammar. */
public abstract class Node {
    private Node parent;
    private int firstToken;
    private int lastToken;
    private int start;
    private int end;

    /** Returns the node that this one is a part of, or null for a root. */
    public Node parent() {
        return parent;
    }

    /** Returns the position of the first token, which is the name if the node starts with one. */
    public int firstToken() {
        return firstToken;
    }

    /** Returns the position of the last token. */
    public int lastToken() {
        return lastToken;
    }

    /** Returns what the node covers in the text. */
    public TextRange range() {
        return TextRange.between(start, end);
    }

    /** Lets the parser set a feature, or add to a list. Null, which it has for a part that is missing, is ignored. */
    public Node with(String feature, Object value) {
        if (value instanceof Node child) {
            child.parent = this;
        }
        if (value != null) {
            store(feature, value);
        }
        return this;
    }

    /** Lets the parser say which tokens and characters the node covers. */
    public void cover(int first, int last, int startOffset, int endOffset) {
        firstToken = first;
        lastToken = last;
        start = startOffset;
        end = endOffset;
    }

    /** Sets a feature, or adds to it. */
    protected abstract void store(String feature, Object value);

    /** Adds to a list. Most lists stay empty, so they share one instance until then. */
    protected static <T> List<T> append(List<T> list, T value) {
        List<T> longer = list.isEmpty() ? new ArrayList<>(2) : list;
        longer.add(value);
        return longer;
    }
}
