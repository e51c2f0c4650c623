package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.graph.Extras;
import net.iic.engine.internal.format.graph.Topic;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.internal.format.xml.Elements;

/**
 * Judges the parts of transitions and of the net itself that have not been read. Most can only keep a transition from
 * firing, and get a warning; those that could hold nodes, tokens or arcs are refused.
 */
final class Notes {
    private static final List<String> HARMLESS_IN_A_NET = List.of("graphics", "name", "description", "comment", "label",
            "labels", "note", "token", "tokenclass", "definition", "stategroup", "finalmarkings", "finalMarking",
            "finalmarking", "rateParameter", "rateparameter", "query", "queries", "k-bound", "feature", "size",
            "position");
    private static final List<String> COLOURLESS = List.of("declaration", "declarations", "structure", "text",
            "namedsort", "dot", "graphics", "offset");
    private static final List<String> NODES = List.of("place", "transition", "arc", "net");
    private static final List<String> ALL_ARCS = List.of("", "and", "normal", "single");
    private static final List<String> MEMORYLESS = List.of("", "exponential", "immediate", "undefined");

    private final Elements xml;
    private final Warnings warnings = new Warnings();
    /** For each way to rank transitions, the rank of the first that has one, and the number that have one. */
    private final Map<String, Element> firstRanks = new HashMap<>();
    private final Map<String, Integer> ranked = new HashMap<>();

    Notes(Elements xml) {
        this.xml = xml;
    }

    /** Reads an element of a net or a page that is no node and no arc. */
    void inNet() throws IOException, InputException {
        String name = xml.name();
        if (HARMLESS_IN_A_NET.contains(name)) {
            xml.skip();
        } else if (name.equals("toolspecific")) {
            toolPartOfNet();
        } else if (name.equals("declaration") || name.equals("declarations")) {
            declaration(xml.tree());
        } else if (name.equals("tokencolors")) {
            throw xml.error(Messages.coloured("it has <" + name + ">"));
        } else if (xml.attribute("source") != null && xml.attribute("target") != null) {
            throw xml.error("IIC does not know arcs of the kind <" + name + ">");
        } else {
            Element element = xml.tree();
            String type = element.attributes().getOrDefault("xsi:type", element.attribute("type"));
            if (name.equals("instance") || Topic.of(name) == Topic.TOKENS && !name.startsWith("final")
                    || NODES.contains(type.substring(type.indexOf(':') + 1).toLowerCase(Locale.ROOT))) {
                throw element.error("IIC cannot tell what <" + name + "> means here: it could hold nodes or tokens");
            }
            requireNoNodes(element, name);
            unknown(element, "<" + name + ">");
        }
    }

    /** Such a part can be most of a file, so it is only scanned for names. */
    private void toolPartOfNet() throws IOException, InputException {
        for (int level = xml.depth(); xml.depth() >= level;) {
            String name = xml.nextChild() ? xml.name().toLowerCase(Locale.ROOT) : "";
            boolean arc = name.contains("inhibit") || name.contains("resetarc") || name.contains("readarc");
            if (name.startsWith("final")) {
                xml.skip();
            } else if (name.equals("marking") || name.equals("tokens")) {
                once(name, Messages.unknown("<" + xml.name() + ">"));
            } else if (arc || name.contains("priorit") || name.startsWith("initialmarking")) {
                Element element = xml.tree();
                String value = element.plainValue();
                if (value != null && List.of("", "false", "0").contains(value)) {
                    continue;
                }
                if (!name.contains("priorit")) {
                    throw element.error("IIC does not know what <" + element.name() + "> means inside <toolspecific>, "
                            + "and it could be " + (arc ? "an arc" : "tokens"));
                }
                once("priority", element, Messages.priorities("the net has <" + element.name() + ">"));
            }
        }
    }

    /**
     * Editors leave sorts and variables in nets that use none. A node that does use one of the standard's declarations
     * says so in a label, and is refused for that; how a declaration in free text is used cannot be told.
     */
    private void declaration(Element declaration) throws InputException {
        if (declaration.child("structure") == null) {
            requireNoColours(declaration);
        } else if (declaresColours(declaration)) {
            once("declaration", declaration, "the net declares colours, but no place or arc names one, so IIC reads "
                    + "all its tokens as plain ones");
        }
    }

    static void requireNoColours(Element declaration) throws InputException {
        if (declaresColours(declaration)) {
            throw declaration.error(Messages.coloured("it has a <declaration>"));
        }
    }

    /** Some tools write an empty declaration, or one of the plain token's sort, into every net. */
    private static boolean declaresColours(Element part) {
        boolean found = !part.text().isEmpty() || !COLOURLESS.contains(part.name());
        for (Element child : part.children()) {
            found |= declaresColours(child);
        }
        return found;
    }

    private static void requireNoNodes(Element element, String outermost) throws InputException {
        for (Element child : element.children()) {
            if (NODES.contains(child.name()) && child.attributes().containsKey("id")
                    || child.attributes().containsKey("source") && child.attributes().containsKey("target")) {
                throw child.error("IIC cannot tell what a <" + child.name() + "> inside <" + outermost + "> means");
            }
            requireNoNodes(child, outermost);
        }
    }

