package net.iic.dsl.internal.editor;

import java.util.List;

import net.iic.dsl.TextRange;

/**
 * One declared name.
 *
 * @param name without quotes
 * @param detail the rest of the declaration, shortened; may be empty
 * @param range the whole declaration
 * @param children the messages of a channel
 */
public record OutlineEntry(Category category, String name, String detail, TextRange range, TextRange nameRange,
        List<OutlineEntry> children) {
}
