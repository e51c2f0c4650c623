package net.iic.lsp.internal;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;

import org.eclipse.lsp4j.jsonrpc.CancelChecker;
import org.eclipse.lsp4j.jsonrpc.CompletableFutures;
import org.eclipse.lsp4j.services.LanguageClient;

/** What all open files share: the editor, what it can do, the user's settings, and the threads. */
final class ServerContext {
    /** At the end, requests that are under way get this long to be answered. */
    private static final Duration GRACE = Duration.ofSeconds(10);

    private final ExecutorService requests = Executors.newCachedThreadPool(daemons("IIC request"));
    private final ExecutorService background = Executors.newCachedThreadPool(daemons("IIC compiler"));
    private final ExecutorService solvers = Executors.newFixedThreadPool(
            Math.max(2, Runtime.getRuntime().availableProcessors() / 2), daemons("IIC verifier"));
    private volatile LanguageClient client;
    private volatile ClientFeatures features;
    private volatile Settings settings;

    private static ThreadFactory daemons(String name) {
        return task -> {
            Thread thread = new Thread(task, name);
            thread.setDaemon(true);
            return thread;
        };
    }

    void connect(LanguageClient editor) {
        client = editor;
    }

    LanguageClient client() {
        return client;
    }

    ClientFeatures features() {
        return features;
    }

    void setFeatures(ClientFeatures value) {
        features = value;
    }

    Settings settings() {
        return settings;
    }

    void setSettings(Settings value) {
        settings = value;
    }

    /** Computes the answer to a request, which may ask whether the editor still wants it. */
    <T> CompletableFuture<T> answer(Function<CancelChecker, T> computation) {
        CompletableFuture<T> answer = new CompletableFuture<>();
        requests.execute(() -> {
            try {
                answer.complete(computation.apply(new CompletableFutures.FutureCancelChecker(answer)));
            } catch (RuntimeException | StackOverflowError | OutOfMemoryError failure) {
                answer.completeExceptionally(failure);
            }
        });
        return answer;
    }

    void inBackground(Runnable task) {
        submit(background, task);
    }

    /** Queues work for the engine, of which only a few run at a time. */
    void solve(Runnable task) {
        submit(solvers, task);
    }

    private static void submit(ExecutorService threads, Runnable task) {
        try {
            threads.execute(task);
        } catch (RejectedExecutionException closed) {
            Log.note("dropped some work, since the server is shutting down");
        }
    }

    void finishRequests() {
        requests.shutdown();
        try {
            requests.awaitTermination(GRACE.toMillis(), TimeUnit.MILLISECONDS);
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    void close() {
        background.shutdown();
        solvers.shutdown();
    }
}
