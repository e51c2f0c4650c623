package net.iic.dsl.ui.internal.editor.commands;

import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.IEditorStatusLine;
import org.eclipse.ui.texteditor.ITextEditor;

import net.iic.dsl.TextRange;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.Editors;

/** A command on the net in the active editor. */
abstract class EditorCommand extends AbstractHandler {
    abstract void execute(ITextEditor editor, Draft draft);

    @Override
    public final Object execute(ExecutionEvent event) {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        Editors.draft(editor).ifPresent(draft -> execute((ITextEditor) editor, draft));
        return null;
    }

    static TextRange selection(ITextEditor editor) {
        ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
        return new TextRange(selection.getOffset(), selection.getLength());
    }

    /** Returns the declared name at the caret, or says in the status line that there is none. */
    static Optional<TextRange> nameAtCaret(ITextEditor editor, Draft draft) {
        Optional<TextRange> name = draft.current().nameAt(selection(editor).offset());
        if (name.isEmpty()) {
            editor.getAdapter(IEditorStatusLine.class).setMessage(true, "There is no declared name at the caret", null);
        }
        return name;
    }
}
