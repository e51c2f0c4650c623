package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import net.iic.engine.format.Drawing;
import net.iic.engine.format.Drawing.Point;
import net.iic.engine.format.ExportException;
import net.iic.engine.format.ModelWriter;
import net.iic.engine.internal.format.text.Identifiers;
import net.iic.engine.internal.format.text.Losses;
import net.iic.engine.internal.format.text.Markup;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/** Writes a standard place/transition net, or one with inhibitor and reset arcs in every common spelling. */
public final class PnmlWriter implements ModelWriter {
    /** Our {@code <toolspecific>} element gives a place's largest initial marking, where that is not the least. */
    static final String TOOL = "IIC";
    static final String VERSION = "1";
    static final String MOST = "largestInitialMarking";
    static final String ANY = "any";

    private static final String GRAMMAR = "http://www.pnml.org/version-2009/grammar/";
    /** No grammar of the standard allows all the spellings of an arc's kind that the common tools look for. */
    private static final String SPECIAL_TYPE = "urn:iic:pnml:resetinhibitorptnet";
    private static final Pattern ID = Pattern.compile("[A-Za-z_][A-Za-z0-9_.-]*");

    private final Net net;
    private final Drawing drawing;
    private final List<String> placeIds;
    private final List<String> transitionIds;
    private final String netId;
    private final String pageId;
    private final String arcPrefix;
    private final Losses losses = new Losses();

    /** Refuses channels and transfers. */
    public PnmlWriter(Specification model, Drawing drawing) throws ExportException {
        net = model.net();
        this.drawing = drawing;
        requireWritable();
        Identifiers ids = new Identifiers(ID, Set.of());
        placeIds = ids.assign(net.places().stream().map(Place::name).toList());
        transitionIds = ids.assign(net.transitions().stream().map(Transition::name).toList());
        netId = ids.fresh(net.name().isEmpty() ? "net" : net.name());
        pageId = ids.fresh("page");
        String prefix = "arc-";
        while (isPrefixOfAnId(prefix)) {
            prefix += "-";
        }
        arcPrefix = prefix;
        noteLosses(model.claims());
    }

    @Override
    public List<String> losses() {
        return losses.toList();
    }

    private boolean isPrefixOfAnId(String prefix) {
        return Stream.concat(placeIds.stream(), transitionIds.stream()).anyMatch(id -> id.startsWith(prefix));
    }

    private void requireWritable() throws ExportException {
        Losses.refuse("PNML cannot hold channels, and the net has ", net.channels().stream().map(Channel::name));
        Losses.requireWeightsFit("PNML", net);
        Losses.refuse("PNML cannot hold transfers, and these transitions have some: ", net.transitions().stream()
                .filter(each -> !each.withdraw().isEmpty() || !each.transfers().stream().allMatch(Transfer::isReset))
                .map(Transition::name));
    }

    private static boolean hasSpecialArcs(Transition transition) {
        return !transition.transfers().isEmpty()
                || transition.atMost().stream().anyMatch(ceiling -> ceiling.most() != Place.ANY);
    }

    /** pm4py takes every inhibitor arc for a zero test, and applies a reset and an input in any order. */
    private static boolean misleadsPm4py(Transition transition) {
        return transition.atMost().stream().anyMatch(ceiling -> ceiling.most() > 0 && ceiling.most() != Place.ANY)
                || transition.transfers().stream().anyMatch(reset -> transition.guard().get(reset.source()) > 0);
    }

