package net.iic.cli.internal.check;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Command;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Question;
import net.iic.cli.internal.io.Terminal;
import net.iic.dsl.internal.report.Detail;
import net.iic.dsl.internal.report.EvidenceText;
import net.iic.dsl.internal.report.Explanation;
import net.iic.dsl.internal.report.Wording;
import net.iic.dsl.internal.report.ZeroProcesses;
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Verdict;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Claim;

/** Prints verdicts and their evidence for people. */
final class TextReport implements Report {
    private static final int LONGEST_CLAIM = 110;
    private static final String INDENT = "    ";
    private static final Detail ABRIDGED = new Detail(false, "; --full shows them");

    private final Terminal terminal;
    private final Options options;
    private final boolean colour;
    private final boolean quiet;
    private final boolean full;
    private final boolean showsProofs;
    private final int[] counts = new int[Verdict.values().length];
    private int badFiles;
    private int refusals;
    private boolean afterDetails;
    private ModelFile deadlockShownFor;

    TextReport(Arguments arguments, Options options, Terminal terminal) {
        this.options = options;
        this.terminal = terminal;
        String choice = arguments.value(Option.COLOR).orElse("auto");
        colour = choice.equals("always") || choice.equals("auto") && terminal.prefersColour();
        quiet = arguments.has(Option.QUIET);
        full = arguments.has(Option.FULL);
        showsProofs = full || arguments.command() == Command.CHECK;
    }

    @Override
    public void result(ModelFile file, Question question, Judgement judgement) {
        List<String> details = new ArrayList<>();
        if (judgement.evidence().bound().isPresent()) {
            details.add(Explanation.limit(judgement.evidence().bound().get()));
        }
        if (judgement.unknown().isPresent()) {
            details.add(judgement.unknown().get().reason());
        }
        details.addAll(List.of(judgement.engine(), Wording.time(judgement.time())));
        headline(file, question, judgement.verdict(), String.join(", ", details));
        if (quiet || !showsProofs && judgement.verdict() == Verdict.HOLDS) {
            return;
        }
        String claim = question.wording(file.net());
        if (!claim.equals(question.name())) {
            terminal.print(INDENT + (full ? claim : Wording.abridge(claim, LONGEST_CLAIM)));
        }
        Explanation explanation = file.explain(judgement);
        if (!showsProofs && repeatsDeadlock(file, question, explanation)) {
            indented(List.of("The deadlock above shows it: after that run, no transition can fire."));
            return;
        }
        indented(EvidenceText.of(explanation, full ? Detail.FULL : ABRIDGED));
        Optional<String> note = ZeroProcesses.note(file.net(), judgement, options);
        if (note.isPresent()) {
            indented(List.of(note.get()));
        }
    }

    /** In an overview, a deadlock refutes both {@code never deadlock} and {@code live}, and is shown once. */
    private boolean repeatsDeadlock(ModelFile file, Question question, Explanation explanation) {
        if (!explanation.endsInDeadlock()) {
            return false;
        }
        if (question.claim() instanceof Claim.Reachability) {
            deadlockShownFor = file;
        }
        return question.claim() instanceof Claim.Live && deadlockShownFor == file;
    }

    /** Prints a heading that is no verdict, and lines below it. */
    void section(String heading, List<String> lines) {
        separate();
        terminal.print(heading);
        indented(lines);
    }

    private void indented(List<String> lines) {
        for (String line : lines) {
            terminal.print(INDENT + line);
        }
        afterDetails = !quiet;
    }

    @Override
    public void failure(ModelFile file, Question question, String message) {
        headline(file, question, Verdict.UNKNOWN, "internal failure");
    }

    @Override
    public void refusal(ModelFile file, RefusedClaim claim) {
        refusals++;
    }

    @Override
    public void badFile(String file, String message) {
        badFiles++;
    }

    private void headline(ModelFile file, Question question, Verdict verdict, String details) {
        separate();
        counts[verdict.ordinal()]++;
        terminal.out().println(Texts.printable(file.name() + ": " + question.name()) + ": "
                + paint(verdict, verdict.id()) + " (" + details + ")");
    }

    private void separate() {
        if (afterDetails) {
            terminal.out().println();
            afterDetails = false;
        }
    }

    private int total() {
        return counts[0] + counts[1] + counts[2];
    }

    @Override
    public void finish() {
        if (total() == 0 || total() + refusals + badFiles < 2) {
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
        terminal.out().println(Wording.plainCount(total(), "property") + ": " + String.join(", ", parts)
                + (refusals == 0 ? "" : "; " + refusals + " more refused")
                + (badFiles == 0 ? "" : "; " + Wording.plainCount(badFiles, "file") + " could not be read"));
    }

    private String paint(Verdict verdict, String text) {
        if (!colour) {
            return text;
        }
        String code = verdict == Verdict.HOLDS ? "32" : verdict == Verdict.VIOLATED ? "31" : "33";
        return "\u001B[1;" + code + "m" + text + "\u001B[0m";
    }
}
