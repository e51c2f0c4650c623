package net.iic.dsl.internal.problems;

import java.util.Locale;

import net.iic.dsl.Diagnostic.Severity;

/** The kinds of diagnostic. Their ids are public, and the language manual lists them. */
public enum Code {
    SYNTAX, RESERVED_WORD, UNKNOWN_NAME, DUPLICATE_NAME, AMBIGUOUS_NAME, WRONG_TYPE, INDEX_COUNT, INDEX_RANGE,
    CYCLIC_CONSTANT, OVERFLOW, DIVISION_BY_ZERO, BAD_COUNT, BAD_GUARD, DUPLICATE_TRANSFER, NOT_COVERABILITY,
    NOT_WORKFLOW, TOO_DEEP, TOO_LARGE, UNUSED_PLACE, HIDDEN_LABEL;

    /** Returns the code as users see it, such as {@code unknown-name}. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Tells whether such an error can leave a declaration unread. */
    public boolean stopsParser() {
        return this == SYNTAX || this == RESERVED_WORD || this == TOO_DEEP || this == TOO_LARGE;
    }

    /** Returns the severity of every diagnostic of this kind. */
    public Severity severity() {
        return this == UNUSED_PLACE || this == HIDDEN_LABEL ? Severity.WARNING : Severity.ERROR;
    }
}
