package net.iic.dsl.ui.internal.editor.commands;

import org.eclipse.ui.texteditor.ITextEditor;

import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.verification.Verifications;

/** Saves the net, and solves all its properties afresh. */
public final class Verify extends EditorCommand {
    @Override
    void execute(ITextEditor editor, Draft draft) {
        if (!editor.isDirty() || editor.getSite().getPage().saveEditor(editor, false)) {
            draft.file().ifPresent(Verifications.get()::verify);
        }
    }
}
