package net.iic.dsl.ui.internal.editor.commands;

import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.PnDocument;
import net.iic.dsl.internal.editor.Rename;
import net.iic.dsl.ui.internal.editor.DocumentEdits;
import net.iic.dsl.ui.internal.editor.Draft;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.custom.BusyIndicator;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.texteditor.ITextEditor;

/** Asks for a new name, and changes the declaration and all references as one step of undo. */
public final class RenameName extends EditorCommand {
    @Override
    void execute(ITextEditor editor, Draft draft) {
        nameAtCaret(editor, draft).ifPresent(name -> {
            PnDocument source = draft.current();
            Question question = new Question(editor.getSite().getShell(), source, name);
            if (question.open() == Window.OK && draft.current() == source
                    && question.outcome instanceof Rename.Edits renamed) {
                DocumentEdits.apply(editor, renamed.edits());
            }
        });
    }

    /** Tries the name on OK and not at each key, since that compiles the whole text. */
    private static final class Question extends InputDialog {
        private final PnDocument source;
        private final TextRange name;
        private Rename outcome;

        Question(Shell parent, PnDocument source, TextRange name) {
            super(parent, "Rename", "&New name:", name.in(source.text()), typed -> typed.isBlank() ? "" : null);
            this.source = source;
            this.name = name;
        }

        @Override
        protected void okPressed() {
            BusyIndicator.showWhile(getShell().getDisplay(),
                    () -> outcome = source.rename(name.offset() + name.length() / 2, getValue()));
            if (outcome instanceof Rename.Refused refused) {
                setErrorMessage(refused.reason());
            } else {
                super.okPressed();
            }
        }
    }
}
