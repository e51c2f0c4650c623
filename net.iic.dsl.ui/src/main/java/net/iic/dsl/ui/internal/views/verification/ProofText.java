package net.iic.dsl.ui.internal.views.verification;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;

import net.iic.dsl.InvariantLine;
import net.iic.dsl.ui.internal.views.Widgets;
import net.iic.dsl.ui.internal.views.run.Words;
import net.iic.engine.Result;
import net.iic.engine.Verdict;

/**
 * An invariant, cut to what a text widget can take.
 *
 * @param lines the whole invariant, worded on demand
 * @param shown the first lines
 * @param text what the widget holds: one line for each of {@code shown}
 */
record ProofText(List<InvariantLine> lines, List<InvariantLine> shown, String text) {
    private static final int MOST_LINES = 10_000;
    private static final int LONGEST_LINE = 1000;

    static ProofText of(List<InvariantLine> lines, BooleanSupplier cancellation) {
        List<InvariantLine> shown = lines.stream().limit(MOST_LINES).map(line -> {
            if (cancellation.getAsBoolean()) {
                throw new CancellationException();
            }
            return line;
        }).toList();
        return new ProofText(lines, shown,
                shown.stream().map(line -> Widgets.clip(line.text(), LONGEST_LINE)).collect(Collectors.joining("\n")));
    }

    /** Returns the names in the visible part of a line of the widget. */
    List<InvariantLine.Mention> mentions(int line) {
        return line >= shown.size() ? List.of()
                : shown.get(line).mentions().stream().takeWhile(name -> name.range().end() <= LONGEST_LINE).toList();
    }

    Optional<InvariantLine.Mention> mentionAt(int line, int column) {
        return mentions(line).stream().filter(name -> name.range().touches(column)).findFirst();
    }

    /** Returns all lines in full. */
    String wholeText() {
        return lines.stream().map(line -> line.text() + System.lineSeparator()).collect(Collectors.joining());
    }

    /** Says what the invariant shows, and that it was checked. */
    String meaning(Result result) {
        String verdict = result.verdict() == Verdict.HOLDS ? "Proved. " : "Violated: no run gets there. ";
        if (lines.isEmpty()) {
            return verdict + "The checker found that no state at all is of the kind asked about.";
        }
        return verdict + "An independent checker confirmed this invariant: it holds at the start, every step keeps it, "
                + (result.verdict() == Verdict.HOLDS ? "and it implies the property." : "and it rules the goal out.");
    }

    /** Names the engine, and gives its time and its counters. */
    String statistics(Result result) {
        String size = Words.count(lines.size(), "line")
                + (shown.size() < lines.size() ? " (the first " + Words.number(shown.size()) + " shown)" : "");
        return String.format(Locale.ROOT, "%s · engine %s · %,.1f ms", size, result.engine(),
                result.time().toNanos() / 1e6) + result.statistics().entrySet().stream()
                .map(counter -> " · " + counter.getKey() + " " + Words.number(counter.getValue()))
                .collect(Collectors.joining());
    }
}
