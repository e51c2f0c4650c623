package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.graph.Extras;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.internal.format.xml.Elements;

/** What the parsers of places and of arcs share: each reads one number, and must account for all else that it meets. */
abstract class ElementParser {
    protected final Elements xml;
    protected final Labels labels;
    protected final Counts counts;
    protected final Notes notes;
    /** The parts of the current element that have not been understood. */
    protected final List<Element> unread = new ArrayList<>();
    /** The tokens of the current place or the weight of the current arc, or {@link Counts#ABSENT}. */
    protected long count;

    private long blackTokens;
    private boolean renew;
    private Extras extras;

    ElementParser(Elements xml, Counts counts, Notes notes) {
        this.xml = xml;
        this.counts = counts;
        this.notes = notes;
        labels = new Labels(xml);
    }

    /** Says that the net is one of Renew's reference nets. */
    void expectRenew() {
        renew = true;
    }

    /** Reads the children of the element that has just started; and first its attributes, unless they are done. */
    protected final void readParts(boolean withAttributes) throws IOException, InputException {
        count = Counts.ABSENT;
        blackTokens = 0;
        for (int index = 0; withAttributes && index < xml.attributeNames().length; index++) {
            if (!attribute(xml.attributeNames()[index], index)) {
                unread.add(xml.attributeAsElement(index));
            }
        }
        while (nextChild()) {
            if (!child(xml.name())) {
                unread.add(xml.tree());
            }
        }
        if (blackTokens > 0) {
            state(blackTokens);
        }
    }

    private boolean nextChild() throws IOException, InputException {
        boolean found = xml.nextChildAfterText();
        if (xml.passedText() && Numbers.natural(xml.text()) != Numbers.NONE) {
            throw xml.error("IIC cannot tell what the number " + Texts.quote(xml.text()) + " means outside a label");
        }
        return found;
    }

    /** Reads an attribute, or returns false if it is not known. */
    protected abstract boolean attribute(String name, int index) throws InputException;

    /** Reads a child to its end; or leaves it alone, and returns false. */
    protected abstract boolean child(String name) throws IOException, InputException;

    /** Takes one of the element's statements of its number. */
    protected abstract void state(long number) throws InputException;

    /** Takes the text of such a statement. */
    protected final void state(String label) throws InputException {
        long number = counts.of(label);
        if (Counts.isBlackTokens(label)) {
            blackTokens += number;
            return;
        }
        if (renew && number >= 0) {
            notes.once("Renew", "IIC reads the number " + number + " as so many plain tokens, as Renew's "
                    + "place/transition formalism does; in its other formalisms that is one token with a value");
        }
        state(number);
    }

    /** Refuses the net unless all that is still unread is harmless. */
    protected final void judgeUnread(boolean arc, long number) throws InputException {
        if (!unread.isEmpty()) {
            extras = extras == null ? new Extras(notes.warnings()) : extras;
            extras.judge(unread, arc, number);
        }
    }

    /** Takes the children of a name that hold just a value out of a tool's part, and returns those values. */
    protected static List<String> takeValues(Element part, String name) {
        List<String> values = new ArrayList<>();
        for (int index = part.children().size() - 1; index >= 0; index--) {
            Element child = part.children().get(index);
            if (child.name().equals(name) && child.plainValue() != null) {
                values.add(part.children().remove(index).plainValue());
            }
        }
        return values;
    }
}
