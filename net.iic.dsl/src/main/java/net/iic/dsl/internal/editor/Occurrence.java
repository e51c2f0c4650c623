package net.iic.dsl.internal.editor;

import net.iic.dsl.TextRange;

/**
 * One mention of a name.
 *
 * @param range includes the quotes, if there are any
 * @param isDeclaration whether this is the mention that introduces the name
 */
public record Occurrence(TextRange range, boolean isDeclaration) {
}
