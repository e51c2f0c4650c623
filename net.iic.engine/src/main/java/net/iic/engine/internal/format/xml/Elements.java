package net.iic.engine.internal.format.xml;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;

import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;

/**
 * Walks the elements of an XML document, without regard to namespaces. Whoever is handed an element reads it to its
 * end: by {@link #nextChild()} until that is false, by {@link #value()}, or by {@link #skip()}.
 */
public final class Elements {
    private static final List<String> VALUES = List.of("text", "value", "token");
    private static final List<String> DECORATIONS = List.of("graphics", "toolspecific", "offset", "position", "font");

    private final String file;
    private final XmlText text;
    private final XMLStreamReader xml;
    /** Those of the current element, fetched from the parser when the first one is asked for. */
    private String[] attributeNames;
    private int depth;
    private boolean broken;

    public Elements(Source source, String root) throws IOException, InputException {
        file = source.name();
        text = new XmlText(file, source.text());
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        // Newer JDKs count even &lt; against tight limits. There are no other entities, and the depth is limited here.
        for (String limit : List.of("maxElementDepth", "maxGeneralEntitySizeLimit", "totalEntitySizeLimit")) {
            factory.setProperty("http://www.oracle.com/xml/jaxp/properties/".concat(limit), 0);
        }
        try {
            xml = factory.createXMLStreamReader(text);
        } catch (XMLStreamException malformed) {
            throw explain(malformed);
        }
    }

    /** Moves to the next child of the open element; or to that element's end, and returns false. */
    public boolean nextChild() throws IOException, InputException {
        int event = next();
        while (event != XMLStreamConstants.START_ELEMENT && event != XMLStreamConstants.END_ELEMENT
                && event != XMLStreamConstants.END_DOCUMENT) {
            event = next();
        }
        return event == XMLStreamConstants.START_ELEMENT;
    }

    /** Moves to the end of the open element. */
    public void skip() throws IOException, InputException {
        leaveTo(depth - 1);
    }

    /** Moves on until only so many elements are open. */
    public void leaveTo(int level) throws IOException, InputException {
        while (depth > level) {
            next();
        }
    }

    public int depth() {
        return depth;
    }

    /** Tells whether the XML itself was at fault, so that nothing more can be read. */
    public boolean isBroken() {
        return broken;
    }

    public String name() {
        String name = xml.getLocalName();
        return name.substring(name.indexOf(':') + 1);
    }

    /** Returns an attribute of the element that has just started, or null. */
    public String attribute(String name) throws InputException {
        String[] names = attributeNames();
        for (int index = 0; index < names.length; index++) {
            if (name.equals(names[index])) {
                String value = xml.getAttributeValue(index);
                requireShort(value.length());
                return value;
            }
        }
        return null;
    }

    /** Returns the names of the attributes, in an array that stays ours. One with a prefix has the empty name. */
    public String[] attributeNames() {
        if (attributeNames == null) {
            attributeNames = new String[xml.getAttributeCount()];
            for (int index = 0; index < attributeNames.length; index++) {
                String prefix = xml.getAttributePrefix(index);
                attributeNames[index] = prefix == null || prefix.isEmpty() ? xml.getAttributeLocalName(index) : "";
            }
        }
        return attributeNames;
    }

    public String requiredAttribute(String name) throws InputException {
        String value = attribute(name);
        if (value == null) {
            throw error("<" + name() + "> needs the attribute '" + name + "'");
        }
        return value;
    }

    /**
     * Reads a label to its end, and returns its value: an attribute {@code value}, its own text, or that of a child
     * like {@code <text>} or {@code <value>}. It is empty if there is none.
     */
    public String value() throws IOException, InputException {
        return value(true);
    }

    /** Like {@link #value()}, for a label that means nothing to the net, so that it may hold anything else too. */
    public String caption() throws IOException, InputException {
        return value(false);
    }

