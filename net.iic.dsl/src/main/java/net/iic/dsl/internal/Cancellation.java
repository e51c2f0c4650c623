package net.iic.dsl.internal;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Lets the caller of a compilation stop it. The loops of every phase call {@link #poll()}. For one thread. */
public final class Cancellation {
    /** A caller's test may take a lock, so it is not made for each token. */
    private static final int POLLS_PER_TEST = 1024;

    private final BooleanSupplier isCancelled;
    private int polls;

    /** Stops once the supplier says so; null never stops. */
    public Cancellation(BooleanSupplier isCancelled) {
        this.isCancelled = isCancelled;
    }

    /** Returns one that never stops. */
    public static Cancellation never() {
        return new Cancellation(null);
    }

    /**
     * Notes a small step of work.
     *
     * @throws CancellationException if the caller has asked to stop
     */
    public void poll() {
        if (polls++ % POLLS_PER_TEST == 0 && isCancelled != null && isCancelled.getAsBoolean()) {
            throw new CancellationException("compiling was cancelled");
        }
    }
}
