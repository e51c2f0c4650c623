package net.iic.dsl.ui.internal.editor;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import net.iic.dsl.internal.session.Snapshot;
import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.verification.SavedFile;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;

/** Keeps a view in step with the net in an editor, be that a text or the viewer. For the UI thread. */
public final class EditorFollower {
    private final IWorkbenchPage page;
    private final Supplier<IEditorPart> followed;
    private final Runnable onDraft;
    private final Consumer<SourceFile> onSnapshot = this::snapshotChanged;
    private final UiUpdate notification;
    private final UiUpdate lookAgain;
    private final IPartListener2 onPart = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            lookAgain.request();
        }

        @Override
        public void partBroughtToTop(IWorkbenchPartReference part) {
            lookAgain.request();
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            lookAgain.request();
        }

        @Override
        public void partInputChanged(IWorkbenchPartReference part) {
            lookAgain.request();
        }
    };
    private Optional<ITextEditor> editor = Optional.empty();
    private Optional<Draft> draft = Optional.empty();
    private volatile Optional<SourceFile> file = Optional.empty();

    /**
     * Starts to follow, as of the next turn of the event loop.
     *
     * @param followed gives the editor to follow, or null
     * @param onChange runs on the UI thread when there is another editor, analysis or snapshot, and at times without
     */
    public EditorFollower(IWorkbenchPage page, Supplier<IEditorPart> followed, Runnable onChange) {
        this.page = page;
        this.followed = followed;
        Display display = page.getWorkbenchWindow().getWorkbench().getDisplay();
        lookAgain = new UiUpdate(display, this::look);
        notification = new UiUpdate(display, onChange);
        // A listener of its own, since two followers may be given the same one.
        onDraft = onChange::run;
        page.addPartListener(onPart);
        Verifications.get().addListener(onSnapshot);
        lookAgain.request();
    }

    /** Returns the editor, if it shows a net as text. */
    public Optional<ITextEditor> editor() {
        return editor;
    }

    /** Returns the editor's file, if that is a net. */
    public Optional<SourceFile> file() {
        return file;
    }

    /** Returns what is known of the saved file. */
    public Optional<Snapshot<SavedFile>> snapshot() {
        return file.flatMap(Verifications.get()::snapshot);
    }

    /** Returns the latest analysis of the editor's text, saved or not. It may be a few keystrokes old. */
    public Optional<DraftAnalysis> analysis() {
        return draft.flatMap(Draft::lastAnalysis);
    }

    /** Tells whether ranges in a text, such as that of a snapshot or an analysis, fit the editor's present text. */
    public boolean shows(String text) {
        return draft.filter(open -> open.current().text().equals(text)).isPresent();
    }

    /** Stops all calls. */
    public void dispose() {
        page.removePartListener(onPart);
        Verifications.get().removeListener(onSnapshot);
        lookAgain.dispose();
        notification.dispose();
        draft.ifPresent(old -> old.removeListener(onDraft));
    }

    private void look() {
        IEditorPart part = followed.get();
        Optional<Draft> nextDraft = Editors.draft(part);
        Optional<ITextEditor> nextEditor = nextDraft.map(found -> (ITextEditor) part);
        if (nextDraft.equals(draft) && nextEditor.equals(editor) && Editors.file(part).equals(file)) {
            return;
        }
        draft.ifPresent(old -> old.removeListener(onDraft));
        draft = nextDraft;
        editor = nextEditor;
        file = Editors.file(part);
        draft.ifPresent(next -> next.addListener(onDraft));
        onDraft.run();
    }

    /** A draft passes on the news of its own file. */
    private void snapshotChanged(SourceFile changed) {
        if (file.equals(Optional.of(changed)) && Draft.of(changed).isEmpty()) {
            notification.request();
        }
    }
}
