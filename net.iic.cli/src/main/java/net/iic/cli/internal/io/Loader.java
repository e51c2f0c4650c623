package net.iic.cli.internal.io;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Command;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.dsl.Compilation;
import net.iic.dsl.ParsedClaim;
import net.iic.dsl.Pn;
import net.iic.dsl.internal.report.Explanation;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.Drawing;
import net.iic.engine.format.FileFormat;
import net.iic.engine.format.InputException;
import net.iic.engine.format.ModelReader;
import net.iic.engine.format.NetFile;
import net.iic.engine.format.PropertyFile;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.internal.format.text.Texts;
import net.iic.engine.model.Claim;
import net.iic.engine.model.Specification;
import net.iic.engine.model.Workflow;

/** Reads models of any format, applies the options that shape them, and prints the warnings about them. */
public final class Loader {
    /** The options that decide which model and which properties a file stands for. */
    public static final List<Option> OPTIONS = List.of(Option.PROPERTY, Option.PROPERTIES, Option.ONLY, Option.CONST,
            Option.TARGET, Option.INITIAL, Option.NET, Option.SUBPROCESSES);

    private final Arguments arguments;
    private final Terminal terminal;
    private final Map<String, Long> constants = new LinkedHashMap<>();
    private final Set<String> unusedConstants = new LinkedHashSet<>();
    private final Set<String> unusedNames = new LinkedHashSet<>();

    /** Refuses an option that none of the files could take: ignoring it would answer another question. */
    public Loader(Arguments arguments, List<String> files, Terminal terminal) throws UsageException {
        this.arguments = arguments;
        this.terminal = terminal;
        for (Map.Entry<String, String> constant : arguments.pairs(Option.CONST).entrySet()) {
            constants.put(constant.getKey(), Arguments.integer(Option.CONST, constant.getValue()));
        }
        unusedConstants.addAll(constants.keySet());
        unusedNames.addAll(arguments.all(Option.ONLY));
        requireFormat(Option.TARGET, files);
        requireFormat(Option.INITIAL, files);
        requireFormat(Option.NET, files);
        requireFormat(Option.SUBPROCESSES, files);
    }

    private void requireFormat(Option option, List<String> files) throws UsageException {
        if (!arguments.has(option)) {
            return;
        }
        List<FileFormat> formats = option == Option.NET
                ? FileFormat.all().stream().filter(FileFormat::mayHoldSeveralNets).toList()
                : List.of(option == Option.SUBPROCESSES ? FileFormat.PNML : FileFormat.TTS);
        if (files.stream().noneMatch(file -> FileFormat.of(file).map(formats::contains).orElse(true))) {
            throw new UsageException(option.flag() + " applies only to "
                    + String.join(" and ", formats.stream().map(FileFormat::extension).toList()) + " files");
        }
    }

    /** Reads one file, with the questions that the options choose. */
    public ModelFile load(String file) throws BadInput {
        return ask(open(file));
    }

    /** Reads one file, with all its own questions. */
    public ModelFile open(String file) throws BadInput {
        try {
            return UserFiles.formatOf(file) == FileFormat.PN ? compile(file) : read(file);
        } catch (OutOfMemoryError full) {
            throw new BadInput(UserFiles.respell(file, Source.of(UserFiles.path(file)).outOfMemory().diagnostic()));
        }
    }

    /** Puts the questions that the options choose in place of a file's own. */
    public ModelFile ask(ModelFile own) throws BadInput {
        return withSoundnessVetted(selected(givesQuestions(arguments) ? withGivenQuestions(own) : own));
    }

    /** Tells whether options bring questions that replace those of a file. */
    public static boolean givesQuestions(Arguments arguments) {
        return arguments.has(Option.PROPERTY) || arguments.has(Option.PROPERTIES);
    }

    /** Refuses a {@code --const} or {@code --only} that has matched nothing in the files read so far. */
    public void requireOptionsUsed() throws UsageException {
        if (!unusedConstants.isEmpty()) {
            throw new UsageException("--const: there is no constant named " + String.join(" or ", unusedConstants));
        }
        if (!unusedNames.isEmpty()) {
            throw new UsageException("--only: there is no property named " + String.join(" or ", unusedNames));
        }
    }

    private ModelFile read(String file) throws BadInput {
        ReadOptions options = ReadOptions.defaults().withConstants(constants)
                .withSubprocesses(arguments.has(Option.SUBPROCESSES))
                .withTargetRequired(arguments.command() == Command.CHECK && !givesQuestions(arguments));
        if (arguments.has(Option.TARGET)) {
            options = options.withTarget(arguments.value(Option.TARGET).orElseThrow());
        }
        if (arguments.has(Option.INITIAL)) {
            options = options.withInitial(arguments.value(Option.INITIAL).orElseThrow());
        }
        if (arguments.has(Option.NET)) {
            options = options.withNet(arguments.value(Option.NET).orElseThrow());
        }
        try {
            NetFile contents = ModelReader.open(UserFiles.path(file), options);
            for (Diagnostic warning : contents.warnings()) {
                terminal.warn(UserFiles.respell(file, warning));
            }
            unusedConstants.removeAll(contents.constants().keySet());
            List<Diagnostic> caveats = new ArrayList<>();
            for (Diagnostic caveat : contents.caveats()) {
                caveats.add(UserFiles.respell(file, caveat));
            }
            return new ModelFile(file, contents.net(), questions(contents.specification().claims()),
                    respelled(file, contents.refusedClaims()), caveats, contents.drawing(), Optional.empty());
        } catch (InputException bad) {
            throw new BadInput(UserFiles.respell(file, bad.diagnostic()));
        }
    }

