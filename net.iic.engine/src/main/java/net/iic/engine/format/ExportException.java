package net.iic.engine.format;

/** A format cannot hold a net: any file in it would behave differently. The message names what stands in the way. */
public final class ExportException extends Exception {
    private static final long serialVersionUID = 1L;

    /** Makes an exception with a message for people. */
    public ExportException(String message) {
        super(message);
    }
}
