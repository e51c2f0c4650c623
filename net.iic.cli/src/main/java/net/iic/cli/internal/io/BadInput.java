package net.iic.cli.internal.io;

import java.util.List;
import java.util.stream.Collectors;

import net.iic.engine.format.Diagnostic;

/** A file cannot be used. The message has a line for each error. */
public final class BadInput extends Exception {
    private static final long serialVersionUID = 1L;

    /** Takes at least one error. */
    public BadInput(List<Diagnostic> errors) {
        super(errors.stream().map(Diagnostic::toString).collect(Collectors.joining("\n")));
    }

    /** Takes one error. */
    public BadInput(Diagnostic error) {
        this(List.of(error));
    }

    /** Takes an error that concerns no place in the file. */
    public BadInput(String file, String message) {
        this(new Diagnostic(file, 0, 0, message));
    }

    /** Prints the errors, and returns their status. */
    public Status report(Terminal terminal) {
        getMessage().lines().forEach(terminal::error);
        return Status.BAD_INPUT;
    }
}
