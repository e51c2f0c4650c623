package net.iic.dsl.ui.internal.verification;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import net.iic.dsl.Compilation;
import net.iic.dsl.Pn;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.session.Host;
import net.iic.dsl.internal.session.PropertyStatus;
import net.iic.dsl.internal.session.Request;
import net.iic.dsl.internal.session.Session;
import net.iic.dsl.internal.session.Work;
import net.iic.dsl.ui.internal.Icons;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.preferences.Settings;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.progress.IProgressConstants;

/** One file's {@link Session}, with what the workbench adds: the file's contents, the preferences, and jobs. */
final class FileState implements Host {
    private final SourceFile file;
    private final Runnable onChange;
    private final Runnable onProgress;
    private final Session<SavedFile> session = new Session<>(this);
    private final AtomicInteger viewers = new AtomicInteger();
    private final AtomicInteger solvingJobs = new AtomicInteger();
    private volatile PnDocument draft;
    private volatile ReadChoices choices = ReadChoices.NONE;

    /** Calls {@code onChange} for each new snapshot, and {@code onProgress} when only the state of a job differs. */
    FileState(SourceFile file, Runnable onChange, Runnable onProgress) {
        this.file = file;
        this.onChange = onChange;
        this.onProgress = onProgress;
    }

    /** Reads the file in the background, and then carries out the request. Only an open file gets an overview. */
    void load(Request request) {
        Settings settings = Settings.current();
        if (!SourceFile.isPn(file.name())) {
            session.load((last, cancelled) -> SavedFile.readForeign(file, choices),
                    request.withInference(settings.timeout()));
            return;
        }
        Request allowed = request.isExplicit() || settings.verifyOnSave() ? request : request.withoutSolving();
        session.load((last, cancelled) -> SavedFile.readText(file, text -> compile(text, last, cancelled)),
                settings.inferFacts() && isOpen() ? allowed.withInference(Request.SHORT_INFERENCE) : allowed);
    }

    /** Takes note of the editor's text, or with null that the last editor is closed. */
    void setDraft(PnDocument text) {
        draft = text;
        session.setDraft(text == null ? null : text.text());
    }

    void countViewers(int change) {
        viewers.addAndGet(change);
    }

    ReadChoices choices() {
        return choices;
    }

    void choose(ReadChoices value) {
        choices = value;
    }

    boolean isOpen() {
        return draft != null || viewers.get() > 0;
    }

    boolean isSolving() {
        return solvingJobs.get() > 0;
    }

    Session<SavedFile> session() {
        return session;
    }

    @Override
    public void read(Work work) {
        WorkJob job = new WorkJob("Reading " + file.name(), work, () -> { });
        job.setSystem(true);
        job.setPriority(isOpen() ? Job.INTERACTIVE : Job.BUILD);
        JobQueue.READING.schedule(job);
    }

    @Override
    public void solve(Work work) {
        solvingJobs.incrementAndGet();
        WorkJob job = new WorkJob("Verifying " + file.name(), work, () -> {
            solvingJobs.decrementAndGet();
            onProgress.run();
        });
        job.setProperty(IProgressConstants.ICON_PROPERTY, Icons.descriptor("verify"));
        job.eachSecond(() -> {
            job.setName("Verifying " + file.name() + progress());
            onProgress.run();
        });
        (!SourceFile.isPn(file.name()) ? JobQueue.SOLVING_FOREIGN_FILES
                : isOpen() ? JobQueue.SOLVING_OPEN_FILES : JobQueue.SOLVING_OTHER_FILES).schedule(job);
    }

    @Override
    public void changed() {
        onChange.run();
    }

    @Override
    public void log(String message, Throwable fault) {
        Plugin.log(file.name() + ": " + message, fault);
    }

    /** A text that was compiled before, when it was typed or last saved, is not compiled again. */
    private Compilation compile(String text, Optional<SavedFile> last, BooleanSupplier cancelled) {
        PnDocument typed = draft;
        return last.filter(earlier -> earlier.text().equals(text)).flatMap(SavedFile::compilation)
                .orElseGet(() -> typed != null && typed.text().equals(text) ? typed.compilation(cancelled)
                        : Pn.compile(text, Map.of(), cancelled));
    }

    private String progress() {
        return session.snapshot().stream()
                .flatMap(now -> Stream.concat(now.savedStatuses().stream(),
                        now.inference().stream().flatMap(inference -> inference.statuses().stream())))
                .filter(PropertyStatus.Running.class::isInstance).findFirst()
                .map(status -> " (" + status.label() + ")").orElse("");
    }
}
