package net.iic.cli.internal.io;

import java.util.Map;
import java.util.Optional;

import net.iic.dsl.Compilation;
import net.iic.dsl.Pn;
import net.iic.engine.model.Model;
import net.iic.engine.model.Net;
import net.iic.engine.model.Property;

/**
 * A model as the options of the command line have shaped it.
 *
 * @param name the file, as the user spelled it
 * @param model its net, and the properties that were asked for
 * @param claims the wording of those properties that were written as text, by name
 * @param compilation present for a {@code .pn} file
 */
public record ModelFile(String name, Model model, Map<String, String> claims, Optional<Compilation> compilation) {
    /** Returns the model's net. */
    public Net net() {
        return model.net();
    }

    /** Returns what a property claims, such as {@code never a >= 2}. */
    public String claim(Property property) {
        String written = claims.get(property.name());
        return written != null ? written : Pn.describe(property, net());
    }
}
