package net.iic.dsl.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.function.Supplier;

/** Runs recursive work on a stack that holds the deepest text within the {@link Limits}. */
public final class DeepStack {
    private static final long BYTES = 256L << 20;

    private DeepStack() {
    }

    /** Tries work that has no side effects on the caller's own stack first, which is enough for all but odd texts. */
    public static <T> T callIfNeeded(Supplier<T> work) {
        try {
            return work.get();
        } catch (StackOverflowError e) {
            return call(work);
        }
    }

    /** Waits for the result, and throws what the work throws. */
    public static <T> T call(Supplier<T> work) {
        try {
            return CompletableFuture.supplyAsync(work, task -> new Thread(null, task, "deep .pn text", BYTES).start())
                    .join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) e.getCause();
        }
    }
}
