package net.iic.cli.internal.commands;

import java.util.List;
import java.util.Set;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Status;
import net.iic.cli.internal.io.Terminal;
import net.iic.cli.internal.io.UserFiles;
import net.iic.dsl.Pn;
import net.iic.engine.format.Diagnostic;
import net.iic.engine.format.FileFormat;

/** Lays out {@code .pn} files as the editor does. A file that is laid out already is not touched. */
public final class FormatCommand {
    /** With one of these, the layout would be a guess. Other errors do not affect it. */
    private static final Set<String> SYNTAX_ERRORS = Set.of("syntax", "reserved-word");

    private final Arguments arguments;
    private final Terminal terminal;

    /** Does nothing yet. */
    public FormatCommand(Arguments arguments, Terminal terminal) {
        this.arguments = arguments;
        this.terminal = terminal;
    }

    /** Formats each file that can be read. */
    public Status run() {
        Status status = Status.OK;
        for (String file : UserFiles.expand(arguments.operands(), List.of(FileFormat.PN))) {
            try {
                status = status.and(format(file));
            } catch (BadInput bad) {
                status = status.and(bad.report(terminal));
            }
        }
        return status;
    }

    private Status format(String file) throws BadInput {
        if (UserFiles.formatOf(file) != FileFormat.PN) {
            throw new BadInput(file, "only .pn files can be formatted; 'iic convert' makes one");
        }
        String text = UserFiles.read(file);
        List<Diagnostic> errors = Pn.compile(text).diagnostics().stream()
                .filter(diagnostic -> SYNTAX_ERRORS.contains(diagnostic.code()))
                .map(error -> new Diagnostic(file, error.line(), error.column(), error.message())).toList();
        if (!errors.isEmpty()) {
            throw new BadInput(errors);
        }
        String formatted = Pn.format(text);
        boolean changes = !formatted.equals(text);
        if (arguments.has(Option.CHECK)) {
            if (changes) {
                terminal.print(file);
            }
            return changes ? Status.VIOLATED : Status.OK;
        }
        if (arguments.has(Option.STDOUT)) {
            terminal.out().print(formatted);
        } else if (changes) {
            if (formatted.indexOf(0xFFFD) >= 0) {
                throw new BadInput(file, "the file has characters that could not be decoded (U+FFFD), and writing it "
                        + "would lose them; save it as UTF-8 first");
            }
            UserFiles.write(file, true, out -> out.write(formatted));
            terminal.print("formatted " + file);
        }
        return Status.OK;
    }
}
