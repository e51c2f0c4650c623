package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Objects;

import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Elements;
import net.iic.engine.model.Place;

/** Reads one {@code <net>} into a {@link Graph}. All that differs between the tools' dialects is here. */
final class NetParser {
    private static final List<String> HIDDEN_KINDS = List.of("inhibitor", "reset", "transfer");

    private final Elements xml;
    private final boolean expandSubprocesses;
    private final Graph graph;
    private final Notes notes;
    private final Counts counts;
    private String id = "";
    private String name = "";
    private int subprocessDepth;

    NetParser(Elements xml, boolean expandSubprocesses) {
        this.xml = xml;
        this.expandSubprocesses = expandSubprocesses;
        graph = new Graph(xml);
        notes = new Notes(xml);
        counts = new Counts(xml);
    }

    String id() {
        return id;
    }

    String name() {
        return name.isEmpty() ? id : name;
    }

    void parse() throws IOException, InputException {
        id = attributeOr("id", "");
        String type = attributeOr("type", "");
        for (String word : List.of("symmetricnet", "highlevel", "hlpn", "colo")) {
            if (type.substring(type.lastIndexOf('/') + 1).toLowerCase(Locale.ROOT).contains(word)) {
                throw xml.coloured("its type is " + Texts.quote(type));
            }
        }
        while (xml.nextChild()) {
            if (xml.name().equals("name")) {
                name = xml.caption();
            } else {
                member(null);
            }
        }
    }

    /** Joins the nodes by their arcs. */
    Parsed finish() throws InputException {
        return new Parsed(graph.toNet(name()), List.of(), notes.warnings());
    }

    private void member(String page) throws IOException, InputException {
        switch (xml.name()) {
            case "place" -> place();
            case "transition" -> transition();
            case "arc" -> arc(null);
            case "inputArc", "outputArc" -> arc(ArcKind.NORMAL);
            case "inhibitorArc" -> arc(ArcKind.INHIBITOR);
            case "referencePlace", "referenceTransition" -> reference();
            case "page" -> members(xml.attribute("id"));
            case "net" -> subprocess(page);
            default -> notes.unused();
        }
    }

    private void members(String page) throws IOException, InputException {
        while (xml.nextChild()) {
            member(page);
        }
    }

    /** WoPeD refines a transition by a net on a page with the transition's id, and repeats the adjacent places. */
    private void subprocess(String page) throws IOException, InputException {
        if (page == null || !graph.hasTransition(page)) {
            throw xml.error("IIC cannot tell what this net inside a net means: its page stands for no transition");
        }
        if (expandSubprocesses) {
            graph.removeTransition(page);
            subprocessDepth++;
            members(null);
            subprocessDepth--;
        } else {
            notes.once("subprocess " + page, "the subprocess " + Texts.quote(page) + " is read as one transition, "
                    + "without the net nested in it; --subprocesses puts that net in its place");
            xml.skip();
        }
    }