    private void noteLosses(List<Claim> properties) {
        losses.note("standard PNML has no inhibitor or reset arcs, so the net gets a type of its own, which "
                + "strict tools refuse; the arcs are spelled as pm4py, PIPE and TAPAAL look for them, but a tool "
                + "without such arcs, like WoPeD, takes those of these transitions for plain ones: ",
                net.transitions().stream().filter(PnmlWriter::hasSpecialArcs).map(Transition::name));
        losses.note("pm4py ignores the weight of an inhibitor arc, and may reset a place before it takes from it, "
                + "so it misreads these transitions: ",
                net.transitions().stream().filter(PnmlWriter::misleadsPm4py).map(Transition::name));
        losses.note("PNML holds no properties, so these are left out: ", properties.stream().map(Claim::name));
        losses.note("PNML has one initial marking, so other tools see only the fewest tokens on these open places, "
                + "while IIC reads their range back: ",
                net.places().stream().filter(place -> place.most() > place.least()).map(Place::name));
        Stream<String> labels = Stream.concat(net.places().stream().map(Place::label),
                net.transitions().stream().map(Transition::label));
        losses.note("PNML cannot hold control characters in a name, or blanks around it, so these change: ",
                labels.filter(label -> !label.codePoints().allMatch(Markup::canHold) || !label.strip().equals(label)));
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<pnml xmlns=\"" + GRAMMAR + "pnml\">\n");
        String type = net.transitions().stream().anyMatch(PnmlWriter::hasSpecialArcs) ? SPECIAL_TYPE
                : GRAMMAR + "ptnet";
        out.write("  <net id=\"" + netId + "\" type=\"" + type + "\">\n");
        if (!net.name().isEmpty()) {
            out.write("    " + label("name", net.name()) + "\n");
        }
        out.write("    <page id=\"" + pageId + "\">\n");
        for (int index = 0; index < placeIds.size(); index++) {
            out.write("      <place id=\"" + placeIds.get(index) + "\">" + contents(net.places().get(index))
                    + graphics(drawing.place(index)) + "</place>\n");
        }
        for (int index = 0; index < transitionIds.size(); index++) {
            out.write("      <transition id=\"" + transitionIds.get(index) + "\">"
                    + label("name", net.transitions().get(index).label()) + graphics(drawing.transition(index))
                    + "</transition>\n");
        }
        long arcs = 0;
        for (int index = 0; index < transitionIds.size(); index++) {
            for (String arc : arcs(net.transitions().get(index), transitionIds.get(index))) {
                out.write("      <arc id=\"" + arcPrefix + ++arcs + "\" " + arc + "\n");
            }
        }
        out.write("    </page>\n  </net>\n</pnml>\n");
    }

    private static String contents(Place place) {
        String contents = label("name", place.label());
        if (place.least() > 0) {
            contents += label("initialMarking", Long.toString(place.least()));
        }
        if (place.most() > place.least()) {
            contents += "<toolspecific tool=\"" + TOOL + "\" version=\"" + VERSION + "\">"
                    + label(MOST, place.isOpen() ? ANY : Long.toString(place.most())) + "</toolspecific>";
        }
        return contents;
    }

    /** Returns each arc from after its id. Tested tokens are taken and put back, unless they are reset. */
    private List<String> arcs(Transition transition, String id) {
        Tokens input = transition.guard();
        Tokens putBack = input.minus(transition.consume());
        List<String> arcs = new ArrayList<>();
        for (int entry = 0; entry < input.size(); entry++) {
            arcs.add(arc(placeIds.get(input.place(entry)), id, input.count(entry), ""));
        }
        for (Ceiling ceiling : transition.atMost()) {
            if (ceiling.most() != Place.ANY) {
                arcs.add(arc(placeIds.get(ceiling.place()), id, ceiling.most() + 1, "inhibitor"));
            }
        }
        for (Transfer reset : transition.transfers()) {
            arcs.add(arc(placeIds.get(reset.source()), id, 1, "reset"));
            putBack = putBack.with(reset.source(), 0);
        }
        Tokens output = transition.produce().plus(putBack);
        for (int entry = 0; entry < output.size(); entry++) {
            arcs.add(arc(id, placeIds.get(output.place(entry)), output.count(entry), ""));
        }
        return arcs;
    }

    private static String arc(String source, String target, long weight, String kind) {
        String contents = (weight == 1 ? "" : label("inscription", Long.toString(weight)))
                + (kind.isEmpty() ? "" : "<type value=\"" + kind + "\"/>" + label("arctype", kind));
        return "source=\"" + source + "\" target=\"" + target + (kind.isEmpty() ? "" : "\" type=\"" + kind) + "\""
                + (contents.isEmpty() ? "/>" : ">" + contents + "</arc>");
    }

    private static String graphics(Optional<Point> centre) {
        return centre.map(point -> "<graphics><position x=\"" + Math.round(point.x()) + "\" y=\""
                + Math.round(point.y()) + "\"/></graphics>").orElse("");
    }

    private static String label(String element, String text) {
        return "<" + element + "><text>" + Markup.escape(text) + "</text></" + element + ">";
    }
}
