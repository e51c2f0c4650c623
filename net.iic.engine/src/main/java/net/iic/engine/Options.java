package net.iic.engine;

import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;

import net.iic.engine.evidence.Justification;

/** How to run a check. Immutable: each {@code with} method returns a changed copy. */
public final class Options {
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(60);

    private final Engine engine;
    private final Duration timeout;
    private final int threads;
    private final BooleanSupplier cancellation;
    private final Justification hint;

    private Options(Engine engine, Duration timeout, int threads, BooleanSupplier cancellation, Justification hint) {
        if (timeout.isNegative() || threads < 1) {
            throw new IllegalArgumentException("a check needs a thread and a time-out that is not negative");
        }
        this.engine = Objects.requireNonNull(engine);
        this.timeout = timeout;
        this.threads = threads;
        this.cancellation = Objects.requireNonNull(cancellation);
        this.hint = Objects.requireNonNull(hint);
    }

    /** Returns {@link Engine#AUTO} on all cores, with 60 seconds for each property. */
    public static Options defaults() {
        return new Options(Engine.AUTO, DEFAULT_TIMEOUT, Runtime.getRuntime().availableProcessors(), Never.INSTANCE,
                Justification.NONE);
    }

    /** Chooses the search. */
    public Options withEngine(Engine value) {
        return new Options(value, timeout, threads, cancellation, hint);
    }

    /** Limits the time for each property, the check of its evidence included. */
    public Options withTimeout(Duration value) {
        return new Options(engine, value, threads, cancellation, hint);
    }

    /** Limits how many threads of one check are busy at a time, the calling thread included. */
    public Options withThreads(int value) {
        return new Options(engine, timeout, value, cancellation, hint);
    }

    /**
     * Lets the caller stop a check. The supplier is asked often and from several threads, so it must be quick and
     * thread-safe. Interrupting the calling thread cancels too.
     */
    public Options withCancellation(BooleanSupplier isCancelled) {
        return new Options(engine, timeout, threads, isCancelled, hint);
    }

    /**
     * Offers the evidence for an earlier version of the claim or the net, in the indices of the present net. It is not
     * trusted: what still passes the checker saves the search, and the rest is ignored.
     */
    public Options withHint(Justification earlier) {
        return new Options(engine, timeout, threads, cancellation, earlier);
    }

    /** See {@link #withHint}; {@link Justification#NONE} if there is none. */
    public Justification hint() {
        return hint;
    }

    /** See {@link #withEngine}. */
    public Engine engine() {
        return engine;
    }

    /** See {@link #withTimeout}. */
    public Duration timeout() {
        return timeout;
    }

    /** See {@link #withThreads}. */
    public int threads() {
        return threads;
    }

    /** See {@link #withCancellation}. */
    public BooleanSupplier cancellation() {
        return cancellation;
    }

    private enum Never implements BooleanSupplier {
        INSTANCE;

        @Override
        public boolean getAsBoolean() {
            return false;
        }
    }
}