    private static List<Question> questions(List<Claim> claims) {
        List<Question> questions = new ArrayList<>();
        for (Claim claim : claims) {
            questions.add(new Question(claim));
        }
        return questions;
    }

    private static List<RefusedClaim> respelled(String file, List<RefusedClaim> refused) {
        List<RefusedClaim> result = new ArrayList<>();
        for (RefusedClaim claim : refused) {
            result.add(new RefusedClaim(claim.name(), UserFiles.respell(file, claim.reason())));
        }
        return result;
    }

    private ModelFile compile(String file) throws BadInput {
        Compilation compilation = Pn.compile(UserFiles.read(file), constants);
        report(file, "", compilation.diagnostics());
        unusedConstants.removeAll(compilation.constants().keySet());
        Specification specification = compilation.specification().orElseThrow();
        List<Question> questions = new ArrayList<>();
        for (Claim claim : specification.claims()) {
            questions.add(new Question(claim, Optional.of(compilation.sourceMap().claim(questions.size())), List.of()));
        }
        return new ModelFile(file, specification.net(), questions, List.of(), List.of(), Drawing.NONE,
                Optional.of(compilation));
    }

    private ModelFile withGivenQuestions(ModelFile own) throws BadInput {
        List<Question> questions = new ArrayList<>();
        List<RefusedClaim> refused = new ArrayList<>();
        for (String text : arguments.all(Option.PROPERTY)) {
            questions.add(parse(text, own));
        }
        for (String file : arguments.all(Option.PROPERTIES)) {
            try {
                PropertyFile contents = PropertyFile.read(UserFiles.path(file), own.net());
                questions.addAll(questions(contents.claims()));
                refused.addAll(respelled(file, contents.refusedClaims()));
            } catch (InputException bad) {
                throw new BadInput(UserFiles.respell(file, bad.diagnostic()));
            }
        }
        return own.asking(questions, refused);
    }

    /** A claim from the command line is named by its own text, unless that starts with {@code property NAME:}. */
    private Question parse(String text, ModelFile own) throws BadInput {
        Map<String, Long> known = new HashMap<>(constants);
        known.putAll(own.constants());
        ParsedClaim parsed = Pn.parseClaim(text, text, own.net(), known);
        List<Diagnostic> caveats = report(own.name(), "in --property '" + text + "': ", parsed.diagnostics());
        if (!unusedConstants.isEmpty()) {
            unusedConstants.removeAll(List.of(text.split("[^\\p{L}\\p{N}_]+")));
        }
        return new Question(parsed.claim().orElseThrow(), Optional.of(text), caveats);
    }

    private ModelFile selected(ModelFile all) {
        if (!arguments.has(Option.ONLY)) {
            return all;
        }
        List<String> names = arguments.all(Option.ONLY);
        List<Question> questions = new ArrayList<>();
        for (Question question : all.questions()) {
            if (names.contains(question.name())) {
                questions.add(question);
                unusedNames.remove(question.name());
            }
        }
        List<RefusedClaim> refused = new ArrayList<>();
        for (RefusedClaim claim : all.refused()) {
            if (names.contains(claim.name())) {
                refused.add(claim);
                unusedNames.remove(claim.name());
            }
        }
        return all.asking(questions, refused);
    }

    /** Refuses {@code sound} for a net that is no workflow net, and notes a token that it assumes. */
    private ModelFile withSoundnessVetted(ModelFile file) {
        List<Question> questions = new ArrayList<>();
        List<RefusedClaim> refused = new ArrayList<>(file.refused());
        for (Question question : file.questions()) {
            boolean sound = question.claim() instanceof Claim.Sound;
            Optional<Workflow.Fault> fault = sound ? Workflow.findFault(file.net()) : Optional.empty();
            if (fault.isPresent()) {
                refused.add(new RefusedClaim(question.name(), new Diagnostic(file.name(), 0, 0,
                        Texts.quote(question.name()) + " is refused: " + fault.get().message())));
            } else if (sound && Workflow.of(file.net()).isTokenAssumed()) {
                List<Diagnostic> caveats = new ArrayList<>(question.caveats());
                caveats.add(noteAssumedToken(file));
                questions.add(new Question(question.claim(), question.written(), caveats));
            } else {
                questions.add(question);
            }
        }
        return file.asking(questions, refused);
    }

    /** Prints and returns the note that a workflow net without any token starts with one on its source. */
    public Diagnostic noteAssumedToken(ModelFile file) {
        Diagnostic note =
                new Diagnostic(file.name(), 0, 0, "note: " + Explanation.assumedToken(file.net()).orElseThrow());
        terminal.errorOnce(note.toString());
        return note;
    }

    /** Throws the errors, or else prints the warnings and returns them. */
    private List<Diagnostic> report(String file, String context, List<net.iic.dsl.Diagnostic> diagnostics)
            throws BadInput {
        List<Diagnostic> errors = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>();
        for (net.iic.dsl.Diagnostic each : diagnostics) {
            (each.isError() ? errors : warnings)
                    .add(new Diagnostic(file, each.line(), each.column(), context + each.message()));
        }
        if (!errors.isEmpty()) {
            throw new BadInput(errors);
        }
        for (Diagnostic warning : warnings) {
            terminal.warn(warning);
        }
        return warnings;
    }
}
