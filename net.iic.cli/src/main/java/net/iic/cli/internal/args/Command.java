package net.iic.cli.internal.args;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The commands, with the operands and options that each takes. */
public enum Command {
    CHECK("FILE...", "check each property of each file or folder",
            Option.JSON, Option.TIMEOUT, Option.ENGINE, Option.THREADS, Option.PROPERTY, Option.PROPERTIES, Option.ONLY,
            Option.CONST, Option.TARGET, Option.INITIAL, Option.NET, Option.SUBPROCESSES, Option.CERTIFICATE,
            Option.JUNIT, Option.QUIET, Option.FULL, Option.COLOR),
    ANALYZE("FILE...", "tell whether a net can deadlock, and is bounded, safe, live and sound",
            Option.JSON, Option.TIMEOUT, Option.THREADS, Option.CONST, Option.INITIAL, Option.NET, Option.SUBPROCESSES,
            Option.QUIET, Option.FULL, Option.COLOR),
    INFO("FILE...", "show the size and the class of a model",
            Option.JSON, Option.CONST, Option.TARGET, Option.INITIAL, Option.NET, Option.SUBPROCESSES),
    CONVERT("IN OUT", "convert a model to .pn, .spec, .pnml or .net, or draw it as .svg",
            Option.FORCE, Option.PROPERTY, Option.PROPERTIES, Option.ONLY, Option.CONST, Option.TARGET, Option.INITIAL,
            Option.NET, Option.SUBPROCESSES),
    FORMAT("FILE...", "lay out .pn files in place, keeping their comments", Option.CHECK, Option.STDOUT),
    CERTIFY("MODEL CERTIFICATE", "check a certificate against a model, without any search",
            Option.JSON, Option.TIMEOUT, Option.PROPERTY, Option.PROPERTIES, Option.ONLY, Option.CONST, Option.TARGET,
            Option.INITIAL, Option.NET, Option.SUBPROCESSES),
    BENCH("FOLDER", "time engines and other tools on a suite with known results",
            Option.ENGINE, Option.TIMEOUT, Option.FILTER, Option.NETS, Option.PROCESS, Option.LAUNCHER, Option.PEER,
            Option.HOLDS, Option.VIOLATED, Option.BOUND, Option.OUT),
    LSP("", "serve .pn files to an editor, over standard input and output", Option.STDIO),
    IDE("[FOLDER]", "open Eclipse with the plug-in (from a checkout of the sources)"),
    COMPLETION("SHELL", "print the completion script for bash, zsh or fish"),
    HELP("[COMMAND]", "show a command's options and examples");

    private final String operands;
    private final String summary;
    private final List<Option> options;

    Command(String operands, String summary, Option... options) {
        this.operands = operands;
        this.summary = summary;
        this.options = List.of(options);
    }

    /** Looks up a command by the word that is typed. */
    public static Optional<Command> named(String word) {
        for (Command command : values()) {
            if (command.word().equals(word)) {
                return Optional.of(command);
            }
        }
        return Optional.empty();
    }

    String word() {
        return name().toLowerCase(Locale.ROOT);
    }

    String synopsis() {
        return (word() + " " + operands).strip();
    }

    boolean acceptsOperands(int count) {
        if (operands.isEmpty()) {
            return count == 0;
        }
        if (operands.startsWith("[")) {
            return count <= 1;
        }
        return operands.endsWith("...") ? count >= 1 : count == operands.split(" ").length;
    }

    String summary() {
        return summary;
    }

    List<Option> options() {
        return options;
    }
}
