package net.iic.dsl.ui.internal.editor.presentation;

import org.eclipse.jface.text.IDocumentExtension3;
import org.eclipse.jface.text.source.DefaultCharacterPairMatcher;

/** Pairs parentheses and square brackets, with the caret on either side of one. */
public final class Brackets extends DefaultCharacterPairMatcher {
    /** Called by the Generic Editor. */
    public Brackets() {
        super("()[]".toCharArray(), IDocumentExtension3.DEFAULT_PARTITIONING, true);
    }
}
