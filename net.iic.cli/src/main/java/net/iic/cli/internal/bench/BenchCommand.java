package net.iic.cli.internal.bench;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.bench.Contender.Attempt;
import net.iic.cli.internal.bench.Score.Outcome;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Status;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.UserFiles;
import net.iic.dsl.internal.report.Wording;
import net.iic.engine.Options;
import net.iic.engine.Verdict;

/** Runs the contenders in turn on one instance after another, never two at once, and reports. */
public final class BenchCommand {
    private final Terminal terminal;
    private final Path folder;
    private final List<Path> netFolders;
    private final Path out;
    private final Duration limit;
    private final Pattern filter;
    private final boolean processes;
    private final List<Score> scores = new ArrayList<>();

    /** Refuses wrong options before anything runs. */
    public BenchCommand(Arguments arguments, Terminal terminal) throws UsageException, BadInput {
        this.terminal = terminal;
        folder = UserFiles.path(arguments.operands().get(0));
        netFolders = arguments.has(Option.NETS) ? List.of(UserFiles.path(arguments.value(Option.NETS).orElseThrow()))
                : List.of(folder, folder.resolve("..").resolve("contest"));
        out = UserFiles.path(arguments.value(Option.OUT).orElse("bench-results"));
        limit = arguments.timeout().orElse(Options.defaults().timeout());
        filter = Contenders.pattern(Option.FILTER, arguments.value(Option.FILTER).orElse(""));
        Contenders contenders = new Contenders(arguments, terminal);
        processes = contenders.areProcesses();
        for (Contender contender : contenders.all(limit)) {
            scores.add(new Score(contender, limit));
        }
    }

    /** Fails if IIC gives a wrong verdict or ends in an error. A peer's wrong verdict is listed, and costs it time. */
    public Status run() throws UsageException, BadInput {
        List<Instance> instances = Suite.read(folder, netFolders).stream()
                .filter(instance -> instance.matches(filter)).toList();
        if (instances.isEmpty()) {
            throw new UsageException("there is no instance to run");
        }
        try {
            Files.createDirectories(out);
        } catch (IOException failure) {
            throw UserFiles.cannotWrite(out.toString(), failure);
        }
        try (Inputs inputs = new Inputs(terminal)) {
            for (int index = 0; index < instances.size(); index++) {
                Instance instance = instances.get(index);
                List<Attempt> attempts = attempt(instance, inputs);
                if (terminal.isInterrupted()) {
                    break;
                }
                terminal.error("[" + (index + 1) + "/" + instances.size() + "] " + judge(instance, attempts));
            }
        } catch (IOException failure) {
            throw new BadInput(folder.toString(), "cannot remove the temporary copies: " + failure.getMessage());
        }
        if (!scores.get(0).runs().isEmpty()) {
            report();
        }
        Status status = terminal.isInterrupted() ? Status.UNKNOWN : Status.OK;
        for (Score score : scores.stream().filter(each -> each.contender().isOurs()).toList()) {
            status = status.and(score.runs(Outcome.WRONG).isEmpty() ? Status.OK : Status.VIOLATED)
                    .and(score.runs(Outcome.FAILED).isEmpty() ? Status.OK : Status.BAD_INPUT);
        }
        return status;
    }

    private List<Attempt> attempt(Instance instance, Inputs inputs) throws BadInput, UsageException {
        try {
            List<Attempt> attempts = new ArrayList<>();
            for (Score score : scores) {
                attempts.add(score.contender().run(instance, inputs, limit));
            }
            return attempts;
        } catch (IOException failure) {
            throw new BadInput(instance.file().toString(), "cannot run this instance: " + failure.getMessage());
        }
    }

    /** Where the table knows no verdict, the first answer stands in for it, so that disagreement shows. */
    private String judge(Instance instance, List<Attempt> attempts) {
        Reply right = instance.expected();
        List<String> notes = new ArrayList<>();
        for (int index = 0; index < scores.size(); index++) {
            Attempt attempt = attempts.get(index);
            Score score = scores.get(index);
            right = right.verdict() == Verdict.UNKNOWN && score.contender().isOurs() ? attempt.result() : right;
            Outcome outcome = score.add(instance, attempt, right).outcome();
            notes.add(score.contender().name() + " "
                    + (outcome == Outcome.ANSWERED ? Wording.time(attempt.time()) : Tables.word(outcome)));
        }
        return instance.title() + ": " + String.join(", ", notes);
    }

    private void report() throws BadInput {
        String suite = String.valueOf(folder.toAbsolutePath().normalize().getFileName());
        String title = suite + ": " + (processes ? "whole process" : "from the parsed model to the checked answer")
                + ", limit " + new BigDecimal(Wording.seconds(limit, 9)).stripTrailingZeros().toPlainString() + " s";
        List<String> summary = new ArrayList<>(List.of(title + ".",
                "In the total and the median, anything but a right answer counts as twice the limit.",
                Wording.plainCount(Runtime.getRuntime().availableProcessors(), "core") + ", "
                        + System.getProperty("os.name") + " " + System.getProperty("os.arch") + ", Java "
                        + System.getProperty("java.version") + ".",
                ""));
        summary.addAll(Tables.summary(scores));
        summary.forEach(terminal::print);
        write("summary.md", String.join("\n", summary) + "\n");
        write("results.tsv", String.join("\n", Tables.runs(scores)) + "\n");
        write("cactus.svg", CactusPlot.of(title, scores, limit));
        terminal.error("wrote summary.md, results.tsv and cactus.svg in " + out);
    }

    private void write(String name, String text) throws BadInput {
        UserFiles.write(out.resolve(name).toString(), true, writer -> writer.write(text));
    }
}
