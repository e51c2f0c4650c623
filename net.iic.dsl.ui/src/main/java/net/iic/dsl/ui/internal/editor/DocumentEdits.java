package net.iic.dsl.ui.internal.editor;

import java.util.List;
import net.iic.dsl.TextRange;
import net.iic.dsl.internal.editor.TextEdit;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRewriteTarget;
import org.eclipse.jface.text.source.SourceViewer;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** Makes the language's edits in an editor. */
public final class DocumentEdits {
    /** Each edit has a cost that grows with the text, so more than these are made as one. */
    private static final int MOST_SEPARATE_EDITS = 200;

    private DocumentEdits() {
    }

    /**
     * Makes edits that were computed from the editor's present text, as one step of undo.
     *
     * @return false if the file cannot be changed
     */
    public static boolean apply(ITextEditor editor, List<TextEdit> edits) {
        if (edits.isEmpty()) {
            return true;
        }
        if (editor instanceof ITextEditorExtension2 guarded && !guarded.validateEditorInputState()) {
            return false;
        }
        SourceViewer viewer = Editors.viewer(editor).orElseThrow();
        IDocument document = viewer.getDocument();
        int start = moved(viewer.getSelectedRange().x, edits);
        int end = moved(viewer.getSelectedRange().x + viewer.getSelectedRange().y, edits);
        List<TextEdit> steps = edits.size() <= MOST_SEPARATE_EDITS ? edits : List.of(merged(document.get(), edits));
        IRewriteTarget target = viewer.getRewriteTarget();
        target.beginCompoundChange();
        try {
            for (int index = steps.size() - 1; index >= 0; index--) {
                TextEdit step = steps.get(index);
                document.replace(step.range().offset(), step.range().length(), step.text());
            }
        } catch (BadLocationException wrongText) {
            throw new IllegalArgumentException("the edits are for another text", wrongText);
        } finally {
            target.endCompoundChange();
        }
        viewer.setSelectedRange(start, end - start);
        viewer.revealRange(end, 0);
        return true;
    }

    private static TextEdit merged(String text, List<TextEdit> edits) {
        int start = edits.get(0).range().offset();
        int end = edits.get(edits.size() - 1).range().end();
        String result = TextEdit.apply(text, edits);
        return new TextEdit(TextRange.between(start, end),
                result.substring(start, result.length() - (text.length() - end)));
    }

    /** Returns where an offset is after the edits. */
    private static int moved(int offset, List<TextEdit> edits) {
        int shift = 0;
        for (TextEdit edit : edits) {
            if (edit.range().offset() >= offset) {
                break;
            }
            int passed = Math.min(edit.range().length(), offset - edit.range().offset());
            shift += edit.text().length() - passed;
        }
        return offset + shift;
    }
}
