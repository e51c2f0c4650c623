package net.iic.engine.internal.format.greatspn;

import java.io.IOException;
import java.util.List;

import net.iic.engine.format.InputException;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.internal.format.graph.NetChoice;
import net.iic.engine.internal.format.text.Parsed;
import net.iic.engine.internal.format.text.Position;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.internal.format.xml.Elements;

/** Finds the pages of a {@code .pnpro} project that are nets, and hands the wanted one to a {@link PageParser}. */
public final class ProjectReader {
    /** The pages that GreatSPN works out from other pages. The file holds the recipe, and not the result. */
    private static final List<String> DERIVED = List.of("algebra", "algebra2", "multinet", "unfolding");

    private final ReadOptions options;
    private final Warnings warnings = new Warnings();
    private final NetChoice<Element> pages;

    /** Reads the source to its end. */
    public ProjectReader(Source source, ReadOptions options) throws IOException, InputException {
        this.options = options;
        pages = new NetChoice<>(source.name());
        Elements xml = new Elements(source, "project");
        Position root = xml.position();
        if (!xml.name().equals("project")) {
            throw xml.error("this is no GreatSPN project: expected <project> but found <" + xml.name() + ">");
        }
        while (xml.nextChild()) {
            String name = xml.attribute("name", "");
            if (xml.name().equals("gspn")) {
                pages.add(name, name, xml.position(), xml.tree());
                continue;
            }
            if (DERIVED.contains(xml.name())) {
                warnings.add(xml.diagnostic(xml.position(), "the page " + Texts.quote(name) + " is made from other "
                        + "pages, and IIC does not read it; to check it, export it from GreatSPN as PNML"));
            }
            xml.skip();
        }
        xml.finish();
        if (pages.isEmpty()) {
            throw xml.error(root, "the project holds no net");
        }
    }

    /** Returns a key for each net. */
    public List<String> listNets() {
        return pages.keys();
    }

    /** Returns the only net, or the one that the options choose. */
    public Parsed read() throws InputException {
        return new PageParser(pages.choose(options.net()), options, warnings).parse();
    }
}
