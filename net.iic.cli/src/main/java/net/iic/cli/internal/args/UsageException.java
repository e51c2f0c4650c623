package net.iic.cli.internal.args;

/** The command line itself is wrong. */
public final class UsageException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Makes an exception with a message for people. */
    public UsageException(String message) {
        super(message);
    }
}
