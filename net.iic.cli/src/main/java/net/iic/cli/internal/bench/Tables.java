package net.iic.cli.internal.bench;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

import net.iic.cli.internal.bench.Score.Outcome;
import net.iic.cli.internal.bench.Score.Run;
import net.iic.dsl.internal.report.Wording;
import net.iic.engine.internal.format.text.Texts;

/** The results of a benchmark as text. */
final class Tables {
    private static final int MOST_LISTED = 50;

    private Tables() {
    }

    /** Returns a line of tab-separated values for each run. */
    static List<String> runs(List<Score> scores) {
        List<String> lines = new ArrayList<>(List.of("file\tproperty\texpected\ttool\tresult\toutcome\tseconds\tnote"));
        for (int index = 0; index < scores.get(0).runs().size(); index++) {
            for (Score score : scores) {
                Run run = score.runs().get(index);
                lines.add(List.of(run.instance().name(), run.instance().question(), run.instance().expected().text(),
                        score.contender().name(), run.attempt().result().text(), word(run.outcome()),
                        Wording.seconds(run.attempt().time(), 6), run.attempt().note())
                        .stream().map(Tables::textCell).collect(Collectors.joining("\t")));
            }
        }
        return lines;
    }

    /** Keeps a spreadsheet from taking a name for a formula. */
    private static String textCell(String text) {
        return (text.matches("(?s)[-=+@\"].*") ? "'" : "") + Texts.printable(text);
    }

    /** Returns a Markdown table with a row for each contender, and then what each did not answer. */
    static List<String> summary(List<Score> scores) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(List.of("Tool", "Answered", "Missed", "Wrong", "Total (s)", "Ratio", "Median (ms)", "Answered (s)",
                "Slowest (s)"));
        long best = Math.max(1, scores.get(0).total().toNanos());
        for (Score score : scores) {
            List<Duration> times = score.answeredTimes();
            int wrong = score.runs(Outcome.WRONG).size();
            rows.add(List.of(score.contender().name().replace("|", "\\|"), times.size() + " of " + score.runs().size(),
                    Integer.toString(score.runs().size() - times.size() - wrong), Integer.toString(wrong),
                    Wording.seconds(score.total(), 2),
                    String.format(Locale.ROOT, "%.1f", (double) score.total().toNanos() / best),
                    Wording.seconds(score.median().multipliedBy(1000), 1),
                    Wording.seconds(times.stream().reduce(Duration.ZERO, Duration::plus), 2),
                    times.isEmpty() ? "" : Wording.seconds(times.get(times.size() - 1), 2)));
        }
        List<String> lines = markdown(rows);
        for (Score score : scores) {
            for (Outcome outcome : List.of(Outcome.WRONG, Outcome.FAILED, Outcome.MISSED)) {
                list(score, outcome, lines);
            }
        }
        return lines;
    }

    private static void list(Score score, Outcome outcome, List<String> lines) {
        List<Run> runs = score.runs(outcome);
        if (runs.isEmpty() || outcome == Outcome.MISSED && runs.size() > MOST_LISTED) {
            return;
        }
        lines.addAll(List.of("", score.contender().name() + ", " + word(outcome) + ":", ""));
        for (Run run : runs) {
            String note = run.attempt().note();
            lines.add("    " + Texts.printable(run.instance().title() + ": " + run.attempt().result().text()
                    + (note.isEmpty() ? "" : " (" + note + ")")));
        }
    }

    static String word(Outcome outcome) {
        return outcome.name().toLowerCase(Locale.ROOT);
    }

    private static List<String> markdown(List<List<String>> rows) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        List<String> lines = new ArrayList<>();
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder("| " + Wording.pad(row.get(0), widths[0]) + " |");
            for (int column = 1; column < widths.length; column++) {
                line.append(" ".repeat(1 + widths[column] - row.get(column).length()) + row.get(column) + " |");
            }
            lines.add(line.toString());
        }
        StringBuilder rule = new StringBuilder("|" + "-".repeat(widths[0] + 2) + "|");
        for (int column = 1; column < widths.length; column++) {
            rule.append("-".repeat(widths[column] + 1)).append(":|");
        }
        lines.add(1, rule.toString());
        return lines;
    }
}
