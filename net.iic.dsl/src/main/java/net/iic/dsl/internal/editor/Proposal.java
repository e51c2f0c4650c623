package net.iic.dsl.internal.editor;

import java.util.List;

import net.iic.dsl.TextRange;

/**
 * One entry of content assist. Punctuation is never proposed.
 *
 * @param label what the list shows
 * @param detail a few words to show after the label; may be empty
 * @param documentation plain text; may be empty
 * @param edit replaces the part of a word before the caret
 * @param fields what the user should fill in, in order, as ranges within the edit's text; without any, the caret
 *     goes to the end of that text
 */
public record Proposal(Category category, String label, String detail, String documentation, TextEdit edit,
        List<TextRange> fields) {
}
