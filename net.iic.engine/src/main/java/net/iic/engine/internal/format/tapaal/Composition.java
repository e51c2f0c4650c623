package net.iic.engine.internal.format.tapaal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import net.iic.engine.format.Drawing;
import net.iic.engine.format.Drawing.Point;
import net.iic.engine.format.InputException;
import net.iic.engine.internal.format.contest.NodeNames;
import net.iic.engine.internal.format.expression.Constants;
import net.iic.engine.internal.format.graph.ArcKind;
import net.iic.engine.internal.format.graph.Extras;
import net.iic.engine.internal.format.graph.NetBuilder;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Numbers;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;

/**
 * Joins components into one net without time. A shared node is one node, with the arcs that it has in all of them. If
 * there are several components, any other node is called {@code Component.node}, and its label is its own name if no
 * other node has that.
 */
final class Composition {
    private static final Set<String> OF_A_PLACE = Set.of("id", "name", "initialMarking", "invariant", "<type>",
            "<hlinitialMarking>", "<colorinvariant>", "<initialMarkingAge>", "<token>");
    private static final Set<String> OF_AN_ARC = Set.of("id", "source", "target", "transition", "type", "weight",
            "inscription", "transportID", "<hlinscription>", "<colorinterval>");
    private static final List<String> ARCS = List.of("arc", "inputArc", "outputArc", "inhibitorArc", "transportArc");

    private final NetBuilder net;
    private final Constants constants;
    private final Warnings warnings;
    private final Extras extras;
    private final boolean several;
    private final Map<String, Element> shared = new HashMap<>();
    private final Map<String, Integer> uses = new HashMap<>();
    /** The nodes by all the names that a query may use. */
    private final Map<String, Integer> places = new HashMap<>();
    private final Map<String, Integer> transitions = new HashMap<>();
    private boolean opponent;

    Composition(Element root, List<Element> components, Constants constants, Warnings warnings) throws InputException {
        this.constants = constants;
        this.warnings = warnings;
        net = new NetBuilder(root.file());
        extras = new Extras(warnings);
        several = components.size() > 1;
        for (Element part : root.children()) {
            if (part.name().startsWith("shared-") && shared.put(part.requiredAttribute("name"), part) != null) {
                throw part.error("two shared nodes are called " + Texts.quote(part.attribute("name")));
            }
        }
        for (Element component : components) {
            for (Element member : component.children()) {
                uses.merge(nameOf(member), isNode(member) ? 1 : 0, Integer::sum);
            }
        }
        for (int index = 0; index < components.size(); index++) {
            net.drawOn(index);
            add(components.get(index));
        }
        for (Element place : root.children("shared-place")) {
            if (!places.containsKey(nameOf(place))) {
                places.put(nameOf(place), addPlace(place, nameOf(place), nameOf(place), null));
            }
        }
    }

    static String nameOf(Element element) {
        return element.attribute(element.attribute("name").isEmpty() ? "id" : "name");
    }

    private static boolean isNode(Element member) {
        return member.name().equals("place") || member.name().equals("transition");
    }

    private void add(Element component) throws InputException {
        Map<String, Integer> placeIds = new HashMap<>();
        Map<String, Integer> transitionIds = new HashMap<>();
        for (Element member : component.children()) {
            if (isNode(member)) {
                String id = member.requiredAttribute(member.attribute("id").isEmpty() ? "name" : "id");
                if (placeIds.containsKey(id) || transitionIds.containsKey(id)) {
                    throw member.error("the id " + Texts.quote(id) + " is used twice in this component");
                }
                (member.name().equals("place") ? placeIds : transitionIds).put(id, node(nameOf(component), member));
            } else if (!member.name().equals("labels") && !ARCS.contains(member.name())) {
                throw member.error("IIC does not know what <" + member.name() + "> means in a component");
            }
        }
        for (Element member : component.children()) {
            if (ARCS.contains(member.name())) {
                arc(member, placeIds, transitionIds);
            }
        }
    }

    private int node(String component, Element node) throws InputException {
        boolean isPlace = node.name().equals("place");
        String name = node.requiredAttribute(node.attribute("name").isEmpty() ? "id" : "name");
        String qualified = component + "." + name;
        Element declaration = shared.getOrDefault(name, node);
        Map<String, Integer> known = isPlace ? places : transitions;
        if (!declaration.name().endsWith(node.name()) || known.containsKey(qualified)
                || declaration == node && !several && known.containsKey(name) || shared.containsKey(qualified)) {
            throw node.error("the name " + Texts.quote(name) + " is used twice");
        }
        if (!isPlace) {
            noteTransition(node);
            noteTransition(declaration);
        }
        Integer index = declaration == node ? null : known.get(name);
        if (index == null) {
            String id = declaration == node && several ? qualified : name;
            String label = uses.get(name) == 1 ? name : id;
            Point point = Numbers.point(node.attribute("positionX"), node.attribute("positionY"));
            index = isPlace ? addPlace(declaration, id, label, point)
                    : net.addTransition(id, label, point, node.position());
            known.put(id, index);
        }
        known.put(qualified, index);
        return index;
    }

