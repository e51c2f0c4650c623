package net.iic.engine.format;

/** A file cannot be read, is malformed, is past a limit, or says something that IIC cannot represent. */
public final class InputException extends Exception {
    private static final long serialVersionUID = 1L;

    private final Diagnostic diagnostic;

    /** Makes an exception whose message is the diagnostic's text. */
    public InputException(Diagnostic diagnostic) {
        super(diagnostic.toString());
        this.diagnostic = diagnostic;
    }

    /** Makes an exception from the parts of a {@link Diagnostic}. */
    public InputException(String file, int line, int column, String message) {
        this(new Diagnostic(file, line, column, message));
    }

    /** Tells what is wrong, and where. */
    public Diagnostic diagnostic() {
        return diagnostic;
    }
}
