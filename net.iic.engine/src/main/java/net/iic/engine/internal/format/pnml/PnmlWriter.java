package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import net.iic.engine.format.Drawing;
import net.iic.engine.format.ExportException;
import net.iic.engine.format.ModelWriter;
import net.iic.engine.internal.format.text.Identifiers;
import net.iic.engine.internal.format.text.Markup;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transfer;
import net.iic.engine.model.Transition;

/** Writes a standard place/transition net, with the commonest spelling of inhibitor and reset arcs. */
public final class PnmlWriter implements ModelWriter {
    /** Our {@code <toolspecific>} element gives a place's largest initial marking, where that is not the least. */
    static final String TOOL = "IIC";
    static final String VERSION = "1";
    static final String MOST = "largestInitialMarking";
    static final String ANY = "any";

    private static final String GRAMMAR = "http://www.pnml.org/version-2009/grammar/";
    private static final Pattern ID = Pattern.compile("[A-Za-z_][A-Za-z0-9_.-]*");

    private final Net net;
    private final List<String> placeIds;
    private final List<String> transitionIds;
    private final String netId;
    private final String pageId;
    private final String arcPrefix;
    private final List<String> losses = new ArrayList<>();

    /** Refuses channels and transfers. */
    public PnmlWriter(Specification model, Drawing drawing) throws ExportException {
        net = model.net();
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
        return List.copyOf(losses);
    }

    private boolean isPrefixOfAnId(String prefix) {
        return Stream.concat(placeIds.stream(), transitionIds.stream()).anyMatch(id -> id.startsWith(prefix));
    }

    private void requireWritable() throws ExportException {
        if (!net.channels().isEmpty()) {
            throw new ExportException("PNML cannot hold channels, and the net has "
                    + Texts.some(net.channels().stream().map(Channel::name).toList()));
        }
        for (Transition transition : net.transitions()) {
            try {
                transition.produce().plus(transition.atLeast().minus(transition.consume()));
            } catch (ArithmeticException overflow) {
                throw new ExportException("PNML cannot hold transition " + Texts.quote(transition.name())
                        + ": an arc would need a weight of more than 64 bits");
            }
        }
        List<String> transferring = net.transitions().stream()
                .filter(each -> !each.withdraw().isEmpty() || !each.transfers().stream().allMatch(Transfer::isReset))
                .map(Transition::name).toList();
        if (!transferring.isEmpty()) {
            throw new ExportException("PNML cannot hold transfers, and these transitions have some: "
                    + Texts.some(transferring));
        }
    }

    private void noteLosses(List<Claim> properties) {
        note("PNML holds no properties, so these are left out: ", properties.stream().map(Claim::name));
        note("PNML has one initial marking, so other tools see only the fewest tokens on these open places, "
                + "while IIC reads their range back: ",
                net.places().stream().filter(place -> place.most() > place.least()).map(Place::name));
        Stream<String> labels = Stream.concat(net.places().stream().map(Place::label),
                net.transitions().stream().map(Transition::label));
        note("PNML cannot hold control characters in a name, or blanks around it, so these change: ",
                labels.filter(label -> !label.codePoints().allMatch(Markup::canHold) || !label.strip().equals(label)));
    }

    private void note(String loss, Stream<String> affected) {
        List<String> names = affected.toList();
        if (!names.isEmpty()) {
            losses.add(loss + Texts.some(names));
        }
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        out.write("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<pnml xmlns=\"" + GRAMMAR + "pnml\">\n");
        out.write("  <net id=\"" + netId + "\" type=\"" + GRAMMAR + "ptnet\">\n");
        if (!net.name().isEmpty()) {
            out.write("    " + label("name", net.name()) + "\n");
        }
        out.write("    <page id=\"" + pageId + "\">\n");
        for (int index = 0; index < placeIds.size(); index++) {
            out.write("      <place id=\"" + placeIds.get(index) + "\">" + contents(net.places().get(index))
                    + "</place>\n");
        }
        for (int index = 0; index < transitionIds.size(); index++) {
            out.write("      <transition id=\"" + transitionIds.get(index) + "\">"
                    + label("name", net.transitions().get(index).label()) + "</transition>\n");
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
                arcs.add(arc(placeIds.get(ceiling.place()), id, ceiling.most() + 1, "<type value=\"inhibitor\"/>"));
            }
        }
        for (Transfer reset : transition.transfers()) {
            arcs.add(arc(placeIds.get(reset.source()), id, 1, "<type value=\"reset\"/>"));
            putBack = putBack.with(reset.source(), 0);
        }
        Tokens output = transition.produce().plus(putBack);
        for (int entry = 0; entry < output.size(); entry++) {
            arcs.add(arc(id, placeIds.get(output.place(entry)), output.count(entry), ""));
        }
        return arcs;
    }

    private static String arc(String source, String target, long weight, String kind) {
        String contents = (weight == 1 ? "" : label("inscription", Long.toString(weight))) + kind;
        return "source=\"" + source + "\" target=\"" + target + "\""
                + (contents.isEmpty() ? "/>" : ">" + contents + "</arc>");
    }

    private static String label(String element, String text) {
        return "<" + element + "><text>" + Markup.escape(text) + "</text></" + element + ">";
    }
}
