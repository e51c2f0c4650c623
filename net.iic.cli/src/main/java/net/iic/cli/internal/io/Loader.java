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
import net.iic.dsl.ParsedProperty;
import net.iic.dsl.Pn;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.Format;
import net.iic.engine.format.InputException;
import net.iic.engine.format.ModelReader;
import net.iic.engine.format.ReadOptions;
import net.iic.engine.format.Reading;
import net.iic.engine.internal.format.text.Source;
import net.iic.engine.model.Model;
import net.iic.engine.model.Property;

/** Reads models of any format, applies the options that shape them, and prints the warnings about them. */
public final class Loader {
    /** The options that decide which model and which properties a file stands for. */
    public static final List<Option> OPTIONS = List.of(Option.PROPERTY, Option.ONLY, Option.CONST, Option.TARGET,
            Option.INITIAL, Option.NET, Option.SUBPROCESSES);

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
        requireFormat(Option.TARGET, Format.TTS, files);
        requireFormat(Option.INITIAL, Format.TTS, files);
        requireFormat(Option.NET, Format.PNML, files);
        requireFormat(Option.SUBPROCESSES, Format.PNML, files);
    }

    private void requireFormat(Option option, Format format, List<String> files) throws UsageException {
        if (arguments.has(option) && files.stream().noneMatch(file -> Format.of(file).orElse(format) == format)) {
            throw new UsageException(option.flag() + " applies only to " + format.extension() + " files");
        }
    }

    /** Reads one file. */
    public ModelFile load(String file) throws BadInput {
        try {
            ModelFile own = UserFiles.formatOf(file) == Format.PN ? compile(file) : read(file);
            return selected(arguments.has(Option.PROPERTY) ? withGivenProperties(own) : own);
        } catch (OutOfMemoryError full) {
            throw new BadInput(UserFiles.respell(file, Source.of(UserFiles.path(file)).outOfMemory().diagnostic()));
        }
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
        ReadOptions options = ReadOptions.defaults().withSubprocesses(arguments.has(Option.SUBPROCESSES))
                .withTargetRequired(!arguments.has(Option.PROPERTY)
                        && arguments.command() != Command.INFO && arguments.command() != Command.CONVERT);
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
            Reading reading = ModelReader.read(UserFiles.path(file), options);
            for (Diagnostic warning : reading.warnings()) {
                terminal.warn(UserFiles.respell(file, warning));
            }
            return new ModelFile(file, reading.model(), Map.of(), Optional.empty());
        } catch (InputException bad) {
            throw new BadInput(UserFiles.respell(file, bad.diagnostic()));
        }
    }

    private ModelFile compile(String file) throws BadInput {
        Compilation compilation = Pn.compile(UserFiles.read(file), constants);
        report(file, "", compilation.diagnostics());
        unusedConstants.removeAll(compilation.constants().keySet());
        Model model = compilation.model().orElseThrow();
        Map<String, String> claims = new HashMap<>();
        for (int index = 0; index < model.properties().size(); index++) {
            claims.put(model.properties().get(index).name(), compilation.sourceMap().claim(index));
        }
        return new ModelFile(file, model, claims, Optional.of(compilation));
    }

    /** A property from the command line is named by its own text, unless that starts with {@code property NAME:}. */
    private ModelFile withGivenProperties(ModelFile own) throws BadInput {
        Map<String, Long> known = new HashMap<>(constants);
        own.compilation().ifPresent(compilation -> known.putAll(compilation.constants()));
        List<Property> properties = new ArrayList<>();
        Map<String, String> claims = new HashMap<>();
        for (String text : arguments.all(Option.PROPERTY)) {
            ParsedProperty parsed = Pn.parseProperty(text, text, own.net(), known);
            report(own.name(), "in --property '" + text + "': ", parsed.diagnostics());
            unusedConstants.removeAll(List.of(text.split("[^\\p{L}\\p{N}_]+")));
            properties.add(parsed.property().orElseThrow());
            claims.put(text, text);
        }
        return new ModelFile(own.name(), new Model(own.net(), properties), claims, own.compilation());
    }

    private ModelFile selected(ModelFile all) {
        if (!arguments.has(Option.ONLY)) {
            return all;
        }
        List<String> names = arguments.all(Option.ONLY);
        List<Property> chosen = all.model().properties().stream().filter(each -> names.contains(each.name())).toList();
        chosen.forEach(property -> unusedNames.remove(property.name()));
        return new ModelFile(all.name(), new Model(all.net(), chosen), all.claims(), all.compilation());
    }

    /** Throws the errors, or prints the warnings if there are none. */
    private void report(String file, String context, List<net.iic.dsl.Diagnostic> diagnostics) throws BadInput {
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
    }
}
