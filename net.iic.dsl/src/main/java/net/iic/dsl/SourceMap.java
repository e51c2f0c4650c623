package net.iic.dsl;

import java.util.List;

/** Connects a model with the text that it came from. The members of a family share the family's ranges. */
public interface SourceMap {
    /** Returns the whole declaration; for a place, its part of the list after {@code place}. */
    TextRange declaration(Element element);

    /** Returns the name in the declaration. */
    TextRange name(Element element);

    /** Returns the line of the name, from 1. */
    int line(Element element);

    /** Returns what a property claims, such as {@code never critical >= 2}, on one line and without comments. */
    String claim(int property);

    /**
     * Returns what the name at a caret stands for, or else what the declaration around it declares. That is all
     * members for a family, and nothing between declarations.
     */
    List<Element> elementsAt(int offset);
}
