package net.iic.dsl.ui.internal.editor.commands;

import java.util.ArrayList;
import java.util.List;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.TextEdit;
import net.iic.dsl.ui.internal.editor.DocumentEdits;
import net.iic.dsl.ui.internal.editor.Draft;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.ui.texteditor.ITextEditor;

/** Comments the selected lines out or, if all of them are, in again. Blank lines stay as they are. */
public final class ToggleComment extends EditorCommand {
    private static final String MARK = "//";
    private static final String SPACED_MARK = MARK + " ";

    @Override
    void execute(ITextEditor editor, Draft draft) {
        List<Line> lines = selectedLines(editor);
        boolean allComments = lines.stream().allMatch(line -> line.text.stripLeading().startsWith(MARK));
        DocumentEdits.apply(editor, lines.stream()
                .map(line -> allComments ? uncomment(line) : TextEdit.insert(line.offset, SPACED_MARK)).toList());
    }

    private static TextEdit uncomment(Line line) {
        int column = line.text.indexOf(MARK);
        String mark = line.text.startsWith(SPACED_MARK, column) ? SPACED_MARK : MARK;
        return new TextEdit(new TextRange(line.offset + column, mark.length()), "");
    }

    private static List<Line> selectedLines(ITextEditor editor) {
        IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
        ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
        List<Line> lines = new ArrayList<>();
        try {
            for (int number = selection.getStartLine(); number <= selection.getEndLine(); number++) {
                IRegion region = document.getLineInformation(number);
                String text = document.get(region.getOffset(), region.getLength());
                if (!text.isBlank()) {
                    lines.add(new Line(region.getOffset(), text));
                }
            }
        } catch (BadLocationException noSelection) {
            lines.clear();
        }
        return lines;
    }

    private record Line(int offset, String text) {
    }
}
