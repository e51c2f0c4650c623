package net.iic.dsl.internal.editor;

import java.util.List;

/**
 * A way to mend what a diagnostic complains of.
 *
 * @param label such as {@code Create place 'idle'}
 */
public record QuickFix(String label, List<TextEdit> edits) {
}
