package net.iic.dsl.ui.internal.verification;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.engine.model.Model;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Joins, for one file, the saved text, the run that solves its model, and the text in its editor. Its lock is never
 * held while reading, solving or telling of a change.
 */
final class FileState {
    private final NetFile file;
    private final Consumer<NetFile> onChange;

    private volatile PnDocument draft;
    private Reading reading;
    private SavedText saved;
    /** Outlives a text with errors, so that mending a typing error solves nothing again. */
    private Run run;
    private List<Diagnostic> slips;
    private Snapshot snapshot;

    FileState(NetFile file, Consumer<NetFile> onChange) {
        this.file = file;
        this.onChange = onChange;
    }

    /** Reads the saved text in the background, in place of an earlier reading, and then carries out the request. */
    void read(Request request) {
        Reading next;
        Reading replaced;
        synchronized (this) {
            replaced = reading;
            next = new Reading(replaced != null && replaced.request.explicit() && !request.explicit()
                    ? replaced.request : request);
            reading = next;
        }
        if (replaced != null) {
            replaced.cancel();
        }
        Lane.READING.schedule(next);
    }

    /** Takes note of the editor's text, or with null that the last editor is closed. */
    void setDraft(PnDocument text) {
        boolean changed;
        synchronized (this) {
            boolean wasStale = isStale();
            draft = text;
            changed = wasStale != isStale();
            if (changed) {
                snapshot = null;
            }
        }
        if (changed) {
            onChange.accept(file);
        }
    }

    boolean isOpen() {
        return draft != null;
    }

    synchronized boolean isSolving() {
        return run != null && !run.isFinished();
    }

    void cancel() {
        Run current;
        synchronized (this) {
            current = run;
        }
        if (current != null) {
            current.stop();
        }
    }

    /** Stops all work, and drops all but the editor's text. */
    void forget() {
        Run dropped;
        synchronized (this) {
            dropped = run;
            reading = null;
            saved = null;
            run = null;
            snapshot = null;
        }
        if (dropped != null) {
            dropped.stop();
        }
        onChange.accept(file);
    }

    synchronized Optional<Snapshot> snapshot() {
        if (snapshot == null && saved != null) {
            boolean hasModel = saved.compilation().model().isPresent();
            snapshot = new Snapshot(file, saved.text(), saved.compilation(), hasModel ? run.statuses() : List.of(),
                    hasModel ? slips() : List.of(), isStale());
        }
        return Optional.ofNullable(snapshot);
    }

    /** Returns the snapshot together with what {@link MarkerWriter} must know of its age. */
    synchronized Optional<MarkerWriter.Source> forMarkers() {
        return snapshot().map(current -> new MarkerWriter.Source(current, saved.stamp(), run == null
                || run.isFinished()));
    }

    private List<Diagnostic> slips() {
        if (slips == null) {
            slips = run.findings().map(found -> Slips.describe(found, saved.compilation())).orElse(null);
        }
        return slips == null ? List.of() : slips;
    }

    private boolean isStale() {
        return saved != null && saved.wasRead() && draft != null && !draft.text().equals(saved.text());
    }

    private void adopt(Reading source, SavedText text) {
        Run earlier;
        Run next;
        Optional<Model> model = text.compilation().model();
        synchronized (this) {
            if (reading != source) {
                return;
            }
            earlier = run;
            if (model.isPresent() && !canKeepRun(model.get(), text, source.request)) {
                run = new Run(file, model.get(), source.request, earlier, this::runChanged);
            }
            next = run;
            reading = null;
            saved = text;
            slips = null;
            snapshot = null;
        }
        if (earlier != null && (next != earlier || model.isEmpty())) {
            earlier.stop();
        }
        if (next != earlier) {
            next.start(isOpen() ? Lane.SOLVING_OPEN_FILES : Lane.SOLVING_OTHER_FILES);
        }
        onChange.accept(file);
    }

    private boolean canKeepRun(Model model, SavedText text, Request request) {
        if (run == null || request.explicit() || request.solve() && !run.solves()
                || saved.compilation().model().isEmpty() || !run.model().equals(model)) {
            return false;
        }
        if (run.isFinished()) {
            return saved.text().equals(text.text());
        }
        return !(isOpen() && run.isWaitingIn(Lane.SOLVING_OTHER_FILES));
    }

    private void runChanged() {
        synchronized (this) {
            snapshot = null;
        }
        onChange.accept(file);
    }

    private final class Reading extends Job {
        private final Request request;

        Reading(Request request) {
            super("Reading " + file.name());
            this.request = request;
            setSystem(true);
            setPriority(isOpen() ? INTERACTIVE : BUILD);
        }

        @Override
        public boolean belongsTo(Object family) {
            return family == Verifications.JOBS;
        }

        @Override
        protected IStatus run(IProgressMonitor monitor) {
            SavedText last;
            synchronized (FileState.this) {
                last = saved;
            }
            SavedText.read(file, last, draft).ifPresent(text -> adopt(this, text));
            return Status.OK_STATUS;
        }
    }
}
