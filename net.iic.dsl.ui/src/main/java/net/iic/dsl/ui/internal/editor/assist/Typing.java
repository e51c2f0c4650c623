package net.iic.dsl.ui.internal.editor.assist;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.iic.dsl.internal.editor.PnDocument;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DefaultIndentLineAutoEditStrategy;
import org.eclipse.jface.text.DocumentCommand;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;

/**
 * Helps while the user types. A new line keeps the indentation of the one before, a declaration goes back to the
 * margin, and a closing bracket steps over one that is there already.
 */
public final class Typing extends DefaultIndentLineAutoEditStrategy {
    /** So many characters before the caret are read; a whole long file would hold up the key. */
    private static final int CONTEXT = 4000;
    private static final Pattern INDENTED_WORD = Pattern.compile("[ \\t]+(\\p{L}+)");
    private static final Map<String, Character> OPENING = Map.of("]", '[', ")", '(');

    @Override
    public void customizeDocumentCommand(IDocument document, DocumentCommand command) {
        super.customizeDocumentCommand(document, command);
        if (command.length != 0 || command.text == null) {
            return;
        }
        try {
            if (OPENING.containsKey(command.text)) {
                stepOver(document, command);
            } else if (command.text.equals(" ")) {
                outdent(document, command);
            }
        } catch (BadLocationException outsideTheText) {
            // The editor then refuses the key itself.
            return;
        }
    }

    /** Returns the length of the indentation before an offset, if a word there would start a declaration; else 0. */
    static int surplusIndentation(IDocument document, int offset, String word) throws BadLocationException {
        int start = document.getLineInformationOfOffset(offset).getOffset();
        if (start == offset || !document.get(start, offset - start).isBlank()) {
            return 0;
        }
        int sampleStart = document.getLineInformationOfOffset(Math.max(0, offset - CONTEXT)).getOffset();
        return PnDocument.startsDeclaration(document.get(sampleStart, offset - sampleStart), word) ? offset - start : 0;
    }

    private static void outdent(IDocument document, DocumentCommand command) throws BadLocationException {
        int start = document.getLineInformationOfOffset(command.offset).getOffset();
        Matcher typed = INDENTED_WORD.matcher(document.get(start, command.offset - start));
        if (typed.matches() && surplusIndentation(document, start + typed.start(1), typed.group(1)) > 0) {
            command.length = command.offset - start;
            command.offset = start;
            command.text = typed.group(1) + " ";
        }
    }

    private static void stepOver(IDocument document, DocumentCommand command) throws BadLocationException {
        IRegion region = document.getLineInformationOfOffset(command.offset);
        String line = document.get(region.getOffset(), region.getLength());
        if (line.startsWith(command.text, command.offset - region.getOffset())
                && count(line, command.text.charAt(0)) >= count(line, OPENING.get(command.text))) {
            command.length = 1;
        }
    }

    private static long count(String line, char bracket) {
        return line.chars().filter(letter -> letter == bracket).count();
    }
}
