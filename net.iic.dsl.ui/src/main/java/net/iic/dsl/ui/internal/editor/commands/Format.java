package net.iic.dsl.ui.internal.editor.commands;

import org.eclipse.ui.texteditor.ITextEditor;

import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.Edits;

/** Lays out the whole text, as {@code iic format} does. */
public final class Format extends EditorCommand {
    @Override
    void execute(ITextEditor editor, Draft draft) {
        Edits.apply(editor, draft.current().format());
    }
}
