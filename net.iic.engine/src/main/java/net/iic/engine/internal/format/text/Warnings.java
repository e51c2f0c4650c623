package net.iic.engine.internal.format.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

import net.iic.engine.format.Diagnostic;

/** Collects the warnings about one file, up to a limit. A caveat is a warning that can change what a verdict means. */
public final class Warnings {
    private final List<Diagnostic> kept = new ArrayList<>();
    private final List<Diagnostic> caveats = new ArrayList<>();
    private final Set<String> topics = new HashSet<>();
    private int others;

    /** Adds a warning that is no caveat. */
    public void add(Diagnostic warning) {
        if (others <= Limits.WARNINGS) {
            kept.add(orNoteOfLimit(warning, others++));
        }
    }

    /** Adds a caveat. Caveats are counted apart, so that other warnings cannot crowd them out. */
    public void addCaveat(Diagnostic warning) {
        if (caveats.size() <= Limits.WARNINGS) {
            Diagnostic caveat = orNoteOfLimit(warning, caveats.size());
            kept.add(caveat);
            caveats.add(caveat);
        }
    }

    private static Diagnostic orNoteOfLimit(Diagnostic warning, int earlier) {
        return earlier < Limits.WARNINGS ? warning : new Diagnostic(warning.file(), warning.line(), warning.column(),
                "further warnings, from here on, are not shown");
    }

    /** Adds a caveat, unless there is one on the same topic. */
    public void addCaveatOnce(String topic, Diagnostic warning) {
        if (caveats.size() <= Limits.WARNINGS && topics.add(topic)) {
            addCaveat(warning);
        }
    }

    /** Returns all warnings, in the order in which they were added. */
    public List<Diagnostic> toList() {
        return List.copyOf(kept);
    }

    /** Returns the caveats among them. */
    public List<Diagnostic> caveats() {
        return List.copyOf(caveats);
    }
}
