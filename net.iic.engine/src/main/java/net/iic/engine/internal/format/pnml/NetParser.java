package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.util.List;
import java.util.Locale;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.graph.NetBuilder;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Elements;

/** Reads one {@code <net>}, with its pages and subprocesses, into a {@link Graph}. */
final class NetParser {
    private final Elements xml;
    private final boolean expandSubprocesses;
    private final Graph graph;
    private final Notes notes;
    private final Labels labels;
    private final PlaceParser places;
    private final ArcParser arcs;
    private String id = "";
    private String name = "";
    private int subprocessDepth;
    private int transitions;
    private int pages;

    NetParser(Elements xml, boolean expandSubprocesses) {
        this.xml = xml;
        this.expandSubprocesses = expandSubprocesses;
        graph = new Graph(xml);
        notes = new Notes(xml);
        labels = new Labels(xml);
        Counts counts = new Counts(xml);
        places = new PlaceParser(xml, counts, notes);
        arcs = new ArcParser(xml, counts, notes);
    }

    String id() {
        return id;
    }

    String name() {
        return name.isEmpty() ? id : name;
    }

    void parse() throws IOException, InputException {
        id = xml.attribute("id", "");
        String type = xml.attribute("type", "");
        for (String word : List.of("symmetricnet", "highlevel", "hlpn", "colo")) {
            if (type.substring(type.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT).contains(word)) {
                throw xml.error(Messages.coloured("its type is " + Texts.quote(type)));
            }
        }
        if (type.equals("RefNet")) {
            places.expectRenew();
            arcs.expectRenew();
        }
        while (xml.nextChild()) {
            if (xml.name().equals("name")) {
                name = labels.caption();
            } else {
                member(null, 0);
            }
        }
    }

    /** Joins the nodes by their arcs. */
    Parsed finish() throws InputException {
        NetBuilder net = graph.finish();
        return new Parsed(net.build(name()), notes.finish(transitions), net.drawing());
    }

    private void member(String pageId, int page) throws IOException, InputException {
        switch (xml.name()) {
            case "arc" -> arcs.read(graph, null);
            case "place" -> places.read(graph, subprocessDepth);
            case "transition" -> transition();
            case "inputArc", "outputArc" -> arcs.read(graph, ArcType.NORMAL);
            case "inhibitorArc" -> arcs.read(graph, ArcType.INHIBITOR);
            case "referencePlace", "referenceTransition" -> reference();
            case "page" -> members(xml.attribute("id"), page);
            case "net" -> subprocess(pageId, page);
            default -> notes.inNet();
        }
    }

    private void members(String pageId, int outerPage) throws IOException, InputException {
        int page = ++pages;
        graph.drawOn(page);
        while (xml.nextChild()) {
            member(pageId, page);
        }
        graph.drawOn(outerPage);
    }

    /** WoPeD refines a transition by a net on a page with the transition's id, and repeats the adjacent places. */
    private void subprocess(String pageId, int page) throws IOException, InputException {
        if (pageId == null || !graph.hasTransition(pageId)) {
            throw xml.error("IIC cannot tell what this net inside a net means: its page stands for no transition");
        }
        if (expandSubprocesses) {
            graph.removeTransition(pageId);
            subprocessDepth++;
            members(null, page);
            subprocessDepth--;
        } else {
            notes.once("subprocess " + pageId, "the subprocess " + Texts.quote(pageId) + " is read as one transition, "
                    + "without the net nested in it; --subprocesses puts that net in its place");
            xml.skip();
        }
    }

    private void transition() throws IOException, InputException {
        Position position = xml.position();
        int idIndex = xml.requiredAttribute("id");
        String key = xml.attributeValue(idIndex);
        int node = graph.node(idIndex);
        String label = "";
        Point point = null;
        for (int index = 0; index < xml.attributeNames().length; index++) {
            switch (xml.attributeNames()[index]) {
                case "id", "positionY" -> { }
                case "name" -> label = xml.attributeValue(index);
                case "positionX" -> point = Numbers.point(xml.attributeValue(index), xml.attribute("positionY"));
                default -> notes.inTransition(key, xml.attributeAsElement(index));
            }
        }
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "name", "transitionName" -> label = labels.caption();
                case "graphics" -> point = labels.position();
                default -> notes.inTransition(key, xml.tree());
            }
        }
        transitions++;
        graph.addTransition(node, key, label.isEmpty() || label.equals(key) ? key : label, point, position);
    }

    /** A reference stands for another node, so tokens of its own would have no meaning. */
    private void reference() throws IOException, InputException {
        String key = xml.attribute("id");
        boolean toPlace = xml.name().equals("referencePlace");
        graph.addReference(graph.node(xml.requiredAttribute("id")), graph.node(xml.requiredAttribute("ref")), toPlace,
                xml.position());
        if (toPlace) {
            places.readReference();
        }
        while (!toPlace && xml.nextChild()) {
            notes.inTransition(key, xml.tree());
        }
    }
}