    private int addPlace(Element place, String id, String label, Point point) throws InputException {
        Element type = place.child("type");
        if (type != null && !Dots.isSort(type)) {
            throw type.error(Messages.coloured("the place " + Texts.quote(id) + " has a sort"));
        }
        long tokens = constants.count(place, place.attribute("initialMarking"), 0);
        Dots.requireSame(place, "hlinitialMarking", tokens);
        if (place.children("token").size() > tokens) {
            throw place.error("the place lists more tokens than its 'initialMarking' says");
        }
        noteTime(place, place.attribute("invariant"), "<inf");
        for (Element invariant : place.children("colorinvariant")) {
            noteTime(invariant, inscriptionIn(invariant), "<inf");
        }
        extras.judge(place.partsOtherThan(OF_A_PLACE), false, tokens);
        return net.addPlace(new Place(id, label, tokens, tokens), point);
    }

    private void noteTransition(Element transition) throws InputException {
        for (Element child : transition.children()) {
            if (child.name().equals("condition")) {
                throw child.error(Messages.coloured("a transition has a <condition>"));
            }
            warnings.addCaveatOnce(child.name(), child.diagnostic(Messages.unknown("<" + child.name() + ">")));
        }
        noteTime(transition, transition.attribute("urgent").equals("true") ? "urgent" : "", "");
        if (!List.of("", "0").contains(transition.attribute("priority"))) {
            warnings.addCaveatOnce("priority",
                    transition.diagnostic(Messages.priorities("a transition has a priority")));
        }
        if (transition.attribute("player").equals("1")) {
            opponent = true;
            warnings.addCaveatOnce("game", transition.diagnostic("this net is a game, and IIC lets the transitions of "
                    + "both players fire alike"));
        }
    }

    /** A transport arc keeps the age of its tokens, and is otherwise an input and an output. */
    private void arc(Element arc, Map<String, Integer> placeIds, Map<String, Integer> transitionIds)
            throws InputException {
        String type = arc.attribute("type");
        boolean inhibits = type.equals("tapnInhibitor") || type.equals("inhibitor")
                || arc.name().equals("inhibitorArc");
        if (!inhibits && !List.of("", "normal", "timed", "transport").contains(type)) {
            throw arc.error("IIC does not know arcs of the kind " + Texts.quote(type));
        }
        long weight = weight(arc);
        List<String> path = new ArrayList<>(List.of(arc.requiredAttribute("source"), arc.requiredAttribute("target")));
        if (!arc.attribute("transition").isEmpty()) {
            path.add(1, arc.attribute("transition"));
        }
        for (int step = 1; step < path.size(); step++) {
            boolean fromPlace = placeIds.containsKey(path.get(step - 1));
            Integer place = placeIds.get(path.get(fromPlace ? step - 1 : step));
            Integer transition = transitionIds.get(path.get(fromPlace ? step : step - 1));
            if (place == null || transition == null || inhibits && !fromPlace) {
                throw arc.error("the arc from " + Texts.quote(path.get(step - 1)) + " to " + Texts.quote(path.get(step))
                        + " does not join a place " + (inhibits ? "to" : "and") + " a transition of its component");
            }
            net.addArc(inhibits ? ArcKind.INHIBITOR : fromPlace ? ArcKind.INPUT : ArcKind.OUTPUT, place, transition,
                    weight);
        }
    }

    /** The inscription is a time interval, perhaps with a transport arc's number; or an early version's weight. */
    private long weight(Element arc) throws InputException {
        String inscription = arc.attribute("inscription").strip();
        boolean interval = inscription.startsWith("[") || inscription.startsWith("(");
        if (interval) {
            noteTime(arc, inscription.split(":")[0], "[0,inf)");
        }
        for (Element forColour : arc.children("colorinterval")) {
            noteTime(forColour, inscriptionIn(forColour), "[0,inf)");
        }
        String text = arc.attributes().getOrDefault("weight", interval ? "" : inscription);
        long weight = constants.count(arc, text, 1);
        Dots.requireSame(arc, "hlinscription", weight);
        extras.judge(arc.partsOtherThan(OF_AN_ARC), true, weight);
        return weight;
    }

    private static String inscriptionIn(Element element) {
        return element.child("inscription") == null ? "" : element.child("inscription").attribute("inscription");
    }

    private void noteTime(Element at, String constraint, String none) {
        if (!constraint.isBlank() && !constraint.replace(" ", "").equals(none)) {
            warnings.addCaveatOnce("time", at.diagnostic(Messages.time(constraint)));
        }
    }

    Net build(String name) throws InputException {
        return net.build(name);
    }

    NodeNames names(Net built) {
        return new NodeNames(built, places, transitions);
    }

    Drawing drawing() {
        return net.drawing();
    }

    /** Tells whether some transition belongs to the opponent in a game. */
    boolean hasOpponent() {
        return opponent;
    }
}
