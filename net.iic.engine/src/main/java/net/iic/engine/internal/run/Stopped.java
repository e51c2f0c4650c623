package net.iic.engine.internal.run;

import net.iic.engine.Answer;
import net.iic.engine.Answer.Reason;

/** Unwinds a search that has reached a limit. It is control flow, so it has no stack trace. */
public final class Stopped extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final Reason reason;

    /** Makes the signal, with the words that the user will read. */
    public Stopped(Reason reason, String explanation) {
        super(explanation, null, false, false);
        this.reason = reason;
    }

    /** Returns the signal for a check that its caller has stopped. */
    public static Stopped cancelled() {
        return new Stopped(Reason.CANCELLED, "the check was cancelled");
    }

    /** Returns the signal for a search that would not fit in the heap. */
    public static Stopped outOfMemory() {
        return new Stopped(Reason.MEMORY, "the search needs more memory than the Java heap (-Xmx) can spare");
    }

    /** Returns the signal for a path that the exact net cannot follow. */
    public static Stopped approximation(String explanation) {
        return new Stopped(Reason.APPROXIMATION, explanation);
    }

    /** Returns the signal that stands for this one, an {@link OutOfMemoryError} or an {@link ArithmeticException}. */
    public static Stopped of(Throwable limit) {
        if (limit instanceof Stopped stopped) {
            return stopped;
        }
        return limit instanceof OutOfMemoryError ? outOfMemory()
                : new Stopped(Reason.OVERFLOW, "a number of tokens does not fit in 64 bits");
    }

    /** Returns the honest answer after a limit; see {@link #of}. */
    public static Answer.Unknown explain(Throwable limit) {
        return new Answer.Unknown(of(limit).reason, of(limit).getMessage());
    }
}
