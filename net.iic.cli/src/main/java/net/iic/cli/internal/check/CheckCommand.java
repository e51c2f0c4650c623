package net.iic.cli.internal.check;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Loader;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Progress;
import net.iic.cli.internal.io.Status;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.UserFiles;
import net.iic.engine.Engine;
import net.iic.engine.Options;
import net.iic.engine.Result;
import net.iic.engine.Verdict;
import net.iic.engine.Verifier;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.Format;
import net.iic.engine.model.Property;

/** Checks each property of each file. Nothing that happens to one of them stops the others. */
public final class CheckCommand {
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
        files = UserFiles.expand(arguments.operands(), EnumSet.allOf(Format.class));
        loader = new Loader(arguments, files, terminal);
        options = engineOptions();
        reports.add(arguments.has(Option.JSON) ? new JsonReport(terminal) : new TextReport(arguments, terminal));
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

    private Options engineOptions() throws UsageException {
        Options chosen = Options.defaults().withCancellation(terminal.cancellation());
        chosen = chosen.withTimeout(arguments.timeout().orElse(chosen.timeout()));
        if (arguments.has(Option.ENGINE)) {
            chosen = chosen.withEngine(Engine.withId(arguments.value(Option.ENGINE).orElseThrow()).orElseThrow());
        }
        if (arguments.has(Option.THREADS)) {
            String value = arguments.value(Option.THREADS).orElseThrow();
            long threads = Arguments.integer(Option.THREADS, value);
            if (threads < 1) {
                throw Arguments.wrongValue(Option.THREADS, "1 or more", value);
            }
            chosen = chosen.withThreads((int) Math.min(threads, Short.MAX_VALUE));
        }
        return chosen;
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
            for (int index = 0; index < files.size() && shouldGoOn(); index++) {
                checkFile(files.get(index));
            }
        }
        for (Report report : reports) {
            report.finish();
        }
        if (allRead && shouldGoOn()) {
            loader.requireOptionsUsed();
        }
        return terminal.isInterrupted() ? status.and(Status.UNKNOWN) : status;
    }

    private boolean shouldGoOn() {
        return terminal.flush() && !terminal.isInterrupted();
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
        if (file.model().properties().isEmpty() && !arguments.has(Option.ONLY)) {
            terminal.warn(new Diagnostic(name, 0, 0, "nothing was checked: the file has no property; give one with "
                    + "--property, as in --property 'never a + b >= 2'"));
        }
        Verifier verifier = new Verifier(file.net());
        List<Property> proved = new ArrayList<>();
        for (Property property : file.model().properties()) {
            if (shouldGoOn() && check(file, verifier, property) && property.kind() != Property.Kind.POSSIBLE) {
                proved.add(property);
            }
        }
        if (file.compilation().isPresent() && !arguments.has(Option.JSON) && shouldGoOn()) {
            try {
                new Slips(file, terminal).report(verifier, options, proved);
            } catch (RuntimeException failure) {
                status = status.and(terminal.internalFailure(name, failure));
            }
        }
    }

    private void badFile(String name, Status outcome, String message) {
        progress.end();
        allRead = false;
        status = status.and(outcome);
        reports.forEach(report -> report.badFile(name, message));
    }

    /** Tells whether the property holds. */
    private boolean check(ModelFile file, Verifier verifier, Property property) {
        Result result;
        progress.begin("checking " + property.name() + " in " + file.name());
        try {
            result = verifier.check(property, options);
        } catch (RuntimeException | StackOverflowError failure) {
            progress.end();
            status = status.and(terminal.internalFailure(file.name() + ": " + property.name(), failure));
            reports.forEach(report -> report.failure(file, property, failure.toString()));
            return false;
        }
        progress.end();
        status = status.and(result.verdict() == Verdict.HOLDS ? Status.OK
                : result.verdict() == Verdict.VIOLATED ? Status.VIOLATED : Status.UNKNOWN);
        for (Report report : reports) {
            report.result(file, result);
        }
        return result.verdict() == Verdict.HOLDS;
    }
}
