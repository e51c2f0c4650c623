package net.iic.lsp.internal;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;

import org.eclipse.lsp4j.PublishDiagnosticsParams;
import org.eclipse.lsp4j.jsonrpc.CancelChecker;

import net.iic.dsl.internal.session.Fact;
import net.iic.dsl.internal.session.Host;
import net.iic.dsl.internal.session.Session;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.internal.session.Work;

/** A file that the editor has open: its text, its {@link Session}, and the diagnostics that follow from both. */
final class OpenFile implements Host {
    /** Keystrokes and verdicts that come within this time share one list of diagnostics. */
    private static final Executor SHORTLY = CompletableFuture.delayedExecutor(50, TimeUnit.MILLISECONDS, Runnable::run);
    private static final long POLL_MILLIS = 50;

    private final ServerContext context;
    private final Session<Version> session = new Session<>(this);
    private final Diagnostics diagnostics = new Diagnostics();
    /** Counts the changes that the editor has not been told of; only the one that finds zero starts a publisher. */
    private final AtomicInteger unpublished = new AtomicInteger();
    private volatile Version current;
    private volatile boolean isClosed;
    private volatile String savedText;
    private PublishDiagnosticsParams published;
    private List<Fact> publishedFacts = List.of();

    OpenFile(ServerContext context, Version first) {
        this.context = context;
        current = first;
    }

    Version current() {
        return current;
    }

    /** Tells whether a version is still the editor's. */
    boolean has(Version version) {
        return !isClosed && current == version;
    }

    /** Takes the editor's new text, and cancels the work on the old one. */
    void edit(Version next) {
        boolean isNewText = next.differsFrom(current.text());
        current = next;
        session.setDraft(next.text());
        if (isNewText && next.differsFrom(savedText)) {
            session.cancelAll();
        } else if (isNewText) {
            // An undo has led back to the saved text, whose run the edit may have cut short.
            verify(false);
        }
        changed();
    }

    /** Takes the present text as saved. The editor hears the diagnostics again, even if they stay the same. */
    void save() {
        savedText = current.text();
        synchronized (this) {
            published = null;
        }
        verify(false);
    }

    /** Judges the saved text afresh, if it is the present one. */
    void verifyAgain() {
        if (!current.differsFrom(savedText)) {
            verify(true);
        }
    }

    private void verify(boolean afresh) {
        Version version = current;
        session.load((last, isCancelled) -> {
            version.document().compilation(isCancelled);
            return Optional.of(version);
        }, context.settings().request(afresh));
        changed();
    }

    /** Stops all work, and tells the editor nothing more. */
    void close() {
        synchronized (this) {
            isClosed = true;
        }
        session.forget();
    }

    /** Returns what the engine has found, if that is about the text of this version. */
    Optional<Snapshot<Version>> resultsFor(Version version) {
        return session.snapshot().filter(snapshot -> !snapshot.source().differsFrom(version.text()));
    }

    /** Like {@link #resultsFor}, but waits a while for the engine to finish. */
    synchronized Optional<Snapshot<Version>> awaitResults(Version version, Duration patience, CancelChecker request) {
        long start = System.nanoTime();
        while (has(version) && !version.differsFrom(savedText) && !request.isCanceled()
                && System.nanoTime() - start < patience.toNanos()
                && resultsFor(version).filter(Snapshot::finished).isEmpty()) {
            try {
                wait(POLL_MILLIS);
            } catch (InterruptedException interrupted) {
                Thread.currentThread().interrupt();
                break;
            }
        }
        return resultsFor(version);
    }

    @Override
    public void read(Work work) {
        context.inBackground(() -> work.run(() -> isClosed));
    }

    @Override
    public void solve(Work work) {
        context.solve(() -> work.run(() -> isClosed));
    }

    @Override
    public void log(String message, Throwable fault) {
        Log.fault(message, fault);
    }

    @Override
    public void changed() {
        if (unpublished.getAndIncrement() == 0) {
            schedulePublisher();
        }
    }

    private void schedulePublisher() {
        SHORTLY.execute(() -> {
            if (!isClosed) {
                context.inBackground(this::publishChanges);
            }
        });
    }

    private void publishChanges() {
        int changes = unpublished.get();
        try {
            publish(current);
        } catch (CancellationException superseded) {
            return;
        } finally {
            if (unpublished.addAndGet(-changes) > 0) {
                schedulePublisher();
            }
        }
    }

    private void publish(Version version) {
        version.document().compilation(() -> !has(version));
        Optional<Snapshot<Version>> results = resultsFor(version);
        PublishDiagnosticsParams list =
                new PublishDiagnosticsParams(version.uri(), diagnostics.of(version, results), version.number());
        List<Fact> facts = results.map(Snapshot::facts).orElse(List.of());
        synchronized (this) {
            if (has(version) && !list.equals(published)) {
                published = list;
                context.client().publishDiagnostics(list);
            }
            if (has(version) && context.features().hintRefresh() && !facts.equals(publishedFacts)) {
                publishedFacts = facts;
                context.client().refreshInlayHints();
            }
        }
    }
}
