package net.iic.dsl.internal.editor;

import java.util.List;

/** The outcome of asking for a new name. */
public sealed interface Rename {
    /** The declaration and all references, changed together. */
    record Edits(List<TextEdit> edits) implements Rename {
    }

    /** The rename would change the meaning, or cannot be made. */
    record Refused(String reason) implements Rename {
    }
}
