package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.internal.format.xml.Elements;
import net.iic.engine.model.Place;

/** Reads places, as any tool spells them. */
final class PlaceParser extends ElementParser {
    private static final List<String> PLAIN_TYPES = List.of("", "normal", "regular", "discrete", "place", "channel",
            "store", "start", "finish");

    private String label;
    private long capacity;
    private long most;
    private Point point;

    PlaceParser(Elements xml, Counts counts, Notes notes) {
        super(xml, counts, notes);
    }

    /** Reads the place that has just started; {@code depth} counts the subprocesses around it. */
    void read(Graph graph, int depth) throws IOException, InputException {
        Position position = xml.position();
        int idIndex = xml.requiredAttribute("id");
        String id = xml.attributeValue(idIndex);
        int node = graph.node(idIndex);
        label = "";
        capacity = Counts.ABSENT;
        most = 0;
        point = null;
        readParts(xml.attributeNames().length > 1);
        long least = Math.max(count, 0);
        judgeUnread(false, least);
        Place place = new Place(id, label.isEmpty() || label.equals(id) ? id : label, least, Math.max(least, most));
        graph.addPlace(node, place, capacity, point, depth, position);
    }

    /** Reads the rest of a reference to a place. */
    void readReference() throws IOException, InputException {
        for (int index = 0; index < xml.attributeNames().length; index++) {
            if (!xml.attributeNames()[index].equals("ref")) {
                unread.add(xml.attributeAsElement(index));
            }
        }
        unread.addAll(xml.tree().children());
        judgeUnread(false, 0);
    }

    @Override
    protected boolean attribute(String name, int index) throws InputException {
        switch (name) {
            case "id", "positionY" -> { }
            case "name" -> label = xml.attributeValue(index);
            case "initialMarking", "marking" -> state(xml.attributeValue(index));
            case "capacity" -> limit(xml.attributeValue(index));
            case "type" -> requirePlain(xml.attributeValue(index));
            case "positionX" -> point = Numbers.point(xml.attributeValue(index), xml.attribute("positionY"));
            case "invariant" -> {
                if (!xml.attributeValue(index).replace(" ", "").equals("<inf")) {
                    notes.once("time", Messages.time(xml.attributeValue(index)));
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
            case "name", "placeName" -> label = labels.caption();
            case "graphics" -> point = labels.position();
            case "initialMarking", "initialmarking", "marking" -> state(labels.value(unread));
            case "capacity", "initialCapacity" -> limit(labels.value(unread));
            case "type" -> requirePlain(labels.value(unread));
            case "hlinitialMarking" -> throw xml.error(Messages.coloured("it has <" + name + ">"));
            case "toolspecific" -> toolPart(xml.tree());
            default -> {
                return false;
            }
        }
        return true;
    }

    @Override
    protected void state(long number) throws InputException {
        count = counts.agreed(count, number, "initial markings");
    }

    private void limit(String text) throws InputException {
        capacity = counts.agreed(capacity, counts.capacity(text), "capacities");
    }

    private void requirePlain(String type) throws InputException {
        if (!PLAIN_TYPES.contains(type.toLowerCase(Locale.ROOT))) {
            throw xml.error("IIC does not know places of the type " + Texts.quote(type)
                    + "; it reads neither coloured nor continuous nets");
        }
    }

    private void toolPart(Element part) throws InputException {
        for (String text : takeValues(part, "capacity")) {
            limit(text);
        }
        if (part.attribute("tool").equals(PnmlWriter.TOOL)) {
            if (!part.attribute("version").equals(PnmlWriter.VERSION)) {
                throw part.error("this file was written by a newer version of IIC");
            }
            for (String text : takeValues(part, PnmlWriter.MOST)) {
                most = Math.max(most, text.equals(PnmlWriter.ANY) ? Place.ANY : counts.of(text));
            }
        } else if (part.attribute("tool").equals("PNE")) {
            // This editor's places are for control, jobs, output or resources; but those for input make tokens.
            for (String type : takeValues(part, "type")) {
                requirePlain(List.of("C", "J", "O", "R").contains(type) ? "" : type);
            }
        }
        unread.add(part);
    }
}
