package net.iic.cli.internal.args;

import java.util.ArrayList;
import java.util.List;

/** Shell scripts that complete commands, options and their values, and otherwise file names. */
public final class ShellCompletion {
    private static final List<String> SHELLS = List.of("bash", "zsh", "fish");

    private ShellCompletion() {
    }

    /** Returns the script for a shell. */
    public static String script(String shell) throws UsageException {
        return switch (shell) {
            case "bash" -> bash();
            case "zsh" -> "(( $+functions[compdef] )) || { autoload -U +X compinit && compinit; }\n"
                    + "autoload -U +X bashcompinit && bashcompinit\n" + bash();
            case "fish" -> fish();
            default -> throw new UsageException("expected " + String.join(", ", SHELLS) + "; found '" + shell + "'");
        };
    }

    private static String bash() {
        StringBuilder cases = new StringBuilder();
        bashCase(cases, "1:*", firstWords());
        for (Option option : Option.values()) {
            if (!option.choices().isEmpty()) {
                bashCase(cases, "*:*:" + option.flag() + ":*", option.choices());
            }
        }
        for (Command command : Command.values()) {
            List<String> flags = new ArrayList<>(command.options().stream().map(Option::flag).toList());
            flags.add(Option.HELP.flag());
            bashCase(cases, "*:" + command.word() + ":*:-*", flags);
        }
        bashCase(cases, "2:" + Command.COMPLETION.word() + ":*", SHELLS);
        bashCase(cases, "2:" + Command.HELP.word() + ":*", Help.commandWords());
        return """
                _iic() {
                    local current=${COMP_WORDS[COMP_CWORD]} offers=
                    case "$COMP_CWORD:${COMP_WORDS[1]}:${COMP_WORDS[COMP_CWORD-1]}:$current" in
                """ + cases + """
                    esac
                    COMPREPLY=($(compgen -W "$offers" -- "$current"))
                }
                complete -o default -F _iic iic
                """;
    }

    private static List<String> firstWords() {
        List<String> words = new ArrayList<>(Help.commandWords());
        words.addAll(List.of(Option.HELP.flag(), Option.VERSION.flag()));
        return words;
    }

    private static void bashCase(StringBuilder cases, String pattern, List<String> words) {
        cases.append("        " + pattern + ") offers='" + String.join(" ", words) + "' ;;\n");
    }

    private static String fish() {
        StringBuilder script = new StringBuilder("complete -c iic -l help\ncomplete -c iic -l version\n");
        for (Command command : Command.values()) {
            script.append("complete -c iic -n __fish_use_subcommand -f -a " + command.word()
                    + fishDescription(command.summary()));
            for (Option option : command.options()) {
                String value = !option.choices().isEmpty() ? " -x -a '" + String.join(" ", option.choices()) + "'"
                        : option.takesValue() ? " -r" : "";
                script.append("complete -c iic -n '__fish_seen_subcommand_from " + command.word() + "' -l "
                        + option.key() + value + fishDescription(option.description()));
            }
        }
        return script + "complete -c iic -n '__fish_seen_subcommand_from completion' -f -a '"
                + String.join(" ", SHELLS) + "'\n";
    }

    private static String fishDescription(String text) {
        return " -d '" + text.replace("'", "\\'") + "'\n";
    }
}
