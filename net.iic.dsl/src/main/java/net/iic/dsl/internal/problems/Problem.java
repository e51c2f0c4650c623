package net.iic.dsl.internal.problems;

import java.util.List;

import net.iic.dsl.TextRange;

/**
 * A diagnostic, with what the editor needs to mend it.
 *
 * @param remedies best first
 */
public record Problem(Code code, TextRange range, String message, List<Remedy> remedies) {
    /** Takes the remedies one by one. */
    public Problem(Code code, TextRange range, String message, Remedy... remedies) {
        this(code, range, message, List.of(remedies));
    }
}
