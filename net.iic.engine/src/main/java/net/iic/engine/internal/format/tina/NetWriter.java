package net.iic.engine.internal.format.tina;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

import net.iic.engine.format.ExportException;
import net.iic.engine.format.ModelWriter;
import net.iic.engine.internal.format.text.Identifiers;
import net.iic.engine.internal.format.text.Losses;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Ceiling;
import net.iic.engine.model.Channel;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;
import net.iic.engine.model.Place;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Tokens;
import net.iic.engine.model.Transition;

/** Writes Tina's {@code .net}, with its test and inhibitor arcs. */
public final class NetWriter implements ModelWriter {
    private static final Pattern PLAIN_NAME = Pattern.compile("[A-Za-z_][A-Za-z0-9_']*");
    /** Any other name can stand in braces, as long as it stays on its line. */
    private static final Pattern NAME = Pattern.compile("[^\\p{Cntrl}]+");

    private final Net net;
    private final List<String> places;
    private final List<String> transitions;
    private final Losses losses = new Losses();

    /** Refuses channels, transfers and resets. */
    public NetWriter(Specification specification) throws ExportException {
        net = specification.net();
        Losses.refuse("a .net file cannot hold channels, and the net has ", net.channels().stream().map(Channel::name));
        Losses.refuse("a .net file cannot hold transfers or resets, and these transitions have some: ",
                net.transitions().stream().filter(each -> !each.transfers().isEmpty() || !each.withdraw().isEmpty())
                        .map(Transition::name));
        Losses.requireWeightsFit("a .net file", net);
        places = names("places", net.places().stream().map(Place::label).toList());
        transitions = names("transitions", net.transitions().stream().map(Transition::label).toList());
        losses.note("a .net file holds no properties, so these are left out: ",
                specification.claims().stream().map(Claim::name));
        losses.note("a .net file has one initial marking, so Tina, and IIC too, see only the fewest tokens on these "
                + "open places: ", net.places().stream().filter(each -> each.most() > each.least()).map(Place::name));
    }

    private List<String> names(String kind, List<String> labels) {
        List<String> names = new Identifiers(NAME, Set.of()).assign(labels);
        losses.note("a .net file needs distinct names without control characters, so these " + kind + " are renamed: ",
                IntStream.range(0, names.size()).filter(index -> !names.get(index).equals(labels.get(index)))
                        .mapToObj(labels::get));
        return names.stream().map(NetWriter::spell).toList();
    }

    private static String spell(String name) {
        return PLAIN_NAME.matcher(name).matches() && !NetReader.KEYWORDS.contains(name) ? name
                : "{" + name.replace("\\", "\\\\").replace("{", "\\{").replace("}", "\\}") + "}";
    }

    @Override
    public List<String> losses() {
        return losses.toList();
    }

    @Override
    public void writeTo(Writer out) throws IOException {
        out.write("net " + spell(Texts.printable(net.name())) + "\n");
        for (int index = 0; index < places.size(); index++) {
            long tokens = net.places().get(index).least();
            out.write("pl " + places.get(index) + (tokens == 0 ? "" : " (" + tokens + ")") + "\n");
        }
        for (int index = 0; index < transitions.size(); index++) {
            out.write("tr " + transitions.get(index) + arcs(net.transitions().get(index)) + "\n");
        }
    }

    /** Tested tokens on a place that also loses some are taken and put back, which no reader can mistake. */
    private String arcs(Transition transition) {
        StringBuilder text = new StringBuilder();
        Tokens guard = transition.guard();
        Tokens output = transition.produce();
        for (int entry = 0; entry < guard.size(); entry++) {
            int place = guard.place(entry);
            long taken = transition.consume().get(place);
            append(text, place, taken == 0 ? "?" : "*", guard.count(entry));
            output = taken == 0 ? output : output.plus(Tokens.of(place, guard.count(entry) - taken));
        }
        for (Ceiling ceiling : transition.atMost()) {
            if (ceiling.most() != Place.ANY) {
                append(text, ceiling.place(), "?-", ceiling.most() + 1);
            }
        }
        text.append(" ->");
        for (int entry = 0; entry < output.size(); entry++) {
            append(text, output.place(entry), "*", output.count(entry));
        }
        return text.toString();
    }

    private void append(StringBuilder text, int place, String mark, long weight) {
        text.append(' ').append(places.get(place));
        if (weight != 1 || !mark.equals("*")) {
            text.append(mark).append(weight);
        }
    }
}
