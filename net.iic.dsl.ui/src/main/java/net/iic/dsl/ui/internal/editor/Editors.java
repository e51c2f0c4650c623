package net.iic.dsl.ui.internal.editor;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.editor.TextEdit;
import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.verification.SourceFile;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.texteditor.ITextEditor;

/** Finds, opens and steers the editors of nets. For the UI thread. */
public final class Editors {
    private static final String GENERIC_EDITOR = "org.eclipse.ui.genericeditor.GenericEditor";

    private Editors() {
    }

    /** Returns the viewer of a text editor. The editor may be null, or of another kind. */
    public static Optional<SourceViewer> viewer(IEditorPart editor) {
        return editor instanceof ITextEditor && editor.getAdapter(ITextOperationTarget.class) instanceof SourceViewer v
                ? Optional.of(v) : Optional.empty();
    }

    /** Returns the draft of an editor that shows a net. The editor may be null, or of another kind. */
    public static Optional<Draft> draft(IEditorPart editor) {
        return viewer(editor).flatMap(viewer -> Draft.of(viewer.getDocument()));
    }

    /** Returns the file of an editor that shows a net, as text or as a diagram. The editor may be null. */
    public static Optional<SourceFile> file(IEditorPart editor) {
        return editor == null ? Optional.empty()
                : draft(editor).flatMap(Draft::file).or(() -> Optional.ofNullable(editor.getAdapter(SourceFile.class)));
    }

    /** Returns the editor that a viewer belongs to; a pane of a comparison, say, has none. */
    public static Optional<ITextEditor> containing(ITextViewer viewer) {
        for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
            for (IWorkbenchPage page : window.getPages()) {
                for (IEditorReference reference : page.getEditorReferences()) {
                    if (reference.getEditor(false) instanceof ITextEditor editor
                            && viewer(editor).orElse(null) == viewer) {
                        return Optional.of(editor);
                    }
                }
            }
        }
        return Optional.empty();
    }

    /** Brings a file's editor to the front, and opens one if need be. Tells the user if that fails. */
    public static Optional<ITextEditor> open(IWorkbenchPage page, SourceFile file, boolean activate) {
        try {
            IEditorPart editor = page.openEditor(file.editorInput(), GENERIC_EDITOR, activate,
                    IWorkbenchPage.MATCH_INPUT | IWorkbenchPage.MATCH_ID);
            return editor instanceof ITextEditor text ? Optional.of(text) : Optional.empty();
        } catch (PartInitException failure) {
            StatusManager.getManager().handle(Plugin.error("Cannot open " + file.name(), failure), StatusManager.SHOW);
            return Optional.empty();
        }
    }

    /** Selects a range of a file and scrolls to it. A range that lies outside the text by now is ignored. */
    public static void reveal(IWorkbenchPage page, SourceFile file, TextRange range, boolean activate) {
        open(page, file, activate)
                .filter(editor -> viewer(editor).filter(v -> range.end() <= v.getDocument().getLength()).isPresent())
                .ifPresent(editor -> editor.selectAndReveal(range.offset(), range.length()));
    }

    /** Makes an edit that is computed from the editor's present text, as one step of undo, and selects the result. */
    public static void edit(IWorkbenchPage page, SourceFile file, Function<PnDocument, TextEdit> change) {
        open(page, file, true).ifPresent(editor -> draft(editor).ifPresent(draft -> {
            TextEdit edit = change.apply(draft.current());
            if (DocumentEdits.apply(editor, List.of(edit))) {
                editor.selectAndReveal(edit.range().offset(), edit.text().length());
            }
        }));
    }
}
