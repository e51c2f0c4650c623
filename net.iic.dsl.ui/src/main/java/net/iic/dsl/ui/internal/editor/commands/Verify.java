package net.iic.dsl.ui.internal.editor.commands;

import net.iic.dsl.ui.internal.editor.Editors;
import net.iic.dsl.ui.internal.verification.Verifications;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.handlers.HandlerUtil;

/** Saves the net, and solves all its properties afresh. */
public final class Verify extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        if (!editor.isDirty() || editor.getSite().getPage().saveEditor(editor, false)) {
            Editors.file(editor).ifPresent(Verifications.get()::verify);
        }
        return null;
    }
}
