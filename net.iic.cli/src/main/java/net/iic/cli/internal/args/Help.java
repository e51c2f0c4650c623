package net.iic.cli.internal.args;

import java.util.Arrays;
import java.util.List;

/** The text of {@code --help}. */
public final class Help {
    private static final int WIDTH = 80;
    private static final int DESCRIPTION_COLUMN = 29;
    private static final String FORMATS = """
            Models: .pn, .pnml or .xml, .spec (mist), .tts (bfc), .lola, .net and .ndr
            (Tina), .pnpro (GreatSPN), .tapn (TAPAAL); each also as .gz or .xz.
            """;
    private static final String CHECK_STATUS = """
            Exit status: 0 all properties hold, 1 one is violated, 3 one is unknown,
            2 bad input, 4 internal failure. Of several, the first of 4, 2, 1, 3 counts.
            """;

    private Help() {
    }

    /** Returns the list of commands. */
    public static String overview() {
        StringBuilder text = new StringBuilder("""
                Usage: iic COMMAND [OPTION...] [ARGUMENT...]

                Verifies Petri nets, also for any number of processes. Every verdict comes
                with a trace or a proof that has been checked.

                Commands:
                """);
        for (Command command : Command.values()) {
            row(text, command.synopsis(), command.summary());
        }
        text.append("\nOptions:\n");
        row(text, Option.HELP.flag(), "show this help; after a command, that command's");
        row(text, Option.VERSION.flag(), Option.VERSION.description());
        return text + """

                Examples:
                  iic analyze net.pnml
                  iic check mutex.pn
                  iic check --json --timeout 5 models/
                  iic check net.pnml --property 'never deadlock'
                  iic convert net.spec net.pn

                """ + FORMATS + CHECK_STATUS;
    }

    /** Returns one command's options and examples. */
    public static String of(Command command) {
        String summary = command.summary();
        StringBuilder text = new StringBuilder("Usage: iic " + command.synopsis()
                + (command.options().isEmpty() ? "" : " [OPTION...]") + "\n\n"
                + Character.toUpperCase(summary.charAt(0)) + summary.substring(1) + ".\n\nOptions:\n");
        for (Option option : command.options()) {
            row(text, (option.flag() + " " + option.parameter()).strip(), option.description());
        }
        row(text, Option.HELP.flag(), Option.HELP.description());
        return text + "\nExamples:\n" + examples(command).indent(2) + notes(command);
    }

    static List<String> commandWords() {
        return Arrays.stream(Command.values()).map(Command::word).toList();
    }

    private static String examples(Command command) {
        return switch (command) {
            case CHECK -> """
                    iic check mutex.pn
                    iic check ring.pn --const N=100 --certificate ring.json
                    iic check net.pnml --property 'never a + b >= 2'
                    iic check model.pnml --properties ReachabilityCardinality.xml
                    iic check program.tts --target '2|1,1' --initial 0/0
                    iic check models/ --timeout 5 --quiet --junit report.xml""";
            case ANALYZE -> "iic analyze net.pnml\niic analyze --json --timeout 1 models/";
            case INFO -> "iic info net.pnml\niic info --json ring.pn --const N=100";
            case CONVERT -> """
                    iic convert net.pnml net.pn
                    iic convert mutex.pn mutex.spec --only exclusion
                    iic convert mutex.pn mutex.svg --force""";
            case FORMAT -> "iic format mutex.pn\niic format --check models/";
            case CERTIFY -> "iic check mutex.pn --certificate mutex.json\niic certify mutex.pn mutex.json";
            case BENCH -> """
                    iic bench suite/ --timeout 5 --engine auto --engine backward
                    iic bench suite/ --timeout 5 --peer mist=/usr/local/bin/mist
                    iic bench suite/ --peer 'tool=./tool -q {file}' \\
                        --holds 'tool=^safe' --violated 'tool=^unsafe'""";
            case LSP -> "iic lsp";
            case IDE -> "./iic ide\n./iic ide models/";
            case COMPLETION -> """
                    eval "$(iic completion bash)"
                    eval "$(iic completion zsh)"
                    iic completion fish | source""";
            case HELP -> "iic help check";
        };
    }

    private static String notes(Command command) {
        return switch (command) {
            case CHECK -> "\n" + FORMATS + CHECK_STATUS;
            case ANALYZE -> "\n" + FORMATS + "Exit status: 0 whatever the verdicts, 2 bad input, 4 internal failure.\n";
            case INFO, CONVERT -> "\n" + FORMATS;
            case CERTIFY -> """

                    Options that the certificate records apply only to properties that the model
                    lacks without them; repeat --const and the like to apply them to its own.
                    Exit status: 0 all evidence is right, 1 some is rejected, 3 a property has
                    none, 2 bad input.
                    """;
            case BENCH -> """

                    The folder has expected.tsv or questions.tsv, with the columns file, expected
                    and perhaps property, or with net, id and expected. --engine is repeatable.
                    A wrong verdict of IIC exits with 1.
                    """;
            default -> "";
        };
    }

    private static void row(StringBuilder text, String term, String description) {
        StringBuilder line = new StringBuilder("  " + term + " ");
        boolean first = true;
        for (String word : description.split(" ")) {
            if (first ? line.length() >= DESCRIPTION_COLUMN : line.length() + 1 + word.length() > WIDTH) {
                text.append(line.toString().stripTrailing()).append('\n');
                line.setLength(0);
            }
            line.append(" ".repeat(Math.max(1, DESCRIPTION_COLUMN - line.length()))).append(word);
            first = false;
        }
        text.append(line).append('\n');
    }
}
