package net.iic.engine.internal.format.greatspn;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.engine.format.Drawing.Point;
import net.iic.engine.format.InputException;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.internal.format.expression.Constants;
import net.iic.engine.internal.format.graph.ArcKind;
import net.iic.engine.internal.format.graph.Extras;
import net.iic.engine.internal.format.graph.NetBuilder;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.model.Place;

/** Reads one {@code <gspn>} page. Exponential delays and the weights of transitions do not change what can happen. */
final class PageParser {
    /** GreatSPN gives the top left corner of a node, in units of which a place is two wide. */
    private static final double PIXELS_PER_UNIT = 15;
    private static final double HALF_A_TRANSITION = 0.45;
    private static final Set<String> OF_A_PLACE = Set.of("name", "marking", "domain", "type", "partition");
    private static final Set<String> OF_AN_ARC = Set.of("head", "tail", "kind", "type", "mult", "multiplicity",
            "mult-k", "multiplicity-k", "broken");

    private final Element page;
    private final Warnings warnings;
    private final NetBuilder net;
    private final Constants constants;
    private final Extras extras;
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, Integer> transitions = new HashMap<>();
    private String firstRank;

    PageParser(Element page, ReadOptions options, Warnings warnings) {
        this.page = page;
        this.warnings = warnings;
        net = new NetBuilder(page.file());
        constants = new Constants(options.constants(), warnings);
        extras = new Extras(warnings);
    }

    Parsed parse() throws InputException {
        List<Element> members = new ArrayList<>();
        for (Element group : page.children()) {
            if (!group.name().equals("nodes") && !group.name().equals("edges")) {
                throw unknown(group);
            }
            members.addAll(group.children());
        }
        for (Element member : members) {
            if (member.name().equals("constant") || member.name().equals("template")) {
                constants.declare(member);
            }
        }
        for (Element member : members) {
            switch (member.name()) {
                case "place" -> place(member);
                case "transition" -> transition(member);
                case "arc", "constant", "template", "text-box", "color-class", "color-var" -> { }
                default -> throw unknown(member);
            }
        }
        for (Element member : members) {
            if (member.name().equals("arc")) {
                arc(member);
            }
        }
        return new Parsed(net.build(page.attribute("name")), List.of(), List.of(), warnings, net.drawing(),
                constants.values());
    }

    private static InputException unknown(Element element) {
        return element.error("IIC does not know what <" + element.name() + "> means in a net");
    }

    private void place(Element place) throws InputException {
        String name = newName(place);
        if (!place.attribute("domain").isBlank()) {
            throw place.error(Messages.coloured("the place " + Texts.quote(name) + " has a domain"));
        }
        if (!List.of("", "DISCRETE").contains(place.attribute("type"))) {
            throw notDiscrete(place);
        }
        long tokens = count(place, place.attribute("marking"), 0);
        extras.judge(place.partsOtherThan(OF_A_PLACE), false, tokens);
        places.put(name, net.addPlace(Place.exactly(name, tokens), centre(place, 1)));
    }

    private void transition(Element transition) throws InputException {
        String name = newName(transition);
        String type = transition.attribute("type");
        if (!List.of("EXP", "IMM", "GEN").contains(type)) {
            throw notDiscrete(transition);
        }
        String rank = type.equals("IMM") ? transition.attributes().getOrDefault("priority", "1").strip() : "timed";
        firstRank = firstRank == null ? rank : firstRank;
        if (!rank.equals(firstRank)) {
            caveat("priority", transition, Messages.priorities(rank.equals("timed") || firstRank.equals("timed")
                    ? "immediate transitions go before timed ones" : "the transitions differ in their priority"));
        }
        if (type.equals("GEN")) {
            caveat("time", transition, Messages.time(transition.attribute("delay")));
        }
        if (!List.of("", "True").contains(transition.attribute("guard").strip())) {
            caveat("guard", transition, Messages.restriction("the guards of transitions"));
        }
        transitions.put(name, net.addTransition(name, name, centre(transition, HALF_A_TRANSITION),
                transition.position()));
    }

    private static InputException notDiscrete(Element node) {
        return node.error("IIC does not know a " + node.name() + " of the type " + Texts.quote(node.attribute("type"))
                + "; it does not read continuous nets");
    }

    private String newName(Element node) throws InputException {
        String name = node.requiredAttribute("name");
        if (places.containsKey(name) || transitions.containsKey(name)) {
            throw node.error("the name " + Texts.quote(name) + " is used twice, so arcs cannot tell the nodes apart");
        }
        return name;
    }

    /** Early versions call the kind {@code type}, and the weight {@code multiplicity}. */
    private void arc(Element arc) throws InputException {
        String tail = arc.requiredAttribute("tail");
        String head = arc.requiredAttribute("head");
        boolean fromPlace = places.containsKey(tail);
        Integer place = places.get(fromPlace ? tail : head);
        Integer transition = transitions.get(fromPlace ? head : tail);
        if (place == null || transition == null) {
            throw arc.error("the arc from " + Texts.quote(tail) + " to " + Texts.quote(head)
                    + " does not join a place and a transition of the net");
        }
        String word = either(arc, "kind", "type");
        ArcKind kind = !fromPlace ? ArcKind.OUTPUT : word.equals("INHIBITOR") ? ArcKind.INHIBITOR : ArcKind.INPUT;
        if (!word.equals(kind.name()) && !word.equals("INPUT_OR_OUTPUT")) {
            throw arc.error("IIC does not know arcs of the kind " + Texts.quote(word) + " from a "
                    + (fromPlace ? "place" : "transition"));
        }
        long weight = count(arc, either(arc, "mult", "multiplicity"), 1);
        extras.judge(arc.partsOtherThan(OF_AN_ARC), true, weight);
        net.addArc(kind, place, transition, weight);
    }

    private static String either(Element arc, String name, String earlyName) throws InputException {
        String value = arc.attributes().getOrDefault(name, arc.attribute(earlyName));
        if (!arc.attributes().getOrDefault(earlyName, value).equals(value)) {
            throw arc.error("the arc's '" + name + "' and '" + earlyName + "' disagree");
        }
        return value;
    }

    private long count(Element owner, String text, long absent) throws InputException {
        if (text.contains("#")) {
            throw owner.error("IIC does not read numbers that depend on the marking, such as " + Texts.quote(text));
        }
        if (text.contains("<") && text.contains(">")) {
            throw owner.error(Messages.coloured("it has the multiset " + Texts.quote(text)));
        }
        return constants.count(owner, text, absent);
    }

    private static Point centre(Element node, double halfWidth) {
        Point corner = Numbers.point(node.attribute("x"), node.attribute("y"));
        return corner == null ? null
                : new Point((corner.x() + halfWidth) * PIXELS_PER_UNIT, (corner.y() + 1) * PIXELS_PER_UNIT);
    }

    private void caveat(String topic, Element at, String message) {
        warnings.addCaveatOnce(topic, at.diagnostic(message));
    }
}
