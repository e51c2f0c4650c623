package net.iic.dsl.ui.internal.editor;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.session.Fact;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.project.PnNature;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.source.IAnnotationModel;
import org.eclipse.ui.PlatformUI;

/** The text of an open document, analysed whenever typing pauses. All editors on one document share one draft. */
public final class Draft {
    private static final Map<IDocument, Draft> OPEN = new ConcurrentHashMap<>();
    private static final long PAUSE_MILLIS = 200;

    private static boolean warm;

    private final IDocument document;
    private final Optional<SourceFile> file;
    private final List<Runnable> listeners = new CopyOnWriteArrayList<>();
    private final UiUpdate notification =
            new UiUpdate(PlatformUI.getWorkbench().getDisplay(), () -> listeners.forEach(Runnable::run));
    private final Job analyser = Job.createSystem("Analysing a Petri net", monitor -> {
        analyse(monitor::isCanceled);
    });
    private final Consumer<SourceFile> onSnapshot = this::snapshotChanged;
    private final IDocumentListener onEdit = new IDocumentListener() {
        @Override
        public void documentAboutToBeChanged(DocumentEvent event) {
            // Only the result matters.
        }

        @Override
        public void documentChanged(DocumentEvent event) {
            takeText(PAUSE_MILLIS);
        }
    };
    private Optional<DraftAnnotations> annotations = Optional.empty();
    private int users;
    private volatile PnDocument current;
    private volatile DraftAnalysis analysis;

    private Draft(IDocument document) {
        this.document = document;
        file = SourceFile.of(document);
    }

    /** Returns the draft of a document, if an editor shows the document as a net. */
    public static Optional<Draft> of(IDocument document) {
        return Optional.ofNullable(document).map(OPEN::get);
    }

    /** Returns the draft of a file, if an editor shows the file. */
    public static Optional<Draft> of(SourceFile file) {
        return OPEN.values().stream().filter(draft -> draft.file.equals(Optional.of(file))).findFirst();
    }

    /** Each call needs one of {@link #release}. Both belong on the UI thread. The model may be null. */
    static Draft acquire(IDocument document, IAnnotationModel model) {
        Draft draft = OPEN.get(document);
        if (draft == null) {
            if (!warm) {
                warm = true;
                Job.createSystem("Loading the Petri net parsers", monitor -> {
                    PnDocument.warmUp();
                }).schedule();
            }
            draft = new Draft(document);
            draft.open(model);
            OPEN.put(document, draft);
        }
        draft.users++;
        return draft;
    }

    void release() {
        if (--users > 0) {
            return;
        }
        OPEN.remove(document);
        document.removeDocumentListener(onEdit);
        analyser.cancel();
        notification.dispose();
        annotations.ifPresent(DraftAnnotations::clear);
        Verifications.get().removeListener(onSnapshot);
        file.ifPresent(Verifications.get()::closed);
    }

    /** Returns the file behind the document, if there is one. */
    public Optional<SourceFile> file() {
        return file;
    }

    /** Returns the language's services for the text as it is now. Some of them may have to parse it first. */
    public PnDocument current() {
        return current;
    }

    /** Returns the latest analysis, which may be a few keystrokes old. */
    public Optional<DraftAnalysis> lastAnalysis() {
        return Optional.ofNullable(analysis);
    }

    /** Returns the latest analysis, if its ranges fit the text as it is now. */
    public Optional<DraftAnalysis> currentAnalysis() {
        return lastAnalysis().filter(last -> last.source() == current);
    }

    /** Returns what is known of the saved text. */
    public Optional<Snapshot<SavedFile>> snapshot() {
        return file.flatMap(Verifications.get()::snapshot);
    }

    /** Returns what is inferred about the declarations, in the order of the text; nothing while it is unsaved. */
    public List<Fact> facts() {
        return snapshot().filter(saved -> !saved.stale()).map(Snapshot::facts).orElse(List.of());
    }

    /** The listener runs on the UI thread: soon after this call, and after each new analysis or snapshot. */
    public void addListener(Runnable listener) {
        listeners.add(listener);
        notification.request();
    }

    /** Undoes {@link #addListener}. */
    public void removeListener(Runnable listener) {
        listeners.remove(listener);
    }

    private void open(IAnnotationModel model) {
        analyser.setPriority(Job.SHORT);
        takeText(0);
        document.addDocumentListener(onEdit);
        annotations = Optional.ofNullable(model).map(target -> new DraftAnnotations(this, target));
        annotations.ifPresent(shown -> addListener(shown::update));
        Verifications.get().addListener(onSnapshot);
        file.ifPresent(Verifications.get()::refresh);
        if (file.orElse(null) instanceof SourceFile.InWorkspace member) {
            PnNature.addLater(member.resource().getProject());
        }
    }

    private void takeText(long delay) {
        current = new PnDocument(document.get());
        file.ifPresent(edited -> Verifications.get().edited(edited, current));
        analyser.cancel();
        analyser.schedule(delay);
    }

    private void analyse(BooleanSupplier isCancelled) {
        PnDocument text = current;
        try {
            if (currentAnalysis().isEmpty()) {
                analysis = DraftAnalysis.of(text, isCancelled);
                notification.request();
            }
        } catch (CancellationException typedOn) {
            // The keystroke has scheduled the analysis of the newer text.
            return;
        }
    }

    private void snapshotChanged(SourceFile changed) {
        if (file.equals(Optional.of(changed))) {
            notification.request();
        }
    }
}
