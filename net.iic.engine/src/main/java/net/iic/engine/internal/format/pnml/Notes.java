package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Limits;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.internal.format.xml.Elements;

/** Decides about the parts of a net that we do not represent: harmless, worth one warning, or a reason to refuse. */
final class Notes {
    /** Drawing, documentation, rates and analysis settings: none of them changes which markings can be reached. */
    private static final Set<String> HARMLESS = Set.of("graphics", "toolspecific", "name", "description", "comment",
            "label", "labels", "note", "orientation", "rate", "infiniteServer", "tagged", "arcpath", "token",
            "tokenclass", "definition", "stategroup", "finalmarkings", "finalMarking", "finalmarking", "rateParameter",
            "rateparameter", "query", "queries", "k-bound", "feature", "size", "position");
    /** The attributes of nodes and arcs that the parser reads, or that are harmless. */
    private static final Set<String> ATTRIBUTES = Set.of("", "id", "name", "source", "target", "type", "inscription",
            "weight", "initialMarking", "marking", "capacity", "invariant", "urgent", "priority", "player", "xmlns",
            "displayName", "invisible", "infiniteServer", "angle", "x", "y", "positionX", "positionY", "nameOffsetX",
            "nameOffsetY", "markingOffsetX", "markingOffsetY");
    private static final Set<String> COLOURED = Set.of("declaration", "declarations", "hlinitialMarking",
            "hlinscription", "condition");
    private static final Set<String> NODES = Set.of("place", "transition", "arc", "net");

    private final Elements xml;
    private final Warnings warnings = new Warnings();
    private final Set<String> said = new HashSet<>();
    private final Map<String, String> firstValues = new HashMap<>();

    Notes(Elements xml) {
        this.xml = xml;
    }

    /** Reads an element that the parser has no use for. */
    void unused() throws IOException, InputException {
        String name = xml.name();
        if (HARMLESS.contains(name)) {
            xml.skip();
            return;
        }
        if (COLOURED.contains(name)) {
            throw xml.coloured("it has <" + name + ">");
        }
        if (xml.attribute("source") != null && xml.attribute("target") != null) {
            throw xml.error("IIC does not know arcs of the kind <" + name + ">");
        }
        once(name, "IIC does not know <" + name + "> and ignores it, here and elsewhere in the net");
        for (int level = xml.depth(); xml.depth() >= level;) {
            if (xml.nextChild() && NODES.contains(xml.name()) && xml.attribute("id") != null) {
                throw xml.error("IIC cannot tell what a <" + xml.name() + "> inside <" + name + "> means");
            }
        }
    }

    /** Looks for attributes that we do not know on the node or arc that has just started. */
    void attributes() throws InputException {
        for (String name : xml.attributeNames()) {
            if (ATTRIBUTES.contains(name)) {
                continue;
            }
            String value = xml.attribute(name);
            if (xml.attribute("source") != null && name.matches("(?i).*(type|kind|nature|inhibit|reset|read|test).*")
                    && !value.matches("(?i)false|normal|0|")) {
                throw xml.error("IIC does not know arcs with " + name + "=" + Texts.quote(value)
                        + "; write <type value=\"...\"/>");
            }
            once("@" + name, "IIC does not know the attribute '" + name + "' and ignores it, here and elsewhere");
        }
    }

    /** Notes a transition's rank; ranks restrict firing only if they differ. */
    void priority(String kind, String value) {
        String first = firstValues.putIfAbsent(kind, value);
        if (first != null && !first.equals(value)) {
            once(kind, "the transitions differ in <" + kind + ">, and IIC ignores such priorities: "
                    + "a proof holds with them too, but a trace may not");
        }
    }

    void time(String constraint) {
        once("time", "IIC ignores time, such as " + Texts.quote(constraint)
                + ": a proof holds for the timed net too, but a trace may not");
    }

    void once(String topic, String message) {
        if (said.size() <= Limits.WARNINGS && said.add(topic)) {
            warnings.addCaveat(xml.diagnostic(xml.position(), message));
        }
    }

    Warnings warnings() {
        return warnings;
    }
}
