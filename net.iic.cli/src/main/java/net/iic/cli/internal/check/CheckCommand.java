package net.iic.cli.internal.check;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Loader;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Progress;
import net.iic.cli.internal.io.Question;
import net.iic.cli.internal.io.Status;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.UserFiles;
import net.iic.dsl.Compilation;
import net.iic.dsl.Element;
import net.iic.dsl.internal.report.Lint;
import net.iic.engine.Answer;
import net.iic.engine.Findings;
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Verdict;
import net.iic.engine.Verifier;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.FileFormat;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.internal.format.text.Warnings;
import net.iic.engine.model.Claim;

/** Checks each property of each file. Nothing that happens to one of them stops the others. */
public final class CheckCommand {
    /** How long a question may keep the later ones of its file waiting, where their order is free. */
    private static final Duration FIRST_TURN = Duration.ofSeconds(1);
    private static final Duration LINT_TIME = Duration.ofMillis(500);

    private final Arguments arguments;
    private final Terminal terminal;
    private final List<String> files;
    private final Loader loader;
    private final Options options;
    private final Progress progress;
    private final List<Report> reports = new ArrayList<>();
    private Status status = Status.OK;
    private boolean allRead = true;

    /** Refuses wrong options before any file is read. */
    public CheckCommand(Arguments arguments, Terminal terminal) throws UsageException, BadInput {
        this.arguments = arguments;
        this.terminal = terminal;
        files = UserFiles.expand(arguments.operands(), FileFormat.all());
        loader = new Loader(arguments, files, terminal);
        options = EngineOptions.of(arguments, Options.defaults(), terminal);
        reports.add(arguments.has(Option.JSON) ? new JsonReport(terminal)
                : new TextReport(arguments, options, terminal));
        if (arguments.has(Option.JUNIT)) {
            reports.add(new JunitReport(output(Option.JUNIT), terminal));
        }
        if (arguments.has(Option.CERTIFICATE)) {
            if (files.size() > 1) {
                throw new UsageException("a certificate is for one model, but there are " + files.size());
            }
            reports.add(new CertificateReport(output(Option.CERTIFICATE), arguments));
        }
        progress = new Progress(terminal);
    }

    /** Reports are overwritten without asking, so a forgotten file name must not cost the user a model. */
    private String output(Option option) throws UsageException, BadInput {
        String file = arguments.value(option).orElseThrow();
        if (UserFiles.isModel(file)) {
            throw Arguments.wrongValue(option, "the name of a file to write, not of a model", file);
        }
        UserFiles.requireWritable(file, files);
        return file;
    }

    /** Returns the gravest status of any file or property. */
    public Status run() throws UsageException, BadInput {
        try (progress) {
            for (int index = 0; index < files.size() && terminal.isAttended(); index++) {
                checkFile(files.get(index));
            }
        }
        for (Report report : reports) {
            report.finish();
        }
        if (allRead && terminal.isAttended()) {
            loader.requireOptionsUsed();
        }
        return terminal.isInterrupted() ? status.and(Status.UNKNOWN) : status;
    }

    private void checkFile(String name) throws UsageException {
        ModelFile file;
        try {
            progress.begin("reading " + name);
            file = loader.load(name);
        } catch (BadInput bad) {
            badFile(name, bad.report(terminal), bad.getMessage());
            return;
        } catch (RuntimeException | StackOverflowError failure) {
            badFile(name, terminal.internalFailure(name, failure), failure.toString());
            return;
        }
        if (files.size() == 1) {
            loader.requireOptionsUsed();
        }
        for (RefusedClaim claim : file.refused()) {
            status = status.and(new BadInput(claim.reason()).report(terminal));
            reports.forEach(report -> report.refusal(file, claim));
        }
        if (file.questions().isEmpty() && file.refused().isEmpty() && !arguments.has(Option.ONLY)) {
            terminal.warn(new Diagnostic(name, 0, 0, "nothing was checked: the file has no property; 'iic analyze' "
                    + "asks the standard questions, or give one, as in --property 'never deadlock'"));
        }
        Verifier verifier = new Verifier(file.net());
        judgeAll(file, verifier);
        if (file.compilation().isPresent() && !arguments.has(Option.JSON) && terminal.isAttended()) {
            try {
                lint(file, verifier.findings(options.withTimeout(LINT_TIME)));
            } catch (RuntimeException failure) {
                status = status.and(terminal.internalFailure(name, failure));
            }
        }
    }

