package net.iic.dsl.ui.internal.editor.commands;

import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.Edits;
import org.eclipse.ui.texteditor.ITextEditor;

/** Lays out the whole text, as {@code iic format} does. */
public final class FormatText extends EditorCommand {
    @Override
    void execute(ITextEditor editor, Draft draft) {
        Edits.apply(editor, draft.current().format());
    }
}