    /** Judges an element or attribute of a transition. */
    void inTransition(String id, Element part) throws InputException {
        if (part.name().equals("condition") && part.child("structure") != null) {
            throw part.error(Messages.coloured("it has <condition>"));
        }
        requireNoNodes(part, part.name());
        if (part.name().equals("toolspecific")) {
            inToolPart(id, part);
        } else if (!isKnownInTransition(id, part) && !part.name().startsWith("xmlns")) {
            Topic topic = Topic.of(part.name());
            if (topic != Topic.IRRELEVANT && topic != Topic.REMARK && topic != Topic.WEIGHT) {
                unknown(part, "<" + part.name() + ">");
            }
        }
    }

    private void inToolPart(String id, Element part) throws InputException {
        for (Map.Entry<String, String> attribute : part.attributes().entrySet()) {
            if (!attribute.getKey().equals("type")) {
                isKnownInTransition(id, part.withText(attribute.getKey(), attribute.getValue()));
            }
        }
        for (Element child : part.children()) {
            // A tool's own <type> or <delay> is mostly about its simulation, and WoPeD writes times into every net.
            if (child.name().equals("type") ? !isChoice(child) : child.name().equals("delay")) {
                continue;
            }
            if (!isKnownInTransition(id, child)) {
                inToolPart(id, child);
            }
        }
    }

    private static boolean isChoice(Element type) {
        return List.of("or", "xor").contains(String.valueOf(type.plainValue()).toLowerCase(Locale.ROOT));
    }

    private boolean isKnownInTransition(String id, Element part) throws InputException {
        String name = Extras.nameOf(part);
        String value = name.equals(part.name()) ? valueOf(part) : part.attributes().getOrDefault("value", part.text());
        String word = value.toLowerCase(Locale.ROOT);
        switch (name.toLowerCase(Locale.ROOT)) {
            case "priority" -> rank(part, "priority", value.equals("0") ? "" : value);
            case "timed", "immediate" -> rank(part, name, word.equals("false") ? "" : word);
            case "distributiontype" -> {
                rank(part, name, word.equals("immediate") ? word : "");
                timeIf(!MEMORYLESS.contains(word), part, value);
            }
            case "urgent" -> timeIf(word.equals("true"), part, "urgent");
            case "delay", "interval", "eft", "lft" -> timeIf(true, part, "<" + name + ">");
            case "type", "splittype", "jointype", "split", "join" -> requireAllArcs(id, part, value);
            case "guard", "condition" -> {
                if (!word.equals("true") && (!value.isEmpty() || part.plainValue() == null)) {
                    once("guard", part, Messages.restriction("the " + name + "s of transitions"));
                }
            }
            case "inhibitor", "inhibitors", "inhibitorarcs" -> {
                if (!word.equals("false") && !"".equals(part.plainValue())) {
                    once("inhibitor", part, Messages.restriction("inhibitors that are no arcs"));
                }
            }
            case "send", "receive", "synchronize" -> once("interface", part,
                    Messages.restriction("the messages that transitions exchange with other nets"));
            case "reset", "resets", "resetarcs", "cancel", "cancellationset", "removestokens" -> {
                if (!word.equals("false") && !"".equals(part.plainValue())) {
                    throw part.error("IIC does not know what " + Texts.quote(name) + " means in transition "
                            + Texts.quote(id) + ", and it could remove tokens; draw reset arcs instead");
                }
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    private static String valueOf(Element label) {
        for (Element child : label.children()) {
            if (Element.isValue(child.name())) {
                return child.text();
            }
        }
        return label.attributes().getOrDefault("value", label.attributes().getOrDefault("code", label.text())).strip();
    }

    /** The transitions of YAWL and Yasper can choose among their arcs. */
    private void requireAllArcs(String id, Element part, String type) throws InputException {
        String word = type.toLowerCase(Locale.ROOT);
        if (List.of("immediate", "timed", "stochastic", "exponential").contains(word)) {
            rank(part, "type", word.equals("immediate") ? word : "");
        } else if (!ALL_ARCS.contains(word) && !List.of("transition", "default", "false", "none").contains(word)) {
            throw part.error("transition " + Texts.quote(id) + " has the <" + part.name() + "> " + Texts.quote(type)
                    + ", which a place/transition net cannot represent: its transitions use all their arcs");
        }
    }

    /** Notes a transition's rank, which is empty for the default. Ranks restrict firing only if they differ. */
    private void rank(Element part, String kind, String rank) {
        if (!rank.isEmpty()) {
            Element first = firstRanks.putIfAbsent(kind, part.withText(kind, rank));
            ranked.put(kind, ranked.getOrDefault(kind, 0) + 1);
            if (first != null && !first.text().equals(rank)) {
                differ(part, kind);
            }
        }
    }

    private void differ(Element part, String kind) {
        once("priority", part, Messages.priorities("the transitions differ in <" + kind + ">"));
    }

    /** Returns the warnings about a net that has been read to its end. */
    Warnings finish(int transitions) {
        for (Element first : firstRanks.values()) {
            if (ranked.get(first.name()) != transitions) {
                differ(first, first.name());
            }
        }
        return warnings;
    }

    private void timeIf(boolean timed, Element part, String example) {
        if (timed) {
            once("time", part, Messages.time(example));
        }
    }

    private void unknown(Element part, String name) {
        once(name, part, Messages.unknown(name));
    }

    private void once(String topic, Element part, String message) {
        warnings.addCaveatOnce(topic, part.diagnostic(message));
    }

    /** Adds a caveat at the tag that was read last, unless there is one on the topic. */
    void once(String topic, String message) {
        warnings.addCaveatOnce(topic, xml.diagnostic(xml.position(), message));
    }

    Warnings warnings() {
        return warnings;
    }
}
