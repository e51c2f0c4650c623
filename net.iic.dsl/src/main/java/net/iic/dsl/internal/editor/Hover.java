package net.iic.dsl.internal.editor;

import java.util.List;

import net.iic.dsl.TextRange;

/**
 * What to say about a word. All strings are plain text that may come from the user, so escape them for HTML.
 *
 * @param range the word
 * @param title such as {@code place lock = 1}
 * @param documentation the comment above the declaration; may be empty
 * @param facts lines such as {@code Filled by: leave}
 */
public record Hover(TextRange range, Category category, String title, String documentation, List<String> facts) {
}
