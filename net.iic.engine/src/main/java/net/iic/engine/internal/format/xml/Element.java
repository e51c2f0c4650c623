package net.iic.engine.internal.format.xml;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Position;

/**
 * An element with all that it holds, for the parts of a file that are small or are needed out of order.
 *
 * @param name without its prefix
 * @param attributes by their names, in the order of the file
 * @param text its own text, without blanks around it
 * @param children the elements directly inside it
 * @param file for messages
 * @param position where its start tag ends
 */
public record Element(String name, Map<String, String> attributes, String text, List<Element> children, String file,
        Position position) {
    /** Returns the first child of a name, or null. */
    public Element child(String childName) {
        for (Element child : children) {
            if (child.name.equals(childName)) {
                return child;
            }
        }
        return null;
    }

    /** Returns the children of a name. */
    public List<Element> children(String childName) {
        List<Element> found = new ArrayList<>();
        for (Element child : children) {
            if (child.name.equals(childName)) {
                found.add(child);
            }
        }
        return found;
    }

    /** Returns an attribute, which is empty if it is absent. */
    public String attribute(String attributeName) {
        return attributes.getOrDefault(attributeName, "");
    }

    /** Returns an attribute that names something, and so must be there and within the limit for names. */
    public String requiredAttribute(String attributeName) throws InputException {
        String value = attribute(attributeName);
        if (value.isEmpty() || value.length() > Limits.NAME_LENGTH) {
            throw error(value.isEmpty() ? "<" + name + "> needs the attribute '" + attributeName + "'"
                    : Limits.TOO_LONG);
        }
        return value;
    }

    /**
     * Returns the attributes, as elements with their text, and the children.
     *
     * @param names those to leave out; the name of a child stands in angle brackets
     */
    public List<Element> partsOtherThan(Set<String> names) {
        List<Element> parts = new ArrayList<>();
        for (Map.Entry<String, String> attribute : attributes.entrySet()) {
            if (!names.contains(attribute.getKey())) {
                parts.add(withText(attribute.getKey(), attribute.getValue().strip()));
            }
        }
        for (Element child : children) {
            if (!names.contains("<" + child.name + ">")) {
                parts.add(child);
            }
        }
        return parts;
    }

    /** Returns an element at the same position that holds just a text. */
    public Element withText(String otherName, String otherText) {
        return new Element(otherName, Map.of(), otherText, List.of(), file, position);
    }

    /** Returns its value as a label, if it holds that and nothing else; or else null. */
    public String plainValue() {
        if (children.isEmpty() && attributes.isEmpty()) {
            return text;
        }
        if (!text.isEmpty() || children.size() + attributes.size() > 1) {
            return null;
        }
        if (children.isEmpty()) {
            return attributes.get("value");
        }
        return isValue(children.get(0).name) ? children.get(0).plainValue() : null;
    }

    /** Tells whether a child or an attribute of this name holds the value of a label. */
    public static boolean isValue(String partName) {
        return partName.equals("text") || partName.equals("value");
    }

    /** Locates a message at this element. */
    public Diagnostic diagnostic(String message) {
        return new Diagnostic(file, position.line(), position.column(), message);
    }

    /** Locates an error at this element. */
    public InputException error(String message) {
        return new InputException(diagnostic(message));
    }
}
