package net.iic.cli.internal.check;

import java.util.ArrayList;
import java.util.List;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.Words;
import net.iic.engine.Answer;
import net.iic.engine.Result;
import net.iic.engine.Verdict;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Property;

/** Prints verdicts and their evidence for people. */
final class TextReport implements Report {
    private static final int LONGEST_CLAIM = 110;
    private static final String INDENT = "    ";

    private final Terminal terminal;
    private final boolean colour;
    private final boolean quiet;
    private final boolean full;
    private final int[] counts = new int[Verdict.values().length];
    private int badFiles;

    TextReport(Arguments arguments, Terminal terminal) {
        this.terminal = terminal;
        String choice = arguments.value(Option.COLOR).orElse("auto");
        colour = choice.equals("always") || choice.equals("auto") && terminal.prefersColour();
        quiet = arguments.has(Option.QUIET);
        full = arguments.has(Option.FULL);
    }

    @Override
    public void result(ModelFile file, Result result) {
        String details = result.engine() + ", " + Words.time(result.time());
        headline(file, result.property(), result.verdict(),
                result.answer() instanceof Answer.Unknown unknown ? unknown.reason().id() + ", " + details : details);
        if (quiet) {
            return;
        }
        String claim = file.claim(result.property());
        if (!claim.equals(result.property().name())) {
            terminal.print(INDENT + (full ? claim : Words.abridge(claim, LONGEST_CLAIM)));
        }
        for (String line : EvidenceText.of(file.net(), result, full)) {
            terminal.print(INDENT + line);
        }
    }

    @Override
    public void failure(ModelFile file, Property property, String message) {
        headline(file, property, Verdict.UNKNOWN, "internal failure");
    }

    @Override
    public void badFile(String file, String message) {
        badFiles++;
    }

    private void headline(ModelFile file, Property property, Verdict verdict, String details) {
        separate();
        counts[verdict.ordinal()]++;
        terminal.out().println(Texts.printable(file.name() + ": " + property.name()) + ": "
                + paint(verdict, verdict.id()) + " (" + details + ")");
    }

    private void separate() {
        if (!quiet && total() > 0) {
            terminal.out().println();
        }
    }

    private int total() {
        return counts[0] + counts[1] + counts[2];
    }

    @Override
    public void finish() {
        if (total() == 0 || total() + badFiles < 2) {
            return;
        }
        List<String> parts = new ArrayList<>();
        for (Verdict verdict : Verdict.values()) {
            int count = counts[verdict.ordinal()];
            if (count > 0) {
                String word = verdict == Verdict.HOLDS && count > 1 ? "hold" : verdict.id();
                parts.add(paint(verdict, count + " " + word));
            }
        }
        separate();
        terminal.out().println(Words.count(total(), "property") + ": " + String.join(", ", parts)
                + (badFiles == 0 ? "" : "; " + Words.count(badFiles, "file") + " could not be read"));
    }

    private String paint(Verdict verdict, String text) {
        if (!colour) {
            return text;
        }
        String code = verdict == Verdict.HOLDS ? "32" : verdict == Verdict.VIOLATED ? "31" : "33";
        return "\u001B[1;" + code + "m" + text + "\u001B[0m";
    }
}