    /**
     * A person at a screen gets the easy answers first: a question that outlasts a short first turn starts again after
     * the others. Scripts and files get the order of the input, where that would only waste the first turn.
     */
    private void judgeAll(ModelFile file, Verifier verifier) {
        boolean takeTurns = terminal.isScreen() && !arguments.has(Option.JSON) && reports.size() == 1
                && options.timeout().compareTo(FIRST_TURN.multipliedBy(2)) > 0;
        List<Question> queue = new ArrayList<>(file.questions());
        for (int index = 0; index < queue.size() && terminal.isAttended(); index++) {
            Question question = queue.get(index);
            boolean brief = takeTurns && index < file.questions().size() && index + 1 < queue.size();
            Optional<Judgement> judgement =
                    judge(file, verifier, question, brief ? options.withTimeout(FIRST_TURN) : options);
            if (brief && judgement.filter(CheckCommand::ranOutOfTime).isPresent()) {
                queue.add(question);
            } else if (judgement.isPresent()) {
                publish(file, question, judgement.get());
            }
        }
    }

    private static boolean ranOutOfTime(Judgement judgement) {
        return judgement.unknown().filter(why -> why.reason().equals(Answer.Reason.TIMEOUT.id())).isPresent();
    }

    /** Only {@code .pn} files get these warnings: nets that a tool has generated have dead parts by the hundred. */
    private void lint(ModelFile file, Findings findings) {
        Compilation compilation = file.compilation().orElseThrow();
        Warnings warnings = new Warnings();
        for (net.iic.dsl.Diagnostic dead : Lint.deadTransitions(findings, file.net(), compilation.sourceMap())) {
            warnings.add(new Diagnostic(file.name(), dead.line(), dead.column(), dead.message()));
        }
        List<Claim> own = compilation.specification().orElseThrow().claims();
        for (Question question : file.questions()) {
            Optional<String> vacuity = Lint.vacuity(findings, file.net(), question.claim());
            if (vacuity.isPresent()) {
                int index = own.indexOf(question.claim());
                int line = index < 0 ? 0 : compilation.sourceMap().line(new Element(Element.Kind.PROPERTY, index));
                warnings.add(new Diagnostic(file.name(), line, 1, vacuity.get()));
            }
        }
        for (Diagnostic warning : warnings.toList()) {
            terminal.warn(warning);
        }
    }

    private void badFile(String name, Status outcome, String message) {
        progress.end();
        allRead = false;
        status = status.and(outcome);
        reports.forEach(report -> report.badFile(name, message));
    }

    /** Returns nothing if the engine failed, which has then been reported. */
    private Optional<Judgement> judge(ModelFile file, Verifier verifier, Question question, Options limits) {
        progress.begin("checking " + question.name() + " in " + file.name());
        try {
            Judgement judgement = verifier.judge(question.claim(), limits);
            progress.end();
            return Optional.of(judgement);
        } catch (RuntimeException | StackOverflowError failure) {
            progress.end();
            status = status.and(terminal.internalFailure(file.name() + ": " + question.name(), failure));
            reports.forEach(report -> report.failure(file, question, failure.toString()));
            return Optional.empty();
        }
    }

    private void publish(ModelFile file, Question question, Judgement judgement) {
        status = status.and(judgement.verdict() == Verdict.HOLDS ? Status.OK
                : judgement.verdict() == Verdict.VIOLATED ? Status.VIOLATED : Status.UNKNOWN);
        for (Report report : reports) {
            report.result(file, question, judgement);
        }
    }
}
