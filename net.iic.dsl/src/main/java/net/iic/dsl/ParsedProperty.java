package net.iic.dsl;

import java.util.List;
import java.util.Optional;

import net.iic.engine.model.Property;

/**
 * The outcome of reading a property that stands outside any file.
 *
 * @param property present unless a diagnostic is an error
 * @param diagnostics positioned in the property's text
 */
public record ParsedProperty(Optional<Property> property, List<Diagnostic> diagnostics) {
    /** Copies the list. */
    public ParsedProperty {
        diagnostics = List.copyOf(diagnostics);
    }
}
