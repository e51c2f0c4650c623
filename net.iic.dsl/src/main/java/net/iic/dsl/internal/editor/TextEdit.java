package net.iic.dsl.internal.editor;

import java.util.List;

import net.iic.dsl.TextRange;

/**
 * A replacement. In a list, edits are sorted, do not overlap, and all refer to the text before the first of them.
 *
 * @param range what goes
 * @param text what comes, with the document's own line ends
 */
public record TextEdit(TextRange range, String text) {
    /** Returns an edit that removes nothing. */
    public static TextEdit insert(int offset, String text) {
        return new TextEdit(new TextRange(offset, 0), text);
    }

    /** Returns a text with a list of edits made. */
    public static String apply(String original, List<TextEdit> edits) {
        StringBuilder result = new StringBuilder(original.length());
        int copied = 0;
        for (TextEdit edit : edits) {
            result.append(original, copied, edit.range.offset()).append(edit.text);
            copied = edit.range.end();
        }
        return result.append(original, copied, original.length()).toString();
    }
}
