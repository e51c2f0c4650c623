package net.iic.cli.internal.check;

import java.time.Duration;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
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
import net.iic.engine.Judgement;
import net.iic.engine.Options;
import net.iic.engine.Overview;
import net.iic.engine.Verifier;
import net.iic.engine.evidence.Justification;
import net.iic.engine.evidence.Limit;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.FileFormat;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Specification;

/** Asks the standard questions of each net, whatever its own properties are, and gives each place's bound. */
public final class AnalyzeCommand {
    /** Shorter than for {@code check}: nobody has asked for these claims, and some may have no answer. */
    private static final Duration DEFAULT_TIMEOUT = Duration.ofSeconds(10);

    private final Arguments arguments;
    private final Terminal terminal;
    private final List<String> files;
    private final Loader loader;
    private final Options options;
    private final TextReport text;

    /** Refuses wrong options before any file is read. */
    public AnalyzeCommand(Arguments arguments, Terminal terminal) throws UsageException {
        this.arguments = arguments;
        this.terminal = terminal;
        files = UserFiles.expand(arguments.operands(), FileFormat.all());
        loader = new Loader(arguments, files, terminal);
        options = EngineOptions.of(arguments, Options.defaults().withTimeout(DEFAULT_TIMEOUT), terminal);
        text = new TextReport(arguments, options, terminal);
    }

    /** The status tells of bad input and of failures, not of the verdicts. */
    public Status run() throws UsageException {
        Status status = Status.OK;
        try (Progress progress = new Progress(terminal)) {
            for (int index = 0; index < files.size() && terminal.isAttended(); index++) {
                status = status.and(analyze(files.get(index), progress));
            }
        }
        if (status == Status.OK && terminal.isAttended()) {
            loader.requireOptionsUsed();
        }
        return status;
    }

    private Status analyze(String name, Progress progress) throws UsageException {
        try {
            progress.begin("reading " + name);
            ModelFile own = loader.open(name);
            if (files.size() == 1) {
                loader.requireOptionsUsed();
            }
            ModelFile file = withStandardQuestions(own);
            progress.begin("analysing " + name);
            Deque<Claim> unshown = new ArrayDeque<>(file.specification().claims());
            Overview overview = new Verifier(own.net()).analyze(options, soFar -> {
                progress.end();
                printNew(file, soFar.judgements().stream().filter(AnalyzeCommand::isFinal).toList(), unshown);
                progress.begin("analysing " + name);
            });
            progress.end();
            if (arguments.has(Option.JSON)) {
                printJson(file, overview);
            } else {
                printNew(file, overview.judgements(), unshown);
                text.section(name + ": bounds of places", BoundsText.of(overview, arguments.has(Option.FULL)));
            }
            return Status.OK;
        } catch (BadInput bad) {
            progress.end();
            return bad.report(terminal);
        } catch (RuntimeException | StackOverflowError failure) {
            progress.end();
            return terminal.internalFailure(name, failure);
        }
    }

    private ModelFile withStandardQuestions(ModelFile own) {
        Specification standard = Overview.questionsOf(own.net());
        List<Diagnostic> caveats = new ArrayList<>(own.caveats());
        if (standard.net() != own.net()) {
            caveats.add(loader.noteAssumedToken(own));
        }
        return new ModelFile(own.name(), standard.net(), standard.claims().stream().map(AnalyzeCommand::question)
                .toList(), List.of(), caveats, own.drawing(), own.compilation());
    }

    /** The analysis may yet replace an unknown verdict, or a limit that no run reaches. */
    private static boolean isFinal(Judgement judgement) {
        return judgement.unknown().isEmpty() && judgement.evidence().bound().map(Limit::isExact).orElse(true);
    }

    /** Prints judgements as they come in, but in the order of the claims. */
    private void printNew(ModelFile file, List<Judgement> judgements, Deque<Claim> unshown) {
        for (Judgement judgement : judgements) {
            if (!arguments.has(Option.JSON) && !unshown.isEmpty()
                    && judgement.claim().name().equals(unshown.peek().name())) {
                text.result(file, question(unshown.remove()), judgement);
            }
        }
        terminal.flush();
    }

    /** The line for {@code bounded} has the bounds of all places that have one, even if others have none. */
    private void printJson(ModelFile file, Overview overview) {
        for (Judgement judgement : overview.judgements()) {
            Justification conclusion = judgement.evidence();
            if (judgement.claim() instanceof Claim.Bounded) {
                conclusion = conclusion.withPlaceBounds(overview.placeBounds())
                        .withPlaces(List.copyOf(overview.unboundedPlaces()));
            }
            new JsonReport(terminal).result(file, question(judgement.claim()), judgement, conclusion);
        }
    }

    private static Question question(Claim claim) {
        return new Question(claim, Optional.of(claim.name()), List.of());
    }
}
