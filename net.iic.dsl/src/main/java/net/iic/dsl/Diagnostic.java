package net.iic.dsl;

/**
 * A mistake in a text, or a doubt about it.
 *
 * @param code names the kind of mistake, such as {@code unknown-name}; the language manual lists the codes
 * @param severity whether it keeps the text from having a model
 * @param message one line for people, without position
 * @param range the tokens at fault
 * @param line of the range's start, from 1
 * @param column of the range's start, from 1, in code points
 */
public record Diagnostic(String code, Severity severity, String message, TextRange range, int line, int column) {
    /** Tells whether the severity is {@link Severity#ERROR}. */
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** How bad a diagnostic is. */
    public enum Severity {
        /** The text has no meaning. */
        ERROR,
        /** The text has a meaning, though perhaps not the intended one. */
        WARNING
    }
}
