package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.util.List;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.internal.format.xml.Elements;

/** Reads the value of a label: an attribute {@code value}, its own text, or that of a child like {@code <text>}. */
final class Labels {
    private final Elements xml;

    Labels(Elements xml) {
        this.xml = xml;
    }

    /**
     * Reads a label that bears on the net's behaviour to its end. The value is empty if there is none.
     *
     * @param extras takes the label's other attributes and its tool-specific parts
     */
    String value(List<Element> extras) throws IOException, InputException {
        String found = "";
        for (int index = 0; index < xml.attributeNames().length; index++) {
            if (Element.isValue(xml.attributeNames()[index])) {
                found = only(found, xml.attributeValue(index).strip());
            } else {
                // In <type name="inhibitor"/> the name is what the label says.
                Element attribute = xml.attributeAsElement(index);
                extras.add(attribute.name().equals("name") ? attribute.withText(xml.name(), attribute.text())
                        : attribute);
            }
        }
        while (xml.nextChildAfterText()) {
            found = only(found, xml.text());
            switch (xml.name()) {
                case "text", "value", "token" -> found = only(found, value(extras));
                case "graphics", "offset", "position", "font" -> xml.skip();
                case "toolspecific" -> extras.add(xml.tree());
                case "structure" -> throw xml.error(Messages.coloured("a label has a <structure>"));
                default -> throw xml.error("cannot tell what <" + xml.name() + "> means inside a label");
            }
        }
        return only(found, xml.text());
    }

    /** Reads a label that means nothing to the net's behaviour to its end, and returns its first value. */
    String caption() throws IOException, InputException {
        String found = xml.attributeNames().length == 0 ? ""
                : xml.attribute("value", xml.attribute("text", "")).strip();
        while (xml.nextChildAfterText()) {
            found = found.isEmpty() ? xml.text() : found;
            if (found.isEmpty() && Element.isValue(xml.name())) {
                found = caption();
            } else {
                xml.skip();
            }
        }
        return found.isEmpty() ? xml.text() : found;
    }

    /** Reads a {@code <graphics>} to its end, and returns its position or null. */
    Point position() throws IOException, InputException {
        Point point = null;
        while (xml.nextChild()) {
            if (xml.name().equals("position")) {
                point = Numbers.point(xml.attribute("x"), xml.attribute("y"));
            }
            xml.skip();
        }
        return point;
    }

    private String only(String one, String other) throws InputException {
        if (!one.isEmpty() && !other.isEmpty() && !one.equals(other)) {
            throw xml.error("the label has two values, " + Texts.quote(one) + " and " + Texts.quote(other));
        }
        return one.isEmpty() ? other : one;
    }
}
