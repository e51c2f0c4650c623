package net.iic.dsl.ui.internal.editor;

import net.iic.dsl.ui.internal.Plugin;
import net.iic.dsl.ui.internal.UiUpdate;
import net.iic.dsl.ui.internal.verification.SourceFile;
import net.iic.dsl.ui.internal.verification.Verifications;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.eclipse.ui.texteditor.IDocumentProvider;
import org.eclipse.ui.texteditor.IElementStateListener;
import org.eclipse.ui.texteditor.ITextEditor;

/** What needs the editor and not just its viewer: our keys, clicks in the gutter, and saves outside the workspace. */
public final class EditorHooks extends ViewerFeature {
    private static final String KEY_SCOPE = Plugin.ID + ".editorScope";

    @Override
    protected void connect(SourceViewer viewer, Draft draft) {
        // The editor is still being built, and the page does not list it yet.
        UiUpdate later = new UiUpdate(viewer.getTextWidget().getDisplay(),
                () -> Editors.containing(viewer).ifPresent(editor -> hook(editor, viewer, draft)));
        onDisconnect(later::dispose);
        later.request();
    }

    private void hook(ITextEditor editor, SourceViewer viewer, Draft draft) {
        IContextService contexts = editor.getSite().getService(IContextService.class);
        IContextActivation keys = contexts.activateContext(KEY_SCOPE);
        onDisconnect(() -> contexts.deactivateContext(keys));

        onDisconnect(GutterClicks.install(editor, viewer));

        if (draft.file().orElse(null) instanceof SourceFile.External file) {
            IDocumentProvider provider = editor.getDocumentProvider();
            IElementStateListener onSave = new SaveListener(editor.getEditorInput(), file);
            provider.addElementStateListener(onSave);
            onDisconnect(() -> provider.removeElementStateListener(onSave));
        }
    }

    /** No builder and no resource event tells of a file outside the workspace. */
    private record SaveListener(Object input, SourceFile file) implements IElementStateListener {
        @Override
        public void elementDirtyStateChanged(Object element, boolean isDirty) {
            if (!isDirty) {
                elementContentReplaced(element);
            }
        }

        @Override
        public void elementContentReplaced(Object element) {
            if (input.equals(element)) {
                Verifications.get().refresh(file);
            }
        }

        @Override
        public void elementContentAboutToBeReplaced(Object element) {
            // Only the result matters.
        }

        @Override
        public void elementDeleted(Object element) {
            // The editor closes, which drops the file's results.
        }

        @Override
        public void elementMoved(Object original, Object moved) {
            // The editor gets another document, and so another draft.
        }
    }
}
