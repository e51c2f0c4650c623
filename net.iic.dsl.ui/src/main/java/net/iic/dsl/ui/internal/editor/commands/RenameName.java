package net.iic.dsl.ui.internal.editor.commands;

import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.ui.texteditor.ITextEditor;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.editor.Rename;
import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.Edits;

/** Asks for a new name, and changes the declaration and all references as one step of undo. */
public final class RenameName extends EditorCommand {
    @Override
    void execute(ITextEditor editor, Draft draft) {
        nameAtCaret(editor, draft).ifPresent(name -> rename(editor, draft, name));
    }

    private static void rename(ITextEditor editor, Draft draft, TextRange name) {
        PnDocument source = draft.current();
        int caret = selection(editor).offset();
        String old = name.in(source.text());
        InputDialog dialog = new InputDialog(editor.getSite().getShell(), "Rename", "&New name:", old,
                wish -> source.rename(caret, wish) instanceof Rename.Refused refused ? refused.reason() : null);
        if (dialog.open() == Window.OK && draft.current() == source
                && source.rename(caret, dialog.getValue()) instanceof Rename.Edits renamed) {
            Edits.apply(editor, renamed.edits());
        }
    }
}
