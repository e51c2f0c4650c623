package net.iic.cli.internal.commands;

import java.io.File;
import java.util.List;
import java.util.Locale;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Loader;
import net.iic.cli.internal.io.ModelFile;
import net.iic.cli.internal.io.Status;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.UserFiles;
import net.iic.diagram.internal.Diagrams;
import net.iic.dsl.Pn;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.ExportException;
import net.iic.engine.format.Format;
import net.iic.engine.format.ModelWriter;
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
        Format format = Format.of(output).orElse(Format.TTS);
        if (!diagram && format == Format.TTS) {
            throw new BadInput(output, "cannot write this format: expected .pn, .spec, .pnml, .xml or .svg");
        }
        UserFiles.requireWritable(output, List.of(input));
        if (!arguments.has(Option.FORCE) && new File(output).exists()) {
            throw UserFiles.exists(output);
        }
        Loader loader = new Loader(arguments, List.of(input), terminal);
        ModelFile file = loader.load(input);
        loader.requireOptionsUsed();
        try {
            Export export = diagram ? draw(file) : format == Format.PN ? print(file) : translate(file, format);
            UserFiles.write(output, arguments.has(Option.FORCE), export.contents());
            export.losses().forEach(loss -> terminal.warn(new Diagnostic(output, 0, 0, loss)));
            return Status.OK;
        } catch (ExportException refusal) {
            throw new BadInput(input, "cannot convert to " + output + ": " + refusal.getMessage());
        }
    }

    private static Export draw(ModelFile file) {
        Diagrams.Svg svg = Diagrams.toSvg(file.net());
        return new Export(out -> out.write(svg.text()), svg.warning().stream().toList());
    }

    private static Export print(ModelFile file) {
        String text = Pn.print(file.model());
        return new Export(out -> out.write(text), file.compilation().isEmpty() ? List.of()
                : List.of("the net is written out without its comments, constants and families; "
                        + "'iic format' keeps them"));
    }

    private static Export translate(ModelFile file, Format format) throws ExportException {
        ModelWriter writer = ModelWriter.of(file.model(), format);
        return new Export(writer, writer.losses());
    }

    private record Export(TextFiles.Contents contents, List<String> losses) {
    }
}
