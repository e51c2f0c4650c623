package net.iic.engine;

/** A fault in the engine, such as evidence that fails the checker. It is never turned into a verdict. */
public final class EngineException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Makes an exception; {@code cause} may be null. */
    public EngineException(String message, Throwable cause) {
        super(message, cause);
    }
}
