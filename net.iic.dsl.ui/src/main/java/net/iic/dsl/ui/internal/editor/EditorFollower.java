package net.iic.dsl.ui.internal.editor;

import java.util.Optional;

import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.texteditor.ITextEditor;

import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.verification.NetFile;
import net.iic.dsl.ui.internal.verification.Snapshot;

/** Keeps a view in step with the net in a page's active editor. For the UI thread. */
public final class EditorFollower {
    private final IWorkbenchPage page;
    private final Runnable onChange;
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

    /**
     * Starts to follow, as of the next turn of the event loop.
     *
     * @param onChange runs on the UI thread when there is another editor, analysis or snapshot, and at times without
     */
    public EditorFollower(IWorkbenchPage page, Runnable onChange) {
        this.page = page;
        // A listener of its own, since two followers may be given the same one.
        this.onChange = onChange::run;
        lookAgain = new UiUpdate(page.getWorkbenchWindow().getWorkbench().getDisplay(), this::look);
        page.addPartListener(onPart);
        lookAgain.request();
    }

    /** Returns the active editor, if it shows a net. */
    public Optional<ITextEditor> editor() {
        return editor;
    }

    /** Returns the editor's file. */
    public Optional<NetFile> file() {
        return draft.flatMap(Draft::file);
    }

    /** Returns what is known of the saved text. */
    public Optional<Snapshot> snapshot() {
        return draft.flatMap(Draft::snapshot);
    }

    /** Returns the latest analysis of the editor's text, saved or not. It may be a few keystrokes old. */
    public Optional<Analysis> analysis() {
        return draft.flatMap(Draft::lastAnalysis);
    }

    /** Tells whether ranges in a text, such as that of a snapshot or an analysis, fit the editor's present text. */
    public boolean shows(String text) {
        return draft.filter(open -> open.current().text().equals(text)).isPresent();
    }

    /** Stops all calls. */
    public void dispose() {
        page.removePartListener(onPart);
        lookAgain.dispose();
        draft.ifPresent(old -> old.removeListener(onChange));
    }

    private void look() {
        Optional<Draft> nextDraft = Editors.draft(page.getActiveEditor());
        Optional<ITextEditor> nextEditor = nextDraft.map(found -> (ITextEditor) page.getActiveEditor());
        if (nextDraft.equals(draft) && nextEditor.equals(editor)) {
            return;
        }
        draft.ifPresent(old -> old.removeListener(onChange));
        draft = nextDraft;
        editor = nextEditor;
        draft.ifPresent(next -> next.addListener(onChange));
        onChange.run();
    }
}
