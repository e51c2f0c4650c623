package net.iic.engine.format;

import java.util.List;

import net.iic.engine.model.Model;

/**
 * What came of reading a file.
 *
 * @param model the net and its properties
 * @param warnings what was left out or had to be decided; show them to the user
 */
public record Reading(Model model, List<Diagnostic> warnings) {
    /** Copies the list. */
    public Reading {
        warnings = List.copyOf(warnings);
    }
}
