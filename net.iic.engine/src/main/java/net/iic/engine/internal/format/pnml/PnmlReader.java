package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import net.iic.engine.format.InputException;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Elements;

/** Streams through a PNML document, and picks the one net that is wanted. {@link NetParser} reads each net. */
public final class PnmlReader {
    private final Elements xml;
    private final ReadOptions options;
    private final List<Candidate> nets = new ArrayList<>();

    /** Opens the source. */
    public PnmlReader(Source source, ReadOptions options) throws IOException, InputException {
        xml = new Elements(source, "pnml");
        this.options = options;
    }

    /** Returns a key for each net: its id, or its position if the ids do not tell the nets apart. */
    public static List<String> listNets(Source source) throws IOException, InputException {
        PnmlReader reader = new PnmlReader(source, ReadOptions.defaults());
        reader.document();
        return reader.keys();
    }

    /** Reads to the end of the file. */
    public Parsed read() throws IOException, InputException {
        document();
        Candidate chosen = options.net().isPresent() ? named(options.net().get()) : nets.get(0);
        if (options.net().isEmpty() && nets.size() > 1) {
            throw xml.error(nets.get(1).position(), "the file holds several nets, " + nets.size() + " in all: "
                    + Texts.some(keys()) + "; choose one with --net");
        }
        if (chosen.refusal() != null) {
            throw chosen.refusal();
        }
        return chosen.parser().finish();
    }

    private void document() throws IOException, InputException {
        Position root = xml.position();
        if (xml.name().equals("net")) {
            net();
        } else if (xml.name().equals("pnml")) {
            nets();
        } else {
            throw xml.error("this is not PNML: expected <pnml> but found <" + xml.name() + ">");
        }
        xml.finish();
        if (nets.isEmpty()) {
            throw xml.error(root, "the file holds no <net>");
        }
    }

    /** A {@code <module>} wraps a net with its ports. It stands alone unless an instance or import joins it up. */
    private void nets() throws IOException, InputException {
        while (xml.nextChild()) {
            switch (xml.name()) {
                case "net" -> net();
                case "module" -> nets();
                case "shared-place", "shared-transition" -> throw xml.error("this net is made of TAPAAL's components: "
                        + "give the file the extension .tapn");
                case "place", "transition", "arc", "page", "instance" -> throw xml.error(
                        "IIC cannot tell what a <" + xml.name() + "> outside a <net> means");
                case "declaration" -> Notes.requireNoColours(xml.tree());
                default -> xml.skip();
            }
        }
    }

    /** A net that we refuse matters only if it turns out to be the chosen one. */
    private void net() throws IOException, InputException {
        int outside = xml.depth() - 1;
        Position position = xml.position();
        NetParser parser = new NetParser(xml, options.subprocesses());
        InputException refusal = null;
        try {
            parser.parse();
        } catch (InputException problem) {
            if (xml.isBroken()) {
                throw problem;
            }
            refusal = problem;
            xml.leaveTo(outside);
        }
        nets.add(new Candidate(parser, position, refusal));
    }

    private Candidate named(String key) throws InputException {
        List<Candidate> matches = nets.stream().filter(net -> net.parser().id().equals(key)).toList();
        if (matches.size() != 1) {
            matches = nets.stream().filter(net -> net.parser().name().equals(key)).toList();
        }
        if (matches.size() == 1) {
            return matches.get(0);
        }
        for (int index = 0; index < nets.size(); index++) {
            if (Integer.toString(index + 1).equals(key)) {
                return nets.get(index);
            }
        }
        throw xml.error(nets.get(0).position(),
                Texts.quote(key) + " does not name one net of this file: choose from " + Texts.some(keys()));
    }

    private List<String> keys() {
        List<String> ids = nets.stream().map(net -> net.parser().id()).toList();
        Set<String> distinct = new HashSet<>(ids);
        if (distinct.size() == ids.size() && !distinct.contains("")) {
            return ids;
        }
        List<String> positions = new ArrayList<>();
        for (int position = 1; position <= ids.size(); position++) {
            positions.add(Integer.toString(position));
        }
        return positions;
    }

    /** A net of the file; {@code refusal} is null if it could be read. */
    private record Candidate(NetParser parser, Position position, InputException refusal) {
    }
}
