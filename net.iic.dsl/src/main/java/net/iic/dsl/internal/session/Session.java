package net.iic.dsl.internal.session;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.internal.report.Lint;
import net.iic.engine.Overview;
import net.iic.engine.model.Specification;

/**
 * Joins, for one file, its saved version, the run of the engine over that, and the text in its editor. A new version
 * cancels the reading and the run of the old one, and inherits its verdicts or at least its evidence. Safe for several
 * threads; its lock is never held while reading, solving or calling the {@link Host}.
 *
 * @param <S> the front end's kind of source
 */
public final class Session<S extends Source> {
    private final Host host;

    private String draft;
    private Reading reading;
    private S saved;
    /** Outlives a version with errors, so that mending a typing error solves nothing again. */
    private Verification run;
    private boolean isStale;
    private List<Diagnostic> warnings;
    private Overview sourceOfFacts;
    private List<Fact> facts = List.of();
    private Snapshot<S> snapshot;

    /** Knows no version yet. */
    public Session(Host host) {
        this.host = host;
    }

    /** Reads the file in the background, in place of an earlier reading, and then carries out the request. */
    public void load(Loader<S> loader, Request request) {
        Reading next;
        Reading replaced;
        synchronized (this) {
            replaced = reading;
            boolean keepsWish = replaced != null && replaced.request.isExplicit() && !request.isExplicit();
            next = new Reading(loader, keepsWish ? replaced.request : request);
            reading = next;
        }
        if (replaced != null) {
            replaced.stop();
        }
        host.read(next);
    }

    /** Takes note of the editor's text, or with null that the last editor is closed. */
    public void setDraft(String text) {
        synchronized (this) {
            draft = text;
            if (isStale == differs()) {
                return;
            }
            isStale = !isStale;
            snapshot = null;
        }
        host.changed();
    }

    /** Stops the engine. What is not answered by then becomes unknown. */
    public void cancel() {
        Verification current;
        synchronized (this) {
            current = run;
        }
        if (current != null) {
            current.stop();
        }
    }

    /** Stops the reading, if one is under way, and the engine. */
    public void cancelAll() {
        synchronized (this) {
            reading = null;
        }
        cancel();
    }

    /** Stops all work, and drops all but the editor's text. */
    public void forget() {
        Verification dropped;
        synchronized (this) {
            dropped = run;
            reading = null;
            run = null;
            replaceSaved(null);
        }
        if (dropped != null) {
            dropped.stop();
        }
        host.changed();
    }

    /** Returns what is known now; nothing before the first version is read. */
    public synchronized Optional<Snapshot<S>> snapshot() {
        if (snapshot == null && saved != null) {
            snapshot = saved.specification().isPresent() ? withResults()
                    : new Snapshot<>(saved, List.of(), List.of(), Optional.empty(), List.of(), isStale, true);
        }
        return Optional.ofNullable(snapshot);
    }

    private Snapshot<S> withResults() {
        // Read first, so that a snapshot that calls itself finished has every result.
        boolean finished = run.isFinished();
        Optional<Inference> inference = run.inference();
        Optional<Compilation> compilation = saved.compilation();
        if (warnings == null && compilation.isPresent() && run.findings().isPresent()) {
            warnings = List.copyOf(
                    Lint.warnings(run.findings().get(), run.specification(), compilation.get().sourceMap()));
        }
        Overview overview = inference.flatMap(Inference::overview).orElse(null);
        if (overview != sourceOfFacts && compilation.isPresent()) {
            sourceOfFacts = overview;
            facts = overview == null ? List.of() : Fact.allOf(overview, compilation.get());
        }
        return new Snapshot<>(saved, run.statuses(), warnings == null ? List.of() : warnings, inference, facts, isStale,
                finished);
    }

    private boolean differs() {
        return saved != null && draft != null && saved.differsFrom(draft);
    }

    private void replaceSaved(S source) {
        saved = source;
        isStale = differs();
        warnings = null;
        sourceOfFacts = null;
        facts = List.of();
        snapshot = null;
    }

    private void adopt(Reading from, S source) {
        Verification earlier;
        synchronized (this) {
            earlier = run;
        }
        Optional<Specification> specification = source.specification();
        boolean keepsRun = earlier != null && specification.isPresent()
                && earlier.serves(specification.get(), from.request);
        Verification next = keepsRun || specification.isEmpty() ? earlier
                : new Verification(specification.get(), from.request, earlier, host, this::runChanged);
        synchronized (this) {
            // Only the current reading replaces the run, so that is still the earlier one.
            if (reading != from) {
                return;
            }
            reading = null;
            run = next;
            replaceSaved(source);
        }
        if (earlier != null && !keepsRun) {
            earlier.stop();
        }
        if (next != earlier) {
            next.start();
        }
        runChanged();
    }

    private void runChanged() {
        synchronized (this) {
            snapshot = null;
        }
        host.changed();
    }

    /**
     * Reads and compiles a file.
     *
     * @param <S> the front end's kind of source
     */
    public interface Loader<S> {
        /**
         * Returns the present version, or nothing to leave all as it is.
         *
         * @param last the version before, whose compilation may still serve
         * @throws CancellationException if it heeds {@code isCancelled}
         */
        Optional<S> load(Optional<S> last, BooleanSupplier isCancelled);
    }

    private final class Reading implements Work {
        private final Loader<S> loader;
        private final Request request;

        Reading(Loader<S> loader, Request request) {
            this.loader = loader;
            this.request = request;
        }

        @Override
        public void run(BooleanSupplier isCancelled) {
            S last;
            synchronized (Session.this) {
                last = saved;
            }
            try {
                if (isCurrent()) {
                    loader.load(Optional.ofNullable(last), () -> !isCurrent() || isCancelled.getAsBoolean())
                            .ifPresent(source -> adopt(this, source));
                }
            } catch (CancellationException cancelled) {
                return;
            } finally {
                stop();
            }
        }

        private boolean isCurrent() {
            synchronized (Session.this) {
                return reading == this;
            }
        }

        @Override
        public void stop() {
            synchronized (Session.this) {
                if (reading == this) {
                    reading = null;
                }
            }
        }
    }
}
