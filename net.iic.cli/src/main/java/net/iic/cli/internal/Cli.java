package net.iic.cli.internal;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.util.List;
import java.util.Objects;

import net.iic.cli.internal.args.Arguments;
import net.iic.cli.internal.args.Command;
import net.iic.cli.internal.args.ShellCompletion;
import net.iic.cli.internal.args.Help;
import net.iic.cli.internal.args.Option;
import net.iic.cli.internal.args.UsageException;
import net.iic.cli.internal.bench.BenchCommand;
import net.iic.cli.internal.check.AnalyzeCommand;
import net.iic.cli.internal.check.CheckCommand;
import net.iic.cli.internal.commands.CertifyCommand;
import net.iic.cli.internal.commands.ConvertCommand;
import net.iic.cli.internal.commands.FormatCommand;
import net.iic.cli.internal.commands.InfoCommand;
import net.iic.cli.internal.io.BadInput;
import net.iic.cli.internal.io.Status;
import net.iic.cli.internal.io.Terminal;
import net.iic.lsp.Server;

/** The command line without the process around it. */
public final class Cli {
    private Cli() {
    }

    /** Runs one command, and returns its exit status. Nothing is thrown. */
    public static int run(List<String> words, Terminal terminal) {
        Status status;
        try {
            status = dispatch(Arguments.parse(words), terminal);
        } catch (UsageException wrong) {
            terminal.error("iic: " + wrong.getMessage());
            boolean inCommand = !words.isEmpty() && Command.named(words.get(0)).isPresent();
            terminal.error("Try 'iic " + (inCommand ? words.get(0) + " " : "") + "--help'.");
            status = Status.BAD_INPUT;
        } catch (BadInput bad) {
            status = bad.report(terminal);
        } catch (OutOfMemoryError full) {
            terminal.error("iic: there is not enough memory; raise the limit, as in IIC_JAVA_OPTS=-Xmx8g");
            status = Status.BAD_INPUT;
        } catch (RuntimeException | Error failure) {
            status = terminal.internalFailure("iic", failure);
        }
        if (!terminal.flush()) {
            terminal.error("iic: cannot write to standard output");
            status = status.and(Status.BAD_INPUT);
        }
        return status.code();
    }

    private static Status dispatch(Arguments arguments, Terminal terminal) throws UsageException, BadInput {
        if (arguments.has(Option.VERSION)) {
            String version = Cli.class.getPackage().getImplementationVersion();
            return print(terminal, "iic " + Objects.requireNonNullElse(version, "(not packaged)") + "\n");
        }
        Command command = arguments.command();
        if (arguments.has(Option.HELP) && command != Command.HELP) {
            return print(terminal, Help.of(command));
        }
        List<String> operands = arguments.operands();
        return switch (command) {
            case CHECK -> new CheckCommand(arguments, terminal).run();
            case ANALYZE -> new AnalyzeCommand(arguments, terminal).run();
            case INFO -> new InfoCommand(arguments, terminal).run();
            case CONVERT -> new ConvertCommand(arguments, terminal).run();
            case FORMAT -> new FormatCommand(arguments, terminal).run();
            case CERTIFY -> new CertifyCommand(arguments, terminal).run();
            case BENCH -> new BenchCommand(arguments, terminal).run();
            case LSP -> serve();
            case COMPLETION -> print(terminal, ShellCompletion.script(operands.get(0)));
            case HELP -> print(terminal, operands.isEmpty() ? Help.overview()
                    : Help.of(Arguments.commandNamed(operands.get(0))));
            case IDE -> throw new UsageException("'ide' is only available as ./iic in a checkout of the sources; "
                    + "otherwise install IIC into Eclipse from its update site");
        };
    }

    /** The protocol prescribes status 1 for a session that ends without a shutdown request. */
    private static Status serve() {
        return Server.serve(System.in, new FileOutputStream(FileDescriptor.out)) == 0 ? Status.OK : Status.VIOLATED;
    }

    private static Status print(Terminal terminal, String text) {
        terminal.out().print(text);
        return Status.OK;
    }
}
