package net.iic.engine.internal.format.tapaal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import net.iic.engine.format.InputException;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.internal.format.expression.Constants;
import net.iic.engine.internal.format.text.Messages;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.internal.format.xml.Elements;
import net.iic.engine.model.Net;

/** Reads a {@code .tapn} file: its constants and shared nodes, then its active components, and last its queries. */
public final class TapnReader {
    private static final List<String> KNOWN = List.of("net", "shared-place", "shared-transition", "constant", "query",
            "feature", "k-bound", "declaration", "custom_distribution");

    private final Element root;
    private final ReadOptions options;
    private final Warnings warnings = new Warnings();

    /** Reads the source to its end. */
    public TapnReader(Source source, ReadOptions options) throws IOException, InputException {
        this.options = options;
        Elements xml = new Elements(source, "pnml");
        if (!xml.name().equals("pnml")) {
            throw xml.error("this is no TAPAAL model: expected <pnml> but found <" + xml.name() + ">");
        }
        root = xml.tree();
        xml.finish();
    }

    /** Returns the composed net and its queries. */
    public Parsed read() throws InputException {
        Constants constants = new Constants(options.constants(), warnings);
        boolean game = false;
        for (Element part : root.children()) {
            if (part.name().equals("constant")) {
                constants.declare(part);
            } else if (part.name().equals("feature") && part.attribute("isColored").equals("true")) {
                throw part.error(Messages.coloured("TAPAAL has marked it so"));
            } else if (!KNOWN.contains(part.name())) {
                throw part.error("IIC does not know what <" + part.name() + "> means in a TAPAAL model");
            }
            game |= part.attribute("isGame").equals("true");
        }
        List<Element> components = activeComponents();
        Composition composition = new Composition(root, components, constants, warnings);
        Net net = composition.build(components.size() == 1 ? Composition.nameOf(components.get(0)) : "");
        Queries queries = new Queries(composition.names(net), game || composition.hasOpponent(), warnings);
        for (Element query : root.children("query")) {
            queries.add(query);
        }
        return new Parsed(net, queries.claims(), queries.refusedClaims(), warnings, composition.drawing(),
                constants.values());
    }

    private List<Element> activeComponents() throws InputException {
        List<Element> active = new ArrayList<>();
        Set<String> names = new HashSet<>();
        for (Element component : root.children("net")) {
            String name = Composition.nameOf(component);
            if (!names.add(name)) {
                throw component.error("two components are called " + Texts.quote(name));
            }
            if (List.of("", "true").contains(component.attribute("active"))) {
                active.add(component);
            } else {
                warnings.add(component.diagnostic("the component " + Texts.quote(name) + " is switched off, "
                        + "so it is left out, as in TAPAAL"));
            }
        }
        if (active.isEmpty()) {
            throw root.error("the file holds no active <net>");
        }
        return active;
    }
}
