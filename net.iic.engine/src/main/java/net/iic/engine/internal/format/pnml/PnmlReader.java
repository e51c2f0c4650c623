package net.iic.engine.internal.format.pnml;

import java.io.IOException;
import java.util.List;

import net.iic.engine.format.InputException;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.internal.format.graph.NetChoice;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.xml.Elements;

/** Streams through a PNML document, and picks the one net that is wanted. {@link NetParser} reads each net. */
public final class PnmlReader {
    private final Elements xml;
    private final ReadOptions options;
    private final NetChoice<Candidate> nets;

    /** Opens the source. */
    public PnmlReader(Source source, ReadOptions options) throws IOException, InputException {
        xml = new Elements(source, "pnml");
        this.options = options;
        nets = new NetChoice<>(source.name());
    }

    /** Returns a key for each net: its id, or its position if the ids do not tell the nets apart. */
    public static List<String> listNets(Source source) throws IOException, InputException {
        PnmlReader reader = new PnmlReader(source, ReadOptions.defaults());
        reader.document();
        return reader.nets.keys();
    }

    /** Reads to the end of the file. */
    public Parsed read() throws IOException, InputException {
        document();
        Candidate chosen = nets.choose(options.net());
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
        nets.add(parser.id(), parser.name(), position, new Candidate(parser, refusal));
    }

    /** A net of the file; {@code refusal} is null if it could be read. */
    private record Candidate(NetParser parser, InputException refusal) {
    }
}
