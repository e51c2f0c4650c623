package net.iic.dsl.internal.session;

import java.util.function.BooleanSupplier;

/** Something for a {@link Host} to do in the background. */
public interface Work {
    /** Does the work on the calling thread, once. Several threads may ask {@code isCancelled}, often. */
    void run(BooleanSupplier isCancelled);

    /** Ends the work, or forestalls it. A host must call this for work that it drops; more calls do no harm. */
    void stop();
}
