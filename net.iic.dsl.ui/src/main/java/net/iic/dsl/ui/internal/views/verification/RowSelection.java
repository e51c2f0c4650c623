package net.iic.dsl.ui.internal.views.verification;

import java.util.HashSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import net.iic.engine.Verdict;

/** Remembers which row of one file the Verification view is to show. */
final class RowSelection {
    /** The properties whose last verdict was a violation. */
    private final Set<Entry.Key> violated = new HashSet<>();
    private Entry.Key picked;
    /** The hash of the text whose first new violation has been turned to, so that its later ones do not interrupt. */
    private OptionalInt attended = OptionalInt.empty();

    /** Returns the row to show, or null for whichever is most urgent. */
    Entry.Key picked() {
        return picked;
    }

    void pick(Entry.Key row) {
        picked = row;
    }

    /** Takes note of the latest verdicts. The first property that a save newly violates takes over. */
    void update(String text, List<Entry> entries) {
        violated.retainAll(entries.stream().filter(entry -> !entry.has(Verdict.HOLDS)).map(Entry::key)
                .collect(Collectors.toSet()));
        List<Entry.Key> fresh = entries.stream().filter(entry -> entry.isProperty() && entry.has(Verdict.VIOLATED))
                .map(Entry::key).filter(key -> !violated.contains(key)).toList();
        OptionalInt version = OptionalInt.of(text.hashCode());
        if (!attended.equals(version)) {
            attended = fresh.isEmpty() ? OptionalInt.empty() : version;
            // With nothing picked and nothing else violated, the new violation is the most urgent row anyway.
            if (!fresh.isEmpty() && (picked != null || !violated.isEmpty())) {
                picked = fresh.get(0);
            }
        }
        violated.addAll(fresh);
    }
}
