package net.iic.engine.internal.format.xml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Source;

/**
 * Walks the elements of an XML document, without regard to namespaces. Whoever is handed an element reads it to its
 * end: by {@link #nextChild()} until that is false, by {@link #tree()}, or by {@link #skip()}.
 */
public final class Elements {
    private final String file;
    private final TagScanner tags;

    /** Opens the source, and moves to its root element. {@code root} is the name that a message says is expected. */
    public Elements(Source source, String root) throws IOException, InputException {
        file = source.name();
        tags = new TagScanner(file, source.utf8());
        if (!nextChild()) {
            throw error("expected <" + root + ">, but the file has no XML element");
        }
    }

    /** Moves to the next child of the open element; or to that element's end, and returns false. */
    public boolean nextChild() throws IOException, InputException {
        return tags.next(false) == TagScanner.START;
    }

    /** Like {@link #nextChild()}, and keeps what it passes for {@link #text()}. */
    public boolean nextChildAfterText() throws IOException, InputException {
        return tags.next(true) == TagScanner.START;
    }

    /** Returns the text that {@link #nextChildAfterText()} has passed, without blanks around it. */
    public String text() throws InputException {
        return tags.passedText() ? requireShort(tags.text().strip()) : "";
    }

    private String requireShort(String text) throws InputException {
        if (text.length() > Limits.NAME_LENGTH) {
            throw error(Limits.TOO_LONG);
        }
        return text;
    }

    /** Moves to the end of the open element. */
    public void skip() throws IOException, InputException {
        leaveTo(tags.depth() - 1);
    }

    /** Moves on until only so many elements are open. */
    public void leaveTo(int level) throws IOException, InputException {
        while (tags.depth() > level) {
            tags.next(false);
        }
    }

    /** Reads what follows the root element, so that damage there is noticed. */
    public void finish() throws IOException, InputException {
        tags.next(false);
    }

    /** Reads the element that has just started to its end, and returns all of it. */
    public Element tree() throws IOException, InputException {
        String name = name();
        Position position = position();
        Map<String, String> attributes = attributeNames().length == 0 ? Map.of() : new LinkedHashMap<>();
        for (int index = 0; index < attributeNames().length; index++) {
            attributes.put(attributeNames()[index], tags.attributeValue(index));
        }
        List<Element> children = new ArrayList<>(0);
        StringBuilder own = new StringBuilder(0);
        while (nextChildAfterText()) {
            own.append(tags.text());
            children.add(tree());
        }
        return new Element(name, attributes, own.append(tags.text()).toString().strip(), children, file, position);
    }

    /** Returns the number of open elements. */
    public int depth() {
        return tags.depth();
    }

    /** Tells whether more than blanks stood before the tag that was read last. */
    public boolean passedText() {
        return tags.passedText();
    }

    /** Tells whether the XML itself was at fault, so that nothing more can be read. */
    public boolean isBroken() {
        return tags.isBroken();
    }

    /** Returns the name of the open element, without its prefix. */
    public String name() {
        return tags.elementName();
    }

    /**
     * Returns the names of the attributes of the element that has just started, with their prefixes. The array must not
     * be changed; tags that are written alike mostly give the very same one.
     */
    public String[] attributeNames() {
        return tags.attributeNames();
    }

    /** Returns the value of one of them. */
    public String attributeValue(int index) throws InputException {
        return requireShort(tags.attributeValue(index));
    }

    /** Returns the number of the id that one of them holds. */
    public int attributeAsId(int index, Ids ids) throws InputException {
        int number = tags.attributeAsId(index, ids);
        return number >= 0 ? number : ids.numberOf(attributeValue(index));
    }

    /** Returns an attribute of the element that has just started, or null. */
    public String attribute(String name) throws InputException {
        int index = indexOf(name);
        return index < 0 ? null : attributeValue(index);
    }

    private int indexOf(String name) {
        String[] names = tags.attributeNames();
        int index = names.length - 1;
        while (index >= 0 && !name.equals(names[index])) {
            index--;
        }
        return index;
    }

    /** Returns an attribute of the element that has just started, or {@code absent}. */
    public String attribute(String name, String absent) throws InputException {
        String value = attribute(name);
        return value == null ? absent : value;
    }

    /** Returns the index of an attribute that the element that has just started must have. */
    public int requiredAttribute(String name) throws InputException {
        int index = indexOf(name);
        if (index < 0) {
            throw error("<" + name() + "> needs the attribute '" + name + "'");
        }
        return index;
    }

    /** Returns an attribute of the element that has just started as an element with that text. */
    public Element attributeAsElement(int index) throws InputException {
        return new Element(attributeNames()[index], Map.of(), attributeValue(index).strip(), List.of(), file,
                position());
    }

    /** Returns what messages call the document. */
    public String file() {
        return file;
    }

    /** Returns the line of {@link #position()}, without making an object. */
    public int line() {
        return tags.line();
    }

    /** Returns the column of {@link #position()}. */
    public int column() {
        return tags.column();
    }

    /** Returns where the tag that was read last ends. */
    public Position position() {
        return new Position(tags.line(), tags.column());
    }

    /** Locates a message. */
    public Diagnostic diagnostic(Position position, String message) {
        return new Diagnostic(file, position.line(), position.column(), message);
    }

    /** Locates an error. */
    public InputException error(Position position, String message) {
        return new InputException(diagnostic(position, message));
    }

    /** Locates an error at the tag that was read last. */
    public InputException error(String message) {
        return error(position(), message);
    }
}
