package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.internal.format.xml.Elements;

/** Reads arcs, as any tool spells them. */
final class ArcParser extends ElementParser {
    /** The tools that keep the weight as {@code <weight>} in their own part. */
    private static final List<String> WEIGHING_TOOLS = List.of("Petri.NET", "ReConNet");
    /** What ReConNet inscribes on an arc that has no name. */
    private static final String NO_INSCRIPTION = "undefined";

    /** The attributes of the last arc, which the next one mostly repeats, and what has been found out about them. */
    private String[] attributeNames;
    private int sourceIndex;
    private int targetIndex;
    private boolean moreAttributes;

    private ArcType type;
    private String label;
    private boolean unnamed;

    ArcParser(Elements xml, Counts counts, Notes notes) {
        super(xml, counts, notes);
    }

    /** Reads the arc that has just started; {@code implied} is the type that its element stands for, or null. */
    void read(Graph graph, ArcType implied) throws IOException, InputException {
        if (xml.attributeNames() != attributeNames) {
            sourceIndex = xml.requiredAttribute("source");
            targetIndex = xml.requiredAttribute("target");
            attributeNames = xml.attributeNames();
            moreAttributes = attributeNames.length > (Arrays.asList(attributeNames).contains("id") ? 3 : 2);
        }
        int line = xml.line();
        int column = xml.column();
        int source = graph.node(sourceIndex);
        int target = graph.node(targetIndex);
        type = implied;
        label = null;
        unnamed = false;
        readParts(moreAttributes);
        if (count < 0 && (unnamed || label != null)) {
            doubtMissingWeight();
        }
        long weight = count < 0 ? 1 : count;
        judgeUnread(true, weight);
        graph.addArc(source, target, type == null ? ArcType.NORMAL : type, weight, line, column);
    }

    private void doubtMissingWeight() throws InputException {
        if (unnamed) {
            throw xml.error("the arc's <inscription> is " + Texts.quote(NO_INSCRIPTION) + ", and it has no weight");
        }
        if (Numbers.natural(label) > 1) {
            notes.once("arc name", "an arc is named " + label + " but has no <inscription>, so its weight is 1");
        }
    }

    @Override
    protected boolean attribute(String name, int index) throws InputException {
        switch (name) {
            case "id", "source", "target" -> { }
            case "type" -> type(xml.attributeValue(index));
            case "weight" -> state(xml.attributeValue(index));
            case "inscription" -> {
                // TAPAAL leaves a stale number here when there is a 'weight'.
                String text = withoutTime(xml.attributeValue(index));
                if (xml.attribute("weight", "").isEmpty()) {
                    state(text);
                } else {
                    counts.of(text);
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    protected boolean child(String name) throws IOException, InputException {
        switch (name) {
            case "inscription", "weight" -> inscription(labels.value(unread));
            case "graphics", "arcpath" -> xml.skip();
            case "type", "arctype", "arcType", "kind", "nature" -> type(labels.value(unread));
            case "name" -> label = labels.caption();
            case "hlinscription" -> throw xml.error(Messages.coloured("it has <" + name + ">"));
            case "toolspecific" -> toolPart(xml.tree());
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    protected void state(long number) throws InputException {
        count = counts.agreed(count, number, "weights");
    }

    private void inscription(String text) throws InputException {
        if (text.equals(NO_INSCRIPTION)) {
            unnamed = true;
        } else {
            state(withoutTime(text));
        }
    }

    private void toolPart(Element part) throws InputException {
        if (WEIGHING_TOOLS.contains(part.attribute("tool"))) {
            for (String text : takeValues(part, "weight")) {
                state(text);
            }
        }
        unread.add(part);
    }

    /** Returns an inscription, or nothing if it is one of TAPAAL's time intervals. */
    private String withoutTime(String text) throws InputException {
        if (text.equals("[0,inf)")) {
            return "";
        }
        if (text.contains("):") || text.contains("]:")) {
            throw xml.error("IIC reads TAPAAL's transport arcs only from a file with the extension .tapn");
        }
        if ((text.startsWith("[") || text.startsWith("(")) && text.matches(".\\s*\\w+\\s*,\\s*\\w+\\s*[])]")) {
            if (!text.replace(" ", "").equals("[0,inf)")) {
                notes.once("time", Messages.time(text));
            }
            return "";
        }
        return text;
    }

    private void type(String word) throws InputException {
        ArcType named = word.isEmpty() ? type : ArcType.called(word);
        if (named == null && !word.isEmpty()) {
            throw xml.error("IIC does not know arcs of the kind " + Texts.quote(word)
                    + "; it knows normal, read, inhibitor and reset arcs");
        }
        if (type != null && type != named) {
            throw xml.error("the arc is of two kinds");
        }
        type = named;
    }
}