    private String value(boolean strict) throws IOException, InputException {
        String attribute = attribute("value");
        String found = attribute == null ? "" : attribute.strip();
        StringBuilder own = new StringBuilder();
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                String child = name();
                if (VALUES.contains(child)) {
                    found = only(found, value(strict), strict);
                } else if (!strict || DECORATIONS.contains(child)) {
                    skip();
                } else {
                    throw child.equals("structure") ? coloured("a label has a <structure>")
                            : error("cannot tell what <" + child + "> means inside a label");
                }
            } else if (xml.isCharacters() && !(own.isEmpty() && xml.isWhiteSpace())) {
                requireShort(own.length() + xml.getTextLength());
                own.append(xml.getTextCharacters(), xml.getTextStart(), xml.getTextLength());
            }
        }
        return own.isEmpty() ? found : only(found, own.toString().strip(), strict);
    }

    private String only(String one, String other, boolean strict) throws InputException {
        if (strict && !one.isEmpty() && !other.isEmpty() && !one.equals(other)) {
            throw error("the label has two values, " + Texts.quote(one) + " and " + Texts.quote(other));
        }
        return one.isEmpty() ? other : one;
    }

    /** Reads an element to its end, and returns one of the words if a name, attribute or text in it is that word. */
    public String search(List<String> words) throws IOException, InputException {
        String found = null;
        for (int level = depth; depth >= level; next()) {
            if (xml.isStartElement()) {
                found = match(words, name(), found);
                for (int index = 0; index < xml.getAttributeCount(); index++) {
                    found = match(words, xml.getAttributeValue(index), found);
                }
            } else if (xml.isCharacters() && !xml.isWhiteSpace()) {
                found = match(words, xml.getText(), found);
            }
        }
        return found;
    }

    private static String match(List<String> words, String candidate, String otherwise) {
        String word = candidate.strip().toLowerCase(Locale.ROOT);
        return words.contains(word) ? word : otherwise;
    }

    private void requireShort(int length) throws InputException {
        if (length > Limits.NAME_LENGTH) {
            throw error("the text is longer than the limit of " + Limits.NAME_LENGTH + " characters");
        }
    }

    private int next() throws IOException, InputException {
        int event;
        attributeNames = null;
        try {
            event = xml.next();
        } catch (XMLStreamException malformed) {
            throw explain(malformed);
        }
        if (event == XMLStreamConstants.END_ELEMENT) {
            depth--;
        } else if (event == XMLStreamConstants.END_DOCUMENT) {
            text.rethrowFailure();
        } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > Limits.DEPTH) {
            broken = true;
            throw error("the elements are nested deeper than the limit of " + Limits.DEPTH);
        }
        return event;
    }

    private InputException explain(XMLStreamException malformed) throws IOException {
        broken = true;
        text.rethrowFailure();
        String message = String.valueOf(malformed.getMessage()).replaceFirst("(?s)^ParseError.*?Message: ", "");
        Position position = malformed.getLocation() == null ? new Position(1, 1) : position(malformed.getLocation());
        return error(position, "this is not well-formed XML: " + message);
    }

    /** Returns where the tag that was read last ends. */
    public Position position() {
        return position(xml.getLocation());
    }

    private static Position position(Location location) {
        return new Position(Math.max(1, location.getLineNumber()), Math.max(1, location.getColumnNumber() - 1));
    }

    public Diagnostic diagnostic(Position position, String message) {
        return new Diagnostic(file, position.line(), position.column(), message);
    }

    public InputException error(Position position, String message) {
        return new InputException(diagnostic(position, message));
    }

    public InputException error(String message) {
        return error(position(), message);
    }

    public InputException coloured(String evidence) {
        return error("this is a coloured net (" + evidence + "), and IIC reads only place/transition nets: "
                + "unfold it first");
    }

    /** Reads an element to its end, and returns all of it. */
    public Element tree() throws IOException, InputException {
        String name = name();
        Position position = position();
        StringBuilder own = new StringBuilder();
        List<Element> children = new java.util.ArrayList<>();
        for (int event = next(); event != XMLStreamConstants.END_ELEMENT; event = next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                children.add(tree());
            } else if (xml.isCharacters()) {
                own.append(xml.getText());
            }
        }
        return new Element(name, java.util.Map.of(), own.toString().strip(), children, file, position);
    }
}
