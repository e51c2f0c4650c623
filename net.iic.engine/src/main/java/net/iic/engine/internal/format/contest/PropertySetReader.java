package net.iic.engine.internal.format.contest;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

import net.iic.engine.format.InputException;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.internal.format.xml.Element;
import net.iic.engine.internal.format.xml.Elements;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Net;

/** Reads a {@code <property-set>}. {@link FormulaReader} gives each formula its meaning. */
public final class PropertySetReader {
    private final Elements xml;
    private final FormulaReader formulas;
    private final Set<String> names = new LinkedHashSet<>();
    private final List<Claim> claims = new ArrayList<>();
    private final List<RefusedClaim> refusedClaims = new ArrayList<>();

    /** Opens the source. */
    public PropertySetReader(Source source, Net net) throws IOException, InputException {
        xml = new Elements(source, "property-set");
        formulas = new FormulaReader(new NodeNames(net));
    }

    /** Reads to the end of the file. */
    public void read() throws IOException, InputException {
        if (!xml.name().equals("property-set")) {
            throw xml.error("this is no property file: expected <property-set> but found <" + xml.name() + ">");
        }
        while (xml.nextChild()) {
            if (!xml.name().equals("property")) {
                throw xml.error("expected <property> but found <" + xml.name() + ">");
            }
            property(xml.tree());
        }
        xml.finish();
    }

    private void property(Element property) throws InputException {
        Element id = property.child("id");
        if (id == null || id.text().isEmpty()) {
            throw property.error("the property has no <id>");
        }
        if (!names.add(id.text())) {
            throw id.error("two properties have the id " + Texts.quote(id.text()));
        }
        try {
            claims.add(formulas.claim(id.text(), property));
        } catch (InputException unsupported) {
            refusedClaims.add(FormulaReader.refusal(id.text(), unsupported));
        }
    }

    /** Returns the ids of all properties. */
    public Set<String> names() {
        return names;
    }

    /** Returns the properties that can be checked. */
    public List<Claim> claims() {
        return claims;
    }

    /** Returns the others. */
    public List<RefusedClaim> refusedClaims() {
        return refusedClaims;
    }
}
