package net.iic.dsl.ui.internal.editor.commands;

import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.texteditor.ITextEditor;

import net.iic.dsl.ui.internal.editor.Draft;
import net.iic.dsl.ui.internal.editor.navigation.References;

/** Lists the references to the name at the caret in the Search view. */
public final class FindReferences extends EditorCommand {
    @Override
    void execute(ITextEditor editor, Draft draft) {
        draft.file().ifPresent(file -> nameAtCaret(editor, draft)
                .ifPresent(name -> NewSearchUI.runQueryInBackground(new References(file, draft.current(), name))));
    }
}