    private void place() throws IOException, InputException {
        Position position = xml.position();
        String key = xml.requiredAttribute("id");
        notes.attributes();
        String label = attributeOr("name", "");
        long tokens = counts.of(attributeOr("initialMarking", xml.attribute("marking")), -1);
        long capacity = counts.of(xml.attribute("capacity"), 0);
        long most = 0;
        String invariant = xml.attribute("invariant");
        if (invariant != null && !invariant.replace(" ", "").equals("<inf")) {
            notes.time(invariant);
        }
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "name" -> label = xml.caption();
                case "initialMarking", "initialmarking", "marking" ->
                    tokens = agreed(tokens, counts.of(xml.value(), -1), "initial markings");
                case "capacity" -> capacity = counts.of(xml.value(), 0);
                case "type" -> placeType();
                case "toolspecific" -> most = Math.max(most, placeExtension());
                default -> notes.unused();
            }
        }
        long least = Math.max(tokens, 0);
        graph.addPlace(new Place(key, label.isEmpty() || label.equals(key) ? key : label, least, Math.max(least, most)),
                capacity, subprocessDepth, position);
    }

    private void placeType() throws IOException, InputException {
        String type = xml.value();
        if (!List.of("", "normal", "channel", "store", "start", "finish").contains(type.toLowerCase(Locale.ROOT))) {
            throw xml.error("IIC does not know places of the type " + Texts.quote(type)
                    + "; it reads neither coloured nor continuous nets");
        }
    }

    /** Returns the largest initial marking if our own extension gives one, or else 0. */
    private long placeExtension() throws IOException, InputException {
        if (!PnmlWriter.TOOL.equals(xml.attribute("tool"))) {
            if (xml.search(List.of("capacity")) != null) {
                notes.once("capacity", "IIC ignores a capacity inside <toolspecific>: "
                        + "a proof holds with it too, but a trace may not");
            }
            return 0;
        }
        if (!PnmlWriter.VERSION.equals(xml.attribute("version"))) {
            throw xml.error("this file was written by a newer version of IIC");
        }
        long most = 0;
        while (xml.nextChild()) {
            if (xml.name().equals(PnmlWriter.MOST)) {
                String value = xml.value();
                most = value.equals(PnmlWriter.ANY) ? Place.ANY : counts.of(value, 0);
            } else {
                notes.unused();
            }
        }
        return most;
    }

    private void transition() throws IOException, InputException {
        Position position = xml.position();
        String key = xml.requiredAttribute("id");
        notes.attributes();
        String label = attributeOr("name", "");
        if ("true".equals(xml.attribute("urgent"))) {
            notes.time("urgent");
        }
        if (xml.attribute("priority") != null) {
            notes.priority("priority", xml.attribute("priority"));
        }
        while (xml.nextChild()) {
            String element = xml.name();
            switch (element) {
                case "name" -> label = xml.caption();
                case "priority", "timed" -> notes.priority(element, xml.value());
                case "type", "splitType", "splittype", "joinType", "jointype" -> routing(key, element);
                case "delay" -> {
                    notes.time("<delay>");
                    xml.skip();
                }
                default -> notes.unused();
            }
        }
        graph.addTransition(key, label.isEmpty() || label.equals(key) ? key : label, position);
    }

    /** The transitions of YAWL and Yasper can choose among their arcs. */
    private void routing(String key, String element) throws IOException, InputException {
        String type = xml.value();
        if (!List.of("", "and", "normal", "single").contains(type.toLowerCase(Locale.ROOT))) {
            throw xml.error("transition " + Texts.quote(key) + " has the <" + element + "> " + Texts.quote(type)
                    + ", which a place/transition net cannot represent: its transitions use all their arcs");
        }
    }

    private void reference() throws IOException, InputException {
        graph.addReference(xml.requiredAttribute("id"), xml.requiredAttribute("ref"),
                xml.name().equals("referencePlace"), xml.position());
        while (xml.nextChild()) {
            notes.unused();
        }
    }

    private void arc(ArcKind implied) throws IOException, InputException {
        Position position = xml.position();
        notes.attributes();
        String source = xml.requiredAttribute("source");
        String target = xml.requiredAttribute("target");
        ArcKind kind = kind(implied, attributeOr("type", ""));
        // TAPAAL leaves a stale number in 'inscription' when there is a 'weight'.
        long inscribed = inscription(attributeOr("inscription", ""));
        long weight = counts.of(xml.attribute("weight"), inscribed);
        String label = "";
        String hidden = null;
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "inscription", "weight" -> weight = agreed(weight, inscription(xml.value()), "weights");
                case "type", "arctype", "arcType", "kind", "nature" -> kind = kind(kind, xml.value());
                case "name" -> label = xml.caption();
                case "toolspecific" -> hidden = xml.search(HIDDEN_KINDS) != null ? "<toolspecific>" : hidden;
                case "inhibitor", "reset", "read" -> {
                    hidden = "<" + xml.name() + ">";
                    xml.skip();
                }
                default -> notes.unused();
            }
        }
        kind = Objects.requireNonNullElse(kind, ArcKind.NORMAL);
        if (hidden != null && kind == ArcKind.NORMAL) {
            throw xml.error(position, "this arc seems to get its kind from " + hidden
                    + ", in a way that IIC does not know; write <type value=\"...\"/>");
        }
        if (weight < 0 && label.length() > 0 && !label.equals("1") && label.matches("\\d+")) {
            notes.once("arc name", "an arc is named " + label + " but has no <inscription>, so its weight is 1");
        }
        graph.addArc(source, target, kind, weight < 0 ? 1 : weight, position);
    }

    /** Returns the weight, or -1 if the inscription is empty or one of TAPAAL's time intervals. */
    private long inscription(String text) throws InputException {
        if ((text.startsWith("[") || text.startsWith("(")) && text.matches(".\\s*\\w+\\s*,\\s*\\w+\\s*[])]")) {
            if (!text.replace(" ", "").equals("[0,inf)")) {
                notes.time(text);
            }
            return -1;
        }
        return counts.of(text, -1);
    }

    private ArcKind kind(ArcKind known, String word) throws InputException {
        if (word.isEmpty()) {
            return known;
        }
        ArcKind kind = ArcKind.called(word).orElse(null);
        if (kind == null) {
            throw xml.error("IIC does not know arcs of the kind " + Texts.quote(word)
                    + "; it knows normal, read, inhibitor and reset arcs");
        }
        if (known != null && known != kind) {
            throw xml.error("the arc is of two kinds");
        }
        return kind;
    }

    /** Merges two statements of one number; a negative one is absent. */
    private long agreed(long one, long other, String what) throws InputException {
        if (one >= 0 && other >= 0 && one != other) {
            throw xml.error("there are two " + what + ", " + one + " and " + other);
        }
        return Math.max(one, other);
    }

    private String attributeOr(String attribute, String otherwise) throws InputException {
        String value = xml.attribute(attribute);
        return value == null ? otherwise : value;
    }
}
