package net.iic.cli.internal.commands;

import java.io.File;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Loader;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Status;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.UserFiles;
import net.iic.diagram.Diagrams;
import net.iic.dsl.Pn;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.ExportException;
import net.iic.engine.format.FileFormat;
import net.iic.engine.format.Format;
import net.iic.engine.format.ModelWriter;
import net.iic.engine.format.RefusedClaim;
import net.iic.engine.format.TextFiles;

/** Writes a model in another format, or as a diagram, and says what is lost on the way. */
public final class ConvertCommand {
    private final Arguments arguments;
    private final Terminal terminal;
    private final String input;
    private final String output;

    /** Does nothing yet. */
    public ConvertCommand(Arguments arguments, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
        input = arguments.operands().get(0);
        output = arguments.operands().get(1);
    }

    /** Converts, or leaves the output as it was. */
    public Status run() throws UsageException, BadInput {
        boolean diagram = Format.uncompressed(output).toLowerCase(Locale.ROOT).endsWith(".svg");
        Optional<FileFormat> format = FileFormat.of(output).filter(FileFormat::isWritable);
        if (!diagram && format.isEmpty()) {
            throw new BadInput(output, "cannot write this format: expected "
                    + UserFiles.extensions(FileFormat.all().stream().filter(FileFormat::isWritable).toList())
                    + " or .svg");
        }
        UserFiles.requireWritable(output, List.of(input));
        if (!arguments.has(Option.FORCE) && new File(output).exists()) {
            throw UserFiles.exists(output);
        }
        Loader loader = new Loader(arguments, List.of(input), terminal);
        ModelFile file = loader.load(input);
        loader.requireOptionsUsed();
        try {
            Export export = diagram ? draw(file) : format.get() == FileFormat.PN ? print(file)
                    : translate(file, format.get());
            UserFiles.write(output, arguments.has(Option.FORCE), export.contents());
            export.losses().forEach(loss -> terminal.warn(new Diagnostic(output, 0, 0, loss)));
            for (RefusedClaim claim : file.refused()) {
                terminal.warn(claim.reason());
            }
            return Status.OK;
        } catch (ExportException refusal) {
            throw new BadInput(input, "cannot convert to " + output + ": " + refusal.getMessage());
        }
    }

    private static Export draw(ModelFile file) {
        Diagrams.Svg svg = Diagrams.toSvg(file.net(), file.drawing());
        return new Export(out -> out.write(svg.text()), svg.warning().stream().toList());
    }

    private static Export print(ModelFile file) {
        List<String> caveats = Stream.concat(file.caveats().stream(),
                file.questions().stream().flatMap(question -> question.caveats().stream()))
                .map(caveat -> "From " + new File(file.name()).getName() + ": " + caveat.message()).distinct().toList();
        String text = Pn.print(file.specification(), caveats);
        return new Export(out -> out.write(text), file.compilation().isEmpty() ? List.of()
                : List.of("the net is written out without its comments, constants and families; "
                        + "'iic format' keeps them"));
    }

    private static Export translate(ModelFile file, FileFormat format) throws ExportException {
        ModelWriter writer = ModelWriter.prepare(file.specification(), file.drawing(), format);
        return new Export(writer, writer.losses());
    }

    private record Export(TextFiles.Contents contents, List<String> losses) {
    }
}
