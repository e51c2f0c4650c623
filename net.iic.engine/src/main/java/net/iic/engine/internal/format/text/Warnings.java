package net.iic.engine.internal.format.text;

import java.util.ArrayList;
import java.util.List;

import net.iic.engine.format.Diagnostic;

/** Collects the warnings about one file, up to a limit. */
public final class Warnings {
    private final List<Diagnostic> kept = new ArrayList<>();

    /** Adds a warning; the first one past the limit is replaced by a note that says so. */
    public void add(Diagnostic warning) {
        if (kept.size() < Limits.WARNINGS) {
            kept.add(warning);
        } else if (kept.size() == Limits.WARNINGS) {
            kept.add(new Diagnostic(warning.file(), warning.line(), warning.column(),
                    "further warnings, from here on, are not shown"));
        }
    }

    /** Returns them in the order in which they were added. */
    public List<Diagnostic> toList() {
        return List.copyOf(kept);
    }
}
