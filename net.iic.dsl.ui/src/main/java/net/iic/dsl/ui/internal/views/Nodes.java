package net.iic.dsl.ui.internal.views;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import net.iic.diagram.Node;
import net.iic.dsl.Element;

/** Converts between the language's elements and the diagram's nodes, which name the same parts of a net. */
public final class Nodes {
    private Nodes() {
    }

    /** The element must not be a property. */
    public static Node of(Element element) {
        return new Node(Node.Kind.valueOf(element.kind().name()), element.index());
    }

    /** Leaves out properties, and keeps the order. */
    public static Set<Node> of(Collection<Element> elements) {
        return elements.stream().filter(element -> element.kind() != Element.Kind.PROPERTY).map(Nodes::of)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    public static Element element(Node node) {
        return new Element(Element.Kind.valueOf(node.kind().name()), node.index());
    }
}
