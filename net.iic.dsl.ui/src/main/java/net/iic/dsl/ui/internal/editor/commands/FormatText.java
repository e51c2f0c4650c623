package net.iic.dsl.ui.internal.editor.commands;

import net.iic.dsl.ui.internal.editor.DocumentEdits;
import net.iic.dsl.ui.internal.editor.Draft;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lays out the whole text, as {@code iic format} does. */
public final class FormatText extends EditorCommand {
    @Override
    void execute(ITextEditor editor, Draft draft) {
        DocumentEdits.apply(editor, draft.current().format());
    }
}
