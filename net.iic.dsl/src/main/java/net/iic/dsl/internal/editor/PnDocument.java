package net.iic.dsl.internal.editor;

import java.util.List;
import java.util.Optional;

import net.iic.dsl.Compilation;
import net.iic.dsl.Diagnostic;
import net.iic.dsl.InvariantLine;
import net.iic.dsl.TextRange;

/**
 * The editor's services for one version of a text. Making one costs nothing; each analysis runs when it is first
 * needed and is then kept. Safe for use by several threads. Proposals, outline, folding and formatting never wait
 * for the compilation.
 */
public final class PnDocument {
    private final String text;

    /** Does no work yet. */
    public PnDocument(String text) {
        this.text = text;
    }

    /** Loads the parsers, which takes about a second; call it in the background before the first keystroke. */
    public static void warmUp() {
    }

    /** Returns the version of the text that all offsets refer to. */
    public String text() {
        return text;
    }

    /** Returns the model, the diagnostics and the source map. */
    public Compilation compilation() {
        throw new UnsupportedOperationException();
    }

    /** Returns what fits at a caret, best first. */
    public List<Proposal> proposals(int offset) {
        throw new UnsupportedOperationException();
    }

    /** Explains the name or keyword at a caret. */
    public Optional<Hover> hover(int offset) {
        throw new UnsupportedOperationException();
    }

    /** Returns the name at a caret, if it is declared somewhere. */
    public Optional<TextRange> nameAt(int offset) {
        throw new UnsupportedOperationException();
    }

    /** Returns where the name at a caret is declared. */
    public Optional<TextRange> definition(int offset) {
        throw new UnsupportedOperationException();
    }

    /** Returns the declaration of the name at a caret and all references to it, in order. */
    public List<Occurrence> occurrences(int offset) {
        throw new UnsupportedOperationException();
    }

    /** Renames the name at a caret. The new name may come with or without quotes; it gets them if it needs them. */
    public Rename rename(int offset, String newName) {
        throw new UnsupportedOperationException();
    }

    /** Returns the declared names in the order of the text. */
    public List<OutlineEntry> outline() {
        throw new UnsupportedOperationException();
    }

    /** Returns the declarations and comments that span several lines, from first to last character, in order. */
    public List<TextRange> folds() {
        throw new UnsupportedOperationException();
    }

    /** Returns the changes of white space that lay the text out. */
    public List<TextEdit> format() {
        throw new UnsupportedOperationException();
    }

    /** Returns the ways to mend one of the {@link #compilation()}'s diagnostics, best first. */
    public List<QuickFix> fixes(Diagnostic diagnostic) {
        throw new UnsupportedOperationException();
    }

    /** Appends a line of {@link Compilation#describe} as a property with a fresh name. */
    public TextEdit insertProperty(InvariantLine line) {
        throw new UnsupportedOperationException();
    }
}
